import { showDate } from '../../../../shared/formats/date.ts';
import type { Text } from '../../../../shared/wording/text.ts';
import { words as bookWords } from '../words.ts';

export const words = {
  ...bookWords,
  intro: {
    ru: 'Где документ тарифа молчит или неясен, программа считает по допущению. Подтвердите его или измените значение приказом либо письмом страховщика, и лист расчёта будет ссылаться на этот документ.',
    en: 'Where a filed tariff is silent or unclear, the program prices by an assumption. Confirm it, or change its value, by the insurer’s order or letter, and sheets will cite that document.',
  },
  toTariffs: { ru: 'К тарифам', en: 'To the tariffs' },
  allConfirmed: { ru: 'Все важные толкования подтверждены', en: 'Every major ruling is confirmed' },
  others: (count: number): Text => ({
    ru: `${bookWords.otherRulings.ru} (${count})`,
    en: `${bookWords.otherRulings.en} (${count})`,
  }),
  othersHelp: {
    ru: 'Они влияют на цену меньше, и лист не просит их подтвердить.',
    en: 'They move prices less, and a sheet does not ask for their confirmation.',
  },
  product: { ru: 'Продукт', en: 'Product' },
  sample: { ru: 'Премия в примере', en: 'Sample premium' },
  effect: { ru: 'Влияние на премию', en: 'What it does to the premium' },
  action: { ru: 'Действие', en: 'Action' },
  value: { ru: 'Принятое значение', en: 'Assumed value' },
  comingEdition: (edition: string, from: string): Text => ({
    ru: `Редакция ${edition}, с ${showDate(from, 'ru')}`,
    en: `Edition ${edition}, from ${showDate(from, 'en')}`,
  }),
  noSample: { ru: 'В примерах тарифа не встречается', en: 'No worked example meets it' },
  refers: { ru: 'Направляет расчёт на согласование', en: 'Refers the quote' },
  noAlternative: { ru: 'Учтено в этой премии', en: 'Is part of this premium' },
  confirm: { ru: 'Подтвердить…', en: 'Confirm…' },
  confirmFor: (ruling: Text, product: Text): Text => ({
    ru: `Подтвердить: ${ruling.ru}, ${product.ru}`,
    en: `Confirm: ${ruling.en}, ${product.en}`,
  }),

  valueHelp: (range: string): Text => ({
    ru: `Оставьте или введите своё.${range && ` Допускается: ${range}.`}`,
    en: `Keep it, or enter your own.${range && ` Allowed: ${range}.`}`,
  }),
  noValue: {
    ru: 'Числового значения у этого толкования нет. Если страховщик читает тариф иначе, измените формулу или таблицу в новой редакции.',
    en: 'This ruling has no figure to change. If the insurer reads the tariff otherwise, change the formula or table in a new edition.',
  },
  document: { ru: 'Документ страховщика', en: 'The insurer’s document' },
  documentHelp: {
    ru: 'Например: Приказ генерального директора.',
    en: 'An order or a letter, as Russian sheets are to cite it.',
  },
  inEnglish: { ru: 'Его название для листов на английском', en: 'Its title on English sheets' },
  number: { ru: 'Номер', en: 'Number' },
  date: { ru: 'Дата документа', en: 'Date of the document' },
  toReview: { ru: 'Просмотреть редакцию', en: 'Review the edition' },
};
