import { showRange } from '../../shared/tariffs/range.ts';
import { inBoth, quoted, type Lang } from '../../shared/wording/text.ts';
import { Exact } from './exact.ts';
import type { Frame } from './frame.ts';
import { someOf } from './read/scalars.ts';
import {
  blendKeys,
  matchKey,
  midSentence,
  showKey,
  type Axis,
  type AxisKey,
  type Blend,
  type KeyValue,
  type Table,
} from './table.ts';

/** What to blame for a miss, and whether an override could get round it. `place` counts a look-up's keys from 0. */
export interface Blame {
  path(frame: Frame, place: number): string;
  overridable: boolean;
}

/** One look-up under way. */
export interface Search {
  frame: Frame;
  table: Table;
  blame: Blame;
  /** For the keys before the row, the row, then the column. */
  values: (KeyValue | undefined)[];
}

/** What one value took on its axis. */
export interface Taken {
  axis: Axis;
  value: KeyValue;
  keys: AxisKey | Blend;
}

export interface Location {
  outer: Taken[];
  row: Taken;
  column?: Taken;
}

const tableName = ({ definition }: Table, lang: Lang): string =>
  `${quoted(definition.label[lang], lang)} (${definition.source[lang]})`;

const axisWith = (axis: Axis, shown: string, lang: Lang): string =>
  `${midSentence(axis.definition.label[lang])} ${lang === 'ru' ? '— ' : ''}${shown}`;

function askedFor({ axis, value }: Omit<Taken, 'keys'>, lang: Lang): string {
  const shown =
    typeof value === 'string' ? quoted(axis.options?.[value]?.label[lang] ?? value, lang) : value.show(lang);
  return axisWith(axis, shown, lang);
}

function keysOffered(axis: Axis, keys: AxisKey[], lang: Lang): string {
  const [low, high] = [keys[0]?.interval?.range.low, keys.at(-1)?.interval?.range.high];
  const isSpan = !axis.byOption && axis.definition.match !== 'exact' && keys.length > 1 && (low ?? high);
  const shown = isSpan
    ? showRange({ low, high }, lang)
    : someOf(keys, (key) => (key.label ? quoted(key.label[lang], lang) : showKey(key, axis, lang)));
  return axisWith(axis, shown, lang);
}

/** `others` are the keys that were found, under which the table has only those `offered`. */
function reportGap(
  { frame, table, blame }: Search,
  place: number,
  missed: Omit<Taken, 'keys'>,
  offered: AxisKey[],
  others: Taken[],
): undefined {
  const under = (lang: Lang): string => others.map((other) => `; ${askedFor(other, lang)}`).join('');
  const asked = (lang: Lang): string => askedFor(missed, lang) + under(lang);
  const covered = (lang: Lang): string => keysOffered(missed.axis, offered, lang) + under(lang);
  frame.findings.push({
    code: 'no-table-value',
    severity: 'error',
    path: blame.path(frame, place),
    say: () => ({
      ru:
        `В таблице ${tableName(table, 'ru')} нет значения: ${asked('ru')}.` +
        (offered.length > 0 ? ` В ней есть ${covered('ru')}.` : '') +
        (blame.overridable ? ' Измените условия или задайте коэффициент вручную, указав причину.' : ''),
      en:
        `The table ${tableName(table, 'en')} has no value for ${asked('en')}.` +
        (offered.length > 0 ? ` It covers ${covered('en')}.` : '') +
        (blame.overridable ? ' Change the terms, or override the coefficient with a reason.' : ''),
    }),
  });
  return undefined;
}

function take(search: Search, axis: Axis, place: number, outer: Taken[]): Taken | undefined {
  const { frame, table, blame } = search;
  const value = search.values[place];
  if (value === undefined) return undefined;
  const keys = blendKeys(axis, value) ?? matchKey(axis, value);
  if (!keys) return reportGap(search, place, { axis, value }, axis.keys, outer);
  const taken = { axis, value, keys };
  if (Array.isArray(keys) || typeof value === 'string' || keys.interval?.has(value)) return taken;
  const isColumn = axis === table.column;
  frame.findings.push({
    code: 'neighbour-taken',
    severity: 'info',
    path: blame.path(frame, place),
    ruling: axis.definition.ruling,
    say: () =>
      inBoth((lang) =>
        lang === 'ru'
          ? `В таблице ${tableName(table, lang)} нет значения: ${askedFor(taken, lang)}. ${isColumn ? 'Взят соседний столбец' : 'Взята соседняя строка'}: ${showKey(keys, axis, lang)}.`
          : `The table ${tableName(table, lang)} does not list ${askedFor(taken, lang)}. The neighbouring ${isColumn ? 'column' : 'row'} is used: ${showKey(keys, axis, lang)}.`,
      ),
  });
  return taken;
}

const NONE: Taken[] = [];

/** The keys that a look-up takes. A miss is an error with its cause, and a neighbouring key leaves a notice. */
export function locate(search: Search): Location | undefined {
  const { table, values } = search;
  let outer = NONE;
  let row = take(search, table.row, 0, outer);
  while (row && !Array.isArray(row.keys) && row.keys.next) {
    outer = [...outer, row];
    row = take(search, row.keys.next, outer.length, outer);
  }
  const column = table.column && take(search, table.column, values.length - 1, NONE);
  return row && (column || !table.column) ? { outer, row, column } : undefined;
}

function readCell(
  search: Search,
  { outer, row, column }: Location,
  rowKey: AxisKey,
  columnKey?: AxisKey,
): KeyValue | undefined {
  const { frame, table, blame } = search;
  const across = columnKey?.index ?? 0;
  const cell = table.cells[rowKey.index]?.[across];
  if (!cell) {
    const filled = row.axis.keys.filter(({ index }) => table.cells[index]?.[across]);
    return reportGap(search, outer.length, row, filled, column ? [...outer, column] : outer);
  }
  for (const { notice, ruling } of cell.notes) {
    if (!notice) continue;
    const path = blame.path(frame, outer.length);
    frame.findings.push({ code: notice.code, severity: 'info', path, ruling, say: () => notice.message });
  }
  return cell.value;
}

function weighed(keys: AxisKey | Blend, read: (key: AxisKey) => KeyValue | undefined): KeyValue | undefined {
  if (!Array.isArray(keys)) return read(keys);
  let sum = Exact.ZERO;
  for (const { key, weight } of keys) {
    const cell = read(key) as Exact | undefined;
    if (!cell) return undefined;
    sum = sum.plus(weight.times(cell));
  }
  return sum;
}

/** A graduated scale of rates in percent gives money. */
export const chargesPercent = ({ definition }: Table): boolean =>
  definition.row.match === 'graduated' && definition.unit === 'percent';

/** A table's value for some keys. A blank cell is an error too. */
export function lookUp(search: Search): KeyValue | undefined {
  const location = locate(search);
  if (!location) return undefined;
  const { row, column } = location;
  const value = weighed(row.keys, (rowKey) =>
    column
      ? weighed(column.keys, (key) => readCell(search, location, rowKey, key))
      : readCell(search, location, rowKey),
  );
  return chargesPercent(search.table) ? (value as Exact | undefined)?.shifted(-2) : value;
}

/** What a formula gave for a key, as a table knows it. */
export const asKey = (value: unknown): KeyValue | undefined =>
  typeof value === 'boolean' ? (value ? 'yes' : 'no') : ((value ?? undefined) as KeyValue | undefined);
