import type { Text } from '../../shared/wording/text.ts';

/** Names that formulas have without declaring them. They take the first slots of a frame, in this order. */
export const BUILT_INS = {
  currency: { ru: 'Валюта', en: 'Currency' },
  days: { ru: 'Дней в сроке', en: 'Days in the term' },
  months: { ru: 'Месяцев в сроке, считая начатый', en: 'Months in the term, counting a started one' },
  wholeMonths: { ru: 'Полных месяцев', en: 'Whole months' },
  extraDays: { ru: 'Дней начатого месяца', en: 'Days of the started month' },
  extraMonthDays: { ru: 'Всего дней в начатом месяце', en: 'Length of the started month in days' },
  start: { ru: 'Начало срока', en: 'Start date' },
  end: { ru: 'Окончание срока', en: 'End date' },
  premium: { ru: 'Премия до этого шага', en: 'Premium so far' },
} as const satisfies Record<string, Text>;

export type BuiltIn = keyof typeof BUILT_INS;

export const BUILT_IN_NAMES = Object.keys(BUILT_INS) as BuiltIn[];

/** In format 1 these are free for a tariff's own use. */
export const SECOND_FORMAT_BUILT_INS: readonly string[] = ['start', 'end', 'premium'] satisfies BuiltIn[];

export const PREMIUM_SLOT = BUILT_IN_NAMES.indexOf('premium');
