import { NO_BREAK_SPACE, showShort, withPercent } from '../../../shared/formats/show-number.ts';
import { DAYS, MONTHS } from '../../../shared/formats/term.ts';
import type { Figure } from '../../../shared/rating/result.ts';
import type { Unit } from '../../../shared/tariffs/definition.ts';
import { plural, type Lang } from '../../../shared/wording/text.ts';
import { WEEKS, words } from './words.ts';

/** Up to here, the exact figure is no longer than a rounded one with its sign. */
const EXACT_DECIMALS = 6;
const COUNTED = { days: DAYS, weeks: WEEKS, months: MONTHS };

/** What follows a number in this unit; nothing for a coefficient, an amount or a bare count. */
export function unitAfter(value: string, unit: Unit | undefined, lang: Lang): string {
  if (unit === 'percent') return '%';
  if (unit === 'points' || unit === 'km') return words[unit][lang];
  return unit === 'days' || unit === 'weeks' || unit === 'months' ? plural(value, COUNTED[unit], lang) : '';
}

export function showFigure(figure: Figure, unit: Unit | undefined, lang: Lang, decimals = 4): string {
  const isShortEnough = !figure.fraction && (figure.value.split('.')[1]?.length ?? 0) <= EXACT_DECIMALS;
  const shown = showShort(figure, lang, isShortEnough ? EXACT_DECIMALS : decimals);
  if (unit === 'percent') return withPercent(shown, lang);
  const after = unitAfter(figure.value, unit, lang);
  return after ? `${shown}${NO_BREAK_SPACE}${after}` : shown;
}
