import type { Text } from '../../../../shared/wording/text.ts';

export const words = {
  title: { ru: 'Добро пожаловать в Тарифник', en: 'Welcome to Tarifnik' },
  purpose: {
    ru: 'Премия по тарифу и подписанный лист расчёта. Работает без сети: всё хранится на этом компьютере.',
    en: 'Premiums by the tariff, and signed calculation sheets. It needs no network: everything stays on this PC.',
  },
  step: (step: number): Text => ({ ru: `Шаг ${step} из 2`, en: `Step ${step} of 2` }),
  whoIssues: { ru: 'Кто выпускает расчёты', en: 'Who issues the quotes' },
  key: { ru: 'Ключ подписи', en: 'Signing key' },
  insurer: { ru: 'Страховщик', en: 'Insurer' },
  insurerHelp: { ru: 'Название в шапке листа расчёта.', en: 'The name at the head of each sheet.' },
  insurerNeeded: { ru: 'Укажите название страховщика.', en: 'Enter the insurer’s name.' },
  name: { ru: 'Ваше имя', en: 'Your name' },
  nameHelp: { ru: 'Так вы будете названы в штампе подписи.', en: 'As it will stand in the signature’s stamp.' },
  nameNeeded: { ru: 'Укажите ваше имя.', en: 'Enter your name.' },
  next: { ru: 'Продолжить', en: 'Continue' },
  back: { ru: 'Назад', en: 'Back' },
  later: { ru: 'Настроить позже', en: 'Set up later' },
  otherWays: { ru: 'Без настройки можно', en: 'Without setting up, you can' },
  verify: { ru: 'Проверить чужой лист расчёта', en: 'Verify someone’s sheet' },
  restore: { ru: 'Восстановить архив из копии', en: 'Restore an archive from a backup' },
};
