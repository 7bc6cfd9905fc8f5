import { COMMON_LABELS } from '../../../shared/wording/labels.ts';
import type { Noun, Text } from '../../../shared/wording/text.ts';

export const words = {
  ...COMMON_LABELS,
  waterfall: { ru: 'От базового тарифа к премии', en: 'From base rate to premium' },
  waterfallInMoney: { ru: 'От базовой премии к итоговой', en: 'From base premium to premium' },
  findRow: { ru: 'Найти строку', en: 'Find a row' },
  rowsShown: (shown: string, all: string): Text => ({
    ru: `Показано строк: ${shown} из ${all}`,
    en: `${shown} of ${all} rows shown`,
  }),
  otherSteps: { ru: 'Из чего складывается', en: 'What goes into it' },
  stepsSoFar: { ru: 'Уже известно', en: 'Known so far' },
  lines: { ru: 'Премия по строкам', en: 'Premium by line' },
  showAll: { ru: 'Показать все', en: 'Show all' },
  rulings: { ru: 'Толкования тарифа', en: 'Rulings' },
  ruling: { ru: 'Толкование', en: 'Ruling' },
  toConfirm: { ru: 'ждёт подтверждения страховщика', en: 'for the insurer to confirm' },
  clause: { ru: 'Основание', en: 'Clause' },
  range: { ru: 'Допустимо', en: 'Permitted' },
  overridden: { ru: 'вручную', en: 'overridden' },
  usedCell: { ru: 'использовано в расчёте', en: 'used in this price' },
  blankCell: { ru: 'в тарифе нет значения', en: 'the tariff gives no value' },
  percent: { ru: 'Тариф, %', en: 'Rate, %' },
  points: { ru: 'п. п.', en: 'pp' },
  km: { ru: 'км', en: 'km' },
  upTo: { ru: 'до', en: 'up to' },
  from: { ru: 'от', en: 'from' },
  premiumWas: (before: string, now: string): Text => ({
    ru: `Премия: было ${before}, стало ${now}.`,
    en: `Premium: ${before} before, ${now} now.`,
  }),
  premiumSame: (premium: string): Text => ({
    ru: `Премия прежняя: ${premium}.`,
    en: `The premium is the same: ${premium}.`,
  }),
  noPremium: { ru: 'не рассчитана', en: 'not priced' },
  samePremium: { ru: 'Премия не изменилась', en: 'The premium is unchanged' },
  otherCurrency: { ru: 'Премия в другой валюте', en: 'The premium is in another currency' },
  rose: (amount: string): Text => ({ ru: `Премия выросла на ${amount}`, en: `The premium rose by ${amount}` }),
  fell: (amount: string): Text => ({ ru: `Премия снизилась на ${amount}`, en: `The premium fell by ${amount}` }),
};

export const WEEKS: Noun = { ru: ['неделя', 'недели', 'недель'], en: ['week', 'weeks'] };
