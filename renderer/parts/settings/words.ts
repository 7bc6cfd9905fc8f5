import { COMMON_LABELS } from '../../../shared/wording/labels.ts';
import type { Text } from '../../../shared/wording/text.ts';
import type { SettingsSection } from '../../services/routes.ts';

export const SECTION_TITLES: Record<SettingsSection, Text> = {
  general: { ru: 'Общие', en: 'General' },
  insurer: { ru: 'Страховщик', en: 'Insurer' },
  limits: { ru: 'Лимиты полномочий', en: 'Authority limits' },
  key: { ru: 'Ключ подписи', en: 'Signing key' },
  trust: { ru: 'Доверие', en: 'Trust' },
  care: { ru: 'Резервные копии', en: 'Backups' },
  about: { ru: 'О программе', en: 'About' },
};

export const words = {
  ...COMMON_LABELS,
  sections: { ru: 'Разделы настроек', en: 'Sections of the settings' },
  saved: { ru: 'Сохранено', en: 'Saved' },

  appearance: { ru: 'Вид', en: 'Appearance' },
  language: { ru: 'Язык', en: 'Language' },
  theme: { ru: 'Тема', en: 'Theme' },
  system: { ru: 'Как в системе', en: 'System' },
  light: { ru: 'Светлая', en: 'Light' },
  dark: { ru: 'Тёмная', en: 'Dark' },
  quotes: { ru: 'Расчёты', en: 'Quotes' },
  validity: { ru: 'Срок действия расчёта, дней', en: 'A quote stays valid for, days' },
  validityHelp: {
    ru: 'Считается со дня выпуска. В форме расчёта можно указать другую дату.',
    en: 'Counted from the day of issue. The quote form can name another date.',
  },
  validityRange: { ru: 'Введите целое число дней от 1 до 366.', en: 'Enter a whole number of days from 1 to 366.' },

  letterhead: { ru: 'Шапка листов и предложений', en: 'The head of sheets and offers' },
  letterheadHelp: {
    ru: 'Изменения касаются новых документов; выпущенные не меняются.',
    en: 'Changes apply to new documents; issued ones never change.',
  },
  name: { ru: 'Название страховщика', en: 'Insurer’s name' },
  nameNeeded: {
    ru: 'Укажите название: без него лист не выпустить.',
    en: 'Enter the name: no sheet can be issued without it.',
  },
  details: { ru: 'Реквизиты', en: 'Details' },
  detailsHelp: {
    ru: 'Лицензия, адрес, телефон. Печатаются под названием.',
    en: 'Licence, address, telephone. They are printed under the name.',
  },
  logo: { ru: 'Логотип', en: 'Logo' },
  addLogo: { ru: 'Перетащите сюда картинку', en: 'Drop a picture here' },
  logoKinds: { ru: 'PNG или JPEG', en: 'PNG or JPEG' },
  removeLogo: { ru: 'Убрать логотип', en: 'Remove the logo' },

  limitsHelp: {
    ru: 'Расчёт за этими пределами выпускается с пометкой «Нужно согласование». Пустое поле — без ограничения.',
    en: 'A quote beyond these limits is issued as needing approval. An empty field sets no limit.',
  },
  maxSumInsured: { ru: 'Максимальная страховая сумма, ₽', en: 'Highest sum insured, RUB' },
  maxPremium: { ru: 'Максимальная премия, ₽', en: 'Highest premium, RUB' },
  noSumInsured: { ru: 'нет страховой суммы', en: 'no sum insured' },
  minCoefficient: { ru: 'Минимальный общий коэффициент', en: 'Lowest combined coefficient' },
  noLimit: { ru: 'нет', en: 'none' },
  limitNotSaved: {
    ru: 'Не сохранено. Введите число больше нуля, до 16 цифр в целой части, или очистите поле.',
    en: 'Not saved. Enter a number above zero, with up to 16 whole digits, or empty the field.',
  },

  purpose: {
    ru: 'Рабочее место андеррайтера. Программа не выходит в сеть: все данные остаются на этом компьютере.',
    en: 'The underwriter’s workstation. It never uses the network: all data stays on this PC.',
  },
  version: { ru: 'Версия', en: 'Version' },
  dataFolder: { ru: 'Папка данных', en: 'Data folder' },
  diagnostics: { ru: 'Диагностика', en: 'Diagnostics' },
  diagnosticsHelp: {
    ru: 'Текстовый файл для службы поддержки: версии и журнал работы. Данных клиентов, ключей и паролей в нём нет.',
    en: 'A text file for support: versions and the log. It holds no client’s data, no key and no passphrase.',
  },
  saveDiagnostics: { ru: 'Сохранить диагностику', en: 'Save diagnostics' },
};
