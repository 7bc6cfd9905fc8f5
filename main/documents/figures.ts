import { NO_BREAK_SPACE, showExact, showShort, withPercent } from '../../shared/formats/show-number.ts';
import type { Figure } from '../../shared/rating/result.ts';
import type { Unit } from '../../shared/tariffs/definition.ts';
import type { Lang, Text } from '../../shared/wording/text.ts';

/** Longer figures would not fit a column. */
const MAX_LENGTH = 11;
const HEADLINE_DECIMALS = 4;

const UNIT_MARKS: Partial<Record<Unit, Text>> = {
  points: { ru: 'п.\u00a0п.', en: 'pp' },
  days: { ru: 'дн.', en: 'd' },
  weeks: { ru: 'нед.', en: 'wk' },
  months: { ru: 'мес.', en: 'mo' },
  km: { ru: 'км', en: 'km' },
};

export function withUnit(shown: string, unit: Unit | undefined, lang: Lang): string {
  if (unit === 'percent') return withPercent(shown, lang);
  const mark = unit && UNIT_MARKS[unit];
  return mark ? `${shown}${NO_BREAK_SPACE}${mark[lang]}` : shown;
}

/** A figure for a column: whole where it is short enough, a fraction as a fraction; otherwise cut and marked `≈`. */
export function showBrief(figure: Figure, lang: Lang): string {
  return (figure.fraction ?? figure.value).length <= MAX_LENGTH ? showExact(figure, lang) : showShort(figure, lang);
}

/** For a column of rates, which are compared at a glance: never a fraction. Its working stands beside it. */
export function showDecimal(figure: Figure, lang: Lang): string {
  return figure.fraction ? showShort(figure, lang) : showBrief(figure, lang);
}

/** The rate at the head of a sheet: never a fraction, which stands in the working. */
export function showHeadline(figure: Figure, lang: Lang): string {
  return figure.fraction ? showShort(figure, lang, HEADLINE_DECIMALS) : showBrief(figure, lang);
}

/** A figure for a sentence: `13/12 ≈ 1.083333`. */
export function showWhole(figure: Figure, lang: Lang): string {
  return figure.fraction ? `${showExact(figure, lang)} ${showShort(figure, lang)}` : showExact(figure, lang);
}

/** `= 0.336` or `≈ 0.333333`, to follow a formula. */
export function equalsBrief(figure: Figure, lang: Lang): string {
  const shown = showDecimal(figure, lang);
  return shown.startsWith('≈') ? shown : `=${NO_BREAK_SPACE}${shown}`;
}
