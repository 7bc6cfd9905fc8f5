import type { InputDefinition, Match, RuleDefinition } from '../../../shared/tariffs/definition.ts';
import type { Text } from '../../../shared/wording/text.ts';

const kinds: Record<InputDefinition['type'], Text> = {
  amount: { ru: 'сумма', en: 'an amount' },
  number: { ru: 'число', en: 'a number' },
  choice: { ru: 'один из вариантов', en: 'one of the options' },
  choices: { ru: 'один или несколько вариантов', en: 'one or more options' },
  flag: { ru: 'да или нет', en: 'yes or no' },
  text: { ru: 'текст', en: 'text' },
  date: { ru: 'дата', en: 'a date' },
  degree: { ru: 'определяется по коэффициенту', en: 'follows from the coefficient' },
  checklist: { ru: 'основания; на цену не влияют', en: 'grounds; they do not change the price' },
  group: { ru: 'группа полей', en: 'a group of fields' },
  list: { ru: 'список', en: 'a list' },
};

const actions: Record<RuleDefinition['action'], Text> = {
  refuse: { ru: 'Отказ в расчёте', en: 'Refusals' },
  refer: { ru: 'Направление на согласование', en: 'Referrals' },
  inform: { ru: 'Примечания к расчёту', en: 'Notices' },
};

const matches: Partial<Record<Match, Text>> = {
  'next-larger': {
    ru: 'для значения, которого нет в таблице, берётся ближайшее большее',
    en: 'an unlisted value takes the next larger',
  },
  'next-smaller': {
    ru: 'для значения, которого нет в таблице, берётся ближайшее меньшее',
    en: 'an unlisted value takes the next smaller',
  },
  interpolate: {
    ru: 'между значениями таблицы — линейная интерполяция',
    en: 'a value between two keys is interpolated on a straight line',
  },
  graduated: {
    ru: 'каждая часть значения считается по своей ступени, результаты складываются',
    en: 'each part of the value is charged by its own band, and the results add up',
  },
  'interval-or-next': {
    ru: 'значение между диапазонами относится к следующему',
    en: 'a value between ranges takes the next higher',
  },
};

export const PAGE_WORDS = {
  kinds,
  actions,
  matches,
  beyondLast: { ru: 'для значения больше последнего берётся последнее', en: 'a value above the last takes the last' },
  whole: { ru: 'целое число', en: 'a whole number' },
  listedIn: (table: Text): Text => ({ ru: `из таблицы «${table.ru}»`, en: `from the table “${table.en}”` }),
  held: { ru: 'удерживается в пределах', en: 'held to' },
  atLeast: { ru: 'Не менее', en: 'At least' },
  atMost: { ru: 'Не более', en: 'At most' },
  permitted: { ru: 'Допускается', en: 'Allowed' },
  forEach: (list: Text): Text => ({
    ru: `Для каждой строки списка «${list.ru}».`,
    en: `For each item of “${list.en}”.`,
  }),
  andMore: (count: string): Text => ({ ru: `… и ещё ${count}`, en: `… and ${count} more` }),
  linePremium: { ru: 'Премия', en: 'Premium' },
  inCurrency: (code: string): Text => ({ ru: `Все суммы — в ${code}.`, en: `All amounts are in ${code}.` }),
  byDefault: { ru: 'по умолчанию', en: 'by default' },
  only: { ru: 'только', en: 'only' },
  appliesOnly: { ru: 'Применяется только', en: 'Applies only' },
  appliesIf: { ru: 'Применяется при условии', en: 'Applies if' },
  requiredIf: { ru: 'Обязательно при условии', en: 'Required if' },
  condition: { ru: 'Условие', en: 'Condition' },
  if: { ru: 'Если', en: 'If' },
  otherwise: { ru: 'Иначе', en: 'Otherwise' },
  ruling: (title: Text): Text => ({ ru: `См. толкование «${title.ru}».`, en: `See the ruling “${title.en}”.` }),
  overridable: {
    ru: 'Значение можно заменить вручную, с обоснованием и согласованием.',
    en: 'Open to an override, with a reason and an approval.',
  },
  premium: { ru: 'Премия = страховая сумма × ставка / 100', en: 'Premium = sum insured × rate / 100' },
  sumInsured: { ru: 'Страховая сумма', en: 'Sum insured' },
  rate: { ru: 'Ставка, %', en: 'Rate, %' },
  steps: { ru: 'Шаги расчёта', en: 'Steps' },
  derived: { ru: 'Основная часть, рисковая надбавка, нетто-ставка', en: 'Base part, risk loading, net rate' },
};
