import { Decimal } from 'decimal.js';
import { showNumber } from '../../../shared/formats/show-number.ts';
import type { Overview } from '../../../shared/overview/api.ts';
import type { Lang } from '../../../shared/wording/text.ts';
import { monthAfter } from '../../parts/archive/periods.ts';
import { words } from './words.ts';

const MOST_BARS = 18;
const SCALES = [words.thousand, words.million, words.billion, words.trillion];

export interface Bar {
  month: string;
  quoted: string;
  accepted: string;
}

/** The latest months in one currency. A month with no quotes keeps its place, so that time runs evenly. */
export function barsOf(months: Overview['months'], currency: string): Bar[] {
  const bars: Bar[] = [];
  const last = months.at(-1)?.month ?? '';
  for (let month = months[0]?.month; month && month <= last; month = monthAfter(month)) {
    const premium = months.find((one) => one.month === month)?.premiums.find((one) => one.currency === currency);
    bars.push({ month, quoted: premium?.quoted ?? '0', accepted: premium?.accepted ?? '0' });
  }
  return bars.slice(-MOST_BARS);
}

/** Three digits and a word: `1.25m`. */
export function showRoughly(amount: string, lang: Lang): string {
  const rounded = new Decimal(amount).toSignificantDigits(3, Decimal.ROUND_HALF_UP);
  const thousands = Math.max(0, Math.min(Math.floor(rounded.e / 3), SCALES.length));
  return showNumber(rounded.div(1000 ** thousands).toFixed(), lang) + (SCALES[thousands - 1]?.[lang] ?? '');
}
