import type { Command } from '../command.ts';

export const settingsCommands: Command[] = [
  {
    name: 'settings',
    summary: { ru: 'Показать или изменить настройки этого компьютера', en: 'Show or change this PC’s settings' },
    options: {
      insurer: { value: 'NAME', help: { ru: 'Задать название страховщика', en: 'Set the insurer’s name' } },
      details: { value: 'TEXT', help: { ru: 'Задать реквизиты страховщика', en: 'Set the insurer’s details' } },
      contact: {
        value: 'TEXT',
        help: {
          ru: 'Задать телефон и почту андеррайтера для предложений',
          en: 'Set the underwriter’s phone and e-mail, for offers',
        },
      },
      logo: { value: 'FILE', help: { ru: 'Задать логотип: PNG или JPEG', en: 'Set the logo: a PNG or JPEG' } },
      'validity-days': {
        value: 'N',
        help: { ru: 'Задать, сколько дней действует расчёт', en: 'Set how many days a quote stays open' },
      },
    },
    run: async (invocation) => (await import('./change-settings.ts')).changeGeneral(invocation),
  },
  {
    name: 'settings limits',
    operands: ['PRODUCT'],
    summary: {
      ru: 'Задать лимиты полномочий по продукту; неназванный лимит снимается',
      en: 'Set the authority limits for a product; a limit that is not named is lifted',
    },
    options: {
      'max-sum-insured': {
        value: 'AMOUNT',
        help: { ru: 'Максимальная страховая сумма, в рублях', en: 'The highest sum insured, in roubles' },
      },
      'max-premium': {
        value: 'AMOUNT',
        help: { ru: 'Максимальная премия, в рублях', en: 'The highest premium, in roubles' },
      },
      'min-coefficient': {
        value: 'K',
        help: { ru: 'Минимальный совокупный коэффициент', en: 'The lowest combined coefficient' },
      },
    },
    run: async (invocation) => (await import('./change-settings.ts')).changeLimits(invocation),
  },
];
