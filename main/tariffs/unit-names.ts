import type { Unit } from '../../shared/tariffs/definition.ts';
import type { Text } from '../../shared/wording/text.ts';

export const UNIT_NAMES: Record<Unit, Text> = {
  coefficient: { ru: 'коэффициент', en: 'coefficient' },
  percent: { ru: 'в процентах', en: 'in percent' },
  points: { ru: 'в процентных пунктах', en: 'in percentage points' },
  amount: { ru: 'сумма', en: 'amount' },
  number: { ru: 'число', en: 'number' },
  days: { ru: 'в днях', en: 'in days' },
  weeks: { ru: 'в неделях', en: 'in weeks' },
  months: { ru: 'в месяцах', en: 'in months' },
  km: { ru: 'в километрах', en: 'in kilometres' },
};
