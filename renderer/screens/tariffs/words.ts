import { showDate } from '../../../shared/formats/date.ts';
import { showNumber } from '../../../shared/formats/show-number.ts';
import { COMMON_LABELS } from '../../../shared/wording/labels.ts';
import type { Text } from '../../../shared/wording/text.ts';
import { titles } from '../../../shared/wording/titles.ts';

export const words = {
  ...COMMON_LABELS,
  title: titles.tariffs,
  products: { ru: 'Продукты', en: 'Products' },
  edition: { ru: 'Редакция', en: 'Edition' },
  contents: { ru: 'Разделы тарифа', en: 'Parts of the tariff' },
  newEdition: { ru: 'Новая редакция', en: 'New edition' },
  dropHint: {
    ru: 'Исправленная книга Excel или файл тарифа. Перед установкой вы увидите все изменения.',
    en: 'An edited workbook or a tariff file. You will see every change before installing.',
  },
  exportWorkbook: { ru: 'Выгрузить в Excel', en: 'Export to Excel' },
  exported: {
    ru: 'Книга сохранена. Внесите в неё изменения и откройте её здесь как новую редакцию.',
    en: 'The workbook is saved. Make your changes, then open it here as a new edition.',
  },
  template: { ru: 'Шаблон нового продукта', en: 'Template for a new product' },
  templateSaved: {
    ru: 'Шаблон сохранён. Заполните его и откройте здесь как новую редакцию.',
    en: 'The template is saved. Fill it in, then open it here as a new edition.',
  },
  tryForm: { ru: 'Опробовать форму', en: 'Try the form' },
  more: { ru: 'Другие действия с редакцией', en: 'More for this edition' },
  saveFile: { ru: 'Сохранить файл тарифа', en: 'Save the tariff file' },
  saveSigned: { ru: 'Подписать и сохранить', en: 'Sign and save' },
  saved: { ru: 'Файл тарифа сохранён.', en: 'The tariff file is saved.' },
  signed: {
    ru: 'Редакция подписана. Этот файл можно устанавливать на других компьютерах.',
    en: 'The edition is signed. This file can be installed on other PCs.',
  },
  withdraw: { ru: 'Отозвать редакцию…', en: 'Withdraw the edition…' },
  withdrawQuestion: (name: string): Text => ({ ru: `Отозвать редакцию ${name}?`, en: `Withdraw edition ${name}?` }),
  withdrawWarning: {
    ru: 'Новые расчёты и черновики пойдут по предыдущей редакции, и премии в них могут измениться. Выпущенные расчёты останутся как есть.',
    en: 'New quotes and drafts will be priced by the edition before it, so their premiums may change. Issued quotes stay as they are.',
  },
  withdrawVerb: { ru: 'Отозвать', en: 'Withdraw' },
  withdrawn: {
    ru: 'Редакция отозвана: новые расчёты по ней не делаются.',
    en: 'This edition is withdrawn, and prices no new quote.',
  },
  reinstate: { ru: 'Вернуть в действие…', en: 'Reinstate…' },
  toRepair: { ru: 'К проверке архива', en: 'To the archive check' },
  bundled: { ru: 'Поставляется с программой.', en: 'Comes with the program.' },
  installedOn: (date: string): Text => ({
    ru: `Установлена ${showDate(date, 'ru')}.`,
    en: `Installed on ${showDate(date, 'en')}.`,
  }),
  fingerprint: { ru: 'Отпечаток', en: 'Fingerprint' },
  damaged: { ru: 'Расчёт по продукту остановлен', en: 'This product is not being priced' },
  toConfirm: { ru: 'Страховщику следует подтвердить', en: 'For the insurer to confirm' },
  toConfirmHelp: {
    ru: 'Документ тарифа здесь молчит или допускает разные прочтения, а на цену это влияет заметно.',
    en: 'Here the tariff document is silent or can be read in more than one way, and the reading moves prices most.',
  },
  unconfirmed: { ru: 'Неподтверждённые толкования', en: 'Unconfirmed rulings' },
  otherRulings: { ru: 'Прочие толкования', en: 'Other rulings' },
  basis: { ru: 'Основа ставок', en: 'Basis of the rates' },

  hasErrors: { ru: 'В файле тарифа есть ошибки', en: 'The tariff file has errors' },
  notRead: { ru: 'Файл не подошёл', en: 'The file cannot be used' },
  nothingInstalled: {
    ru: 'Ничего не установлено. Исправьте файл и откройте его снова.',
    en: 'Nothing is installed. Correct the file and open it again.',
  },
  andMore: (count: number): Text => ({
    ru: `И ещё ${showNumber(count, 'ru')}`,
    en: `And ${showNumber(count, 'en')} more`,
  }),
  effectiveFrom: { ru: 'Действует с', en: 'Applies from' },
  editionName: { ru: 'Обозначение редакции', en: 'Edition name' },
  namingHelp: {
    ru: 'Редакция применяется к договорам, которые начинаются в этот день или позже. Выпущенные расчёты не меняются.',
    en: 'The edition prices terms that start on that day or later. Issued quotes do not change.',
  },
  certificate: { ru: 'Отпечаток сертификата', en: 'Certificate fingerprint' },
  changesFrom: (edition: string): Text => ({
    ru: `Отличия от редакции ${edition}`,
    en: `Changes from edition ${edition}`,
  }),
  place: { ru: 'Что меняется', en: 'What changes' },
  after: { ru: 'Станет', en: 'After' },
  change: { ru: 'Разница', en: 'Change' },
  none: { ru: 'нет', en: 'none' },
  showAll: (count: number): Text => ({
    ru: `Показать все (${showNumber(count, 'ru')})`,
    en: `Show all ${showNumber(count, 'en')}`,
  }),
  repricing: { ru: 'Пересчёт архива', en: 'Pricing the archive again' },
  reprice: { ru: 'Оценить влияние', en: 'Work out the impact' },
  impactHelp: {
    ru: 'Какими были бы премии по новой редакции. Сами расчёты не меняются.',
    en: 'What their premiums would be by the new edition. The quotes themselves do not change.',
  },
  quotes: { ru: 'Расчётов', en: 'Quotes' },
  histogram: { ru: 'Число расчётов по изменению премии', en: 'Quotes by change in premium' },
  agree: { ru: 'Установить без доверенной подписи', en: 'Install without a trusted signature' },
  install: { ru: 'Установить', en: 'Install' },
  installed: (edition: string): Text => ({
    ru: `Редакция ${edition} установлена.`,
    en: `Edition ${edition} is installed.`,
  }),
};
