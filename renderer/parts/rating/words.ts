import type { Noun } from '../../../shared/wording/text.ts';

export const words = {
  waterfall: { ru: 'От базового тарифа к премии', en: 'From base rate to premium' },
  premium: { ru: 'Премия', en: 'Premium' },
  otherSteps: { ru: 'Из чего складывается', en: 'What goes into it' },
  stepsSoFar: { ru: 'Уже известно', en: 'Known so far' },
  lines: { ru: 'Премия по строкам', en: 'Premium by line' },
  riskDegree: { ru: 'Степень риска', en: 'Risk degree' },
  showAll: { ru: 'Показать все', en: 'Show all' },
  rulings: { ru: 'Толкования тарифа', en: 'Rulings' },
  ruling: { ru: 'Толкование', en: 'Ruling' },
  toConfirm: { ru: 'ждёт подтверждения страховщика', en: 'for the insurer to confirm' },
  working: { ru: 'Расчёт', en: 'Working' },
  rate: { ru: 'Тариф', en: 'Rate' },
  clause: { ru: 'Основание', en: 'Clause' },
  range: { ru: 'Допустимо', en: 'Permitted' },
  reason: { ru: 'Обоснование', en: 'Reason' },
  byTariff: { ru: 'По тарифу', en: 'By the tariff' },
  noTariffValue: { ru: 'значения нет', en: 'no value' },
  overridden: { ru: 'вручную', en: 'overridden' },
  usedCell: { ru: 'использовано в расчёте', en: 'used in this price' },
  blankCell: { ru: 'в тарифе нет значения', en: 'the tariff gives no value' },
  value: { ru: 'Значение', en: 'Value' },
  percent: { ru: 'Тариф, %', en: 'Rate, %' },
  coefficient: { ru: 'Коэффициент', en: 'Coefficient' },
  points: { ru: 'п. п.', en: 'pp' },
  km: { ru: 'км', en: 'km' },
  upTo: { ru: 'до', en: 'up to' },
  from: { ru: 'от', en: 'from' },
};

export const WEEKS: Noun = { ru: ['неделя', 'недели', 'недель'], en: ['week', 'weeks'] };
