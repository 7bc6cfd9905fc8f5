import { showNumber } from '../../shared/formats/show-number.ts';
import type { AxisDefinition, CellNote, TableDefinition } from '../../shared/tariffs/definition.ts';
import { showRange } from '../../shared/tariffs/range.ts';
import { hasBands, type Labelled } from '../../shared/tariffs/table-keys.ts';
import type { Lang, Text } from '../../shared/wording/text.ts';
import { Exact } from './exact.ts';
import type { Interval } from './interval.ts';

export interface AxisKey {
  /** As the file gives it. */
  key: string;
  /** Where the key's cells are. */
  index: number;
  /** A single number is an interval of one value. */
  interval?: Interval;
  label?: Text;
  /** On a key that comes before the row's: the keys that stand under it. */
  next?: Axis;
}

export interface Axis {
  definition: AxisDefinition;
  /** Numbers and ranges in rising order; options in the file's. */
  keys: AxisKey[];
  byOption?: Map<string, AxisKey>;
  /** Every option, those that the table lacks too. */
  options?: Labelled;
}

export interface Table {
  id: string;
  definition: TableDefinition;
  /** The first key's axis. */
  row: Axis;
  column?: Axis;
  /** Each row's keys as the file writes them. */
  rowKeys: string[];
  /** By row, then column; null is a blank. A class is its id. */
  cells: ({ value: KeyValue; notes: CellNote[] } | null)[][];
  /** What its cells may be, if they are classes. */
  classes?: Labelled;
}

export type KeyValue = Exact | string;

/** Several keys, whose cells are multiplied by their weights and added. */
export type Blend = { key: AxisKey; weight: Exact }[];

/** The place of the first key that the value is not above. */
function placeOf(keys: AxisKey[], value: Exact): number {
  let low = 0;
  let high = keys.length;
  while (low < high) {
    const middle = (low + high) >> 1;
    if (keys[middle]?.interval?.isBelow(value)) low = middle + 1;
    else high = middle;
  }
  return low;
}

export function matchKey({ definition, keys, byOption }: Axis, value: KeyValue): AxisKey | undefined {
  if (typeof value === 'string') return byOption?.get(value);
  const place = placeOf(keys, value);
  const next = keys[place];
  const { match, beyond } = definition;
  if (!next) return match === 'next-smaller' || beyond ? keys.at(-1) : undefined;
  if (match === 'next-larger' || match === 'interval-or-next' || !next.interval?.isAbove(value)) return next;
  return match === 'next-smaller' ? keys[place - 1] : undefined;
}

/** The two keys that a value lies strictly between, or each band's part of it. Undefined on any other axis. */
export function blendKeys({ definition: { match }, keys }: Axis, value: KeyValue): Blend | undefined {
  if ((match !== 'interpolate' && match !== 'graduated') || typeof value === 'string') return undefined;
  const place = placeOf(keys, value);
  const [below, above] = [keys[place - 1], keys[place]];
  if (!above) return undefined;
  if (match === 'graduated') {
    if (value.sign < 0) return undefined;
    return keys.slice(0, place + 1).map((key) => ({
      key,
      weight: (key.interval?.hold(value) ?? value).minus(key.interval?.low ?? Exact.ZERO),
    }));
  }
  const [from, to] = [below?.interval?.low, above.interval?.low];
  if (!below || !from || !to || to.compare(value) === 0) return undefined;
  const share = value.minus(from).dividedBy(to.minus(from));
  return [
    { key: below, weight: Exact.ONE.minus(share) },
    { key: above, weight: share },
  ];
}

export function showKey({ key, label, interval }: AxisKey, axis: Axis, lang: Lang): string {
  if (label) return label[lang];
  if (!interval || !hasBands(axis.definition.match)) return showNumber(key, lang);
  const { low, high } = interval.range;
  return low && low.value === high?.value ? showNumber(low.value, lang) : showRange(interval.range, lang);
}

/** Joins a label to the middle of a sentence, leaving a symbol such as Rmd as it is. */
export function midSentence(label: string): string {
  return /^\p{Lu}(\p{Ll}{3}|\p{Script=Cyrillic}\p{Ll})/u.test(label)
    ? label.charAt(0).toLowerCase() + label.slice(1)
    : label;
}
