import { ADJUSTMENT_WORDS } from '../../../../shared/rating/line-words.ts';
import type { InputDefinition, Match, RuleDefinition } from '../../../../shared/tariffs/definition.ts';
import type { Text } from '../../../../shared/wording/text.ts';
import { STATUSES } from '../../check/examples.ts';
import { NO, YES } from '../../editions/change-words.ts';
import { UNIT_NAMES } from '../../unit-names.ts';

// What a drop-down offers for each of the format's own words. Saved workbooks hold these, so none may be reworded.

const types: Record<InputDefinition['type'], Text> = {
  amount: { ru: 'сумма', en: 'amount' },
  number: { ru: 'число', en: 'number' },
  choice: { ru: 'один вариант', en: 'one option' },
  choices: { ru: 'несколько вариантов', en: 'several options' },
  flag: { ru: 'да или нет', en: 'yes or no' },
  date: { ru: 'дата', en: 'date' },
  text: { ru: 'текст', en: 'text' },
  list: { ru: 'список', en: 'list' },
  group: { ru: 'группа', en: 'group' },
  degree: { ru: 'степень риска', en: 'degree of risk' },
  checklist: { ru: 'основания', en: 'checklist' },
};

const matches: Record<Match, Text> = {
  exact: { ru: 'точно', en: 'exactly' },
  interval: { ru: 'по диапазону', en: 'by range' },
  'interval-or-next': { ru: 'по диапазону или следующему', en: 'by range or the next' },
  'next-larger': { ru: 'ближайшее большее', en: 'next larger' },
  'next-smaller': { ru: 'ближайшее меньшее', en: 'next smaller' },
  interpolate: { ru: 'интерполяция', en: 'interpolated' },
  graduated: { ru: 'по ступеням', en: 'graduated' },
};

const actions: Record<RuleDefinition['action'], Text> = {
  refuse: { ru: 'отказать', en: 'refuse' },
  refer: { ru: 'на согласование', en: 'refer' },
  inform: { ru: 'сообщить', en: 'inform' },
};

export const KEYWORDS = {
  types,
  matches,
  actions,
  units: UNIT_NAMES,
  kinds: ADJUSTMENT_WORDS,
  statuses: STATUSES,
  answers: { true: YES, false: NO },
  roles: { factor: { ru: 'множитель', en: 'factor' }, addend: { ru: 'слагаемое', en: 'addend' } },
  axes: {
    row: { ru: 'строки', en: 'rows' },
    column: { ru: 'столбцы', en: 'columns' },
    by: { ru: 'ключ перед строкой', en: 'key before the row' },
  },
  beyond: { last: { ru: 'брать последнее', en: 'take the last' } },
  terms: { months: UNIT_NAMES.months, days: UNIT_NAMES.days },
} satisfies Record<string, Record<string, Text>>;

export type KeywordList = keyof typeof KEYWORDS;
