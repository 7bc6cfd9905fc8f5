import { showNumber } from '../../shared/formats/show-number.ts';
import type { AxisDefinition, CellNote, TableDefinition } from '../../shared/tariffs/definition.ts';
import { showRange } from '../../shared/tariffs/range.ts';
import { inBoth, quoted, type Lang, type Text } from '../../shared/wording/text.ts';
import type { Exact } from './exact.ts';
import type { Frame } from './frame.ts';
import type { Interval } from './interval.ts';

export interface AxisKey {
  /** As the file gives it. */
  key: string;
  /** Where the key's cells are. */
  index: number;
  /** A single number is an interval of one value. */
  interval?: Interval;
  label?: Text;
}

export interface Axis {
  definition: AxisDefinition;
  /** Numbers and ranges in rising order; options in the file's. */
  keys: AxisKey[];
  byOption?: Map<string, AxisKey>;
  /** Every option of the input, those that the table lacks too. */
  optionLabels?: Map<string, Text>;
}

export interface Table {
  id: string;
  definition: TableDefinition;
  row: Axis;
  column?: Axis;
  /** By row, then column; null is a blank. */
  cells: ({ value: Exact; notes: CellNote[] } | null)[][];
}

export type KeyValue = Exact | string;

/** What to blame for a miss, and whether an override could get round it. */
export interface Blame {
  path(frame: Frame, axis: number): string;
  overridable: boolean;
}

export function matchKey({ definition, keys, byOption }: Axis, value: KeyValue): AxisKey | undefined {
  if (typeof value === 'string') return byOption?.get(value);
  let low = 0;
  let high = keys.length;
  while (low < high) {
    const middle = (low + high) >> 1;
    if (keys[middle]?.interval?.isBelow(value)) low = middle + 1;
    else high = middle;
  }
  const next = keys[low];
  const { match, beyond } = definition;
  if (!next) return match === 'next-smaller' || beyond ? keys.at(-1) : undefined;
  if (match === 'next-larger' || match === 'interval-or-next' || !next.interval?.isAbove(value)) return next;
  return match === 'next-smaller' ? keys[low - 1] : undefined;
}

export function showKey({ key, label, interval }: AxisKey, axis: Axis, lang: Lang): string {
  if (label) return label[lang];
  return interval && axis.definition.match.startsWith('interval')
    ? showRange(interval.range, lang)
    : showNumber(key, lang);
}

function showValue(value: KeyValue, axis: Axis, lang: Lang): string {
  if (typeof value !== 'string') return value.show(lang);
  return quoted(axis.optionLabels?.get(value)?.[lang] ?? value, lang);
}

/** Joins a label to the middle of a sentence, leaving a symbol such as Rmd as it is. */
export function midSentence(label: string): string {
  return /^\p{Lu}(\p{Ll}{3}|\p{Script=Cyrillic}\p{Ll})/u.test(label)
    ? label.charAt(0).toLowerCase() + label.slice(1)
    : label;
}

const tableName = ({ definition }: Table, lang: Lang): string =>
  `${quoted(definition.label[lang], lang)} (${definition.source[lang]})`;

function keysOffered(axis: Axis, keys: AxisKey[], lang: Lang): string {
  const [low, high] = [keys[0]?.interval?.range.low, keys.at(-1)?.interval?.range.high];
  if (!axis.byOption && axis.definition.match !== 'exact' && keys.length > 1 && (low || high)) {
    return showRange({ low, high }, lang);
  }
  return keys.map((key) => (key.label ? quoted(key.label[lang], lang) : showKey(key, axis, lang))).join(', ');
}

function reportGap(frame: Frame, table: Table, blame: Blame, axisNumber: number, asked: Text, offered: Text): void {
  frame.findings.push({
    code: 'no-table-value',
    severity: 'error',
    path: blame.path(frame, axisNumber),
    say: () => ({
      ru:
        `В таблице ${tableName(table, 'ru')} нет значения: ${asked.ru}.` +
        (offered.ru && ` В ней есть ${offered.ru}.`) +
        (blame.overridable ? ' Измените условия или задайте коэффициент вручную, указав причину.' : ''),
      en:
        `The table ${tableName(table, 'en')} has no value for ${asked.en}.` +
        (offered.en && ` It covers ${offered.en}.`) +
        (blame.overridable ? ' Change the terms, or override the coefficient with a reason.' : ''),
    }),
  });
}

const axisWith = (axis: Axis, shown: string, lang: Lang): string =>
  `${midSentence(axis.definition.label[lang])} ${lang === 'ru' ? '— ' : ''}${shown}`;
const askedFor = (axis: Axis, value: KeyValue, lang: Lang): string =>
  axisWith(axis, showValue(value, axis, lang), lang);

function findKey(frame: Frame, table: Table, blame: Blame, axis: Axis, value: KeyValue): AxisKey | undefined {
  const key = matchKey(axis, value);
  const axisNumber = axis === table.row ? 0 : 1;
  if (!key) {
    const offered = inBoth((lang) => axisWith(axis, keysOffered(axis, axis.keys, lang), lang));
    reportGap(
      frame,
      table,
      blame,
      axisNumber,
      inBoth((lang) => askedFor(axis, value, lang)),
      offered,
    );
  } else if (typeof value !== 'string' && !key.interval?.has(value)) {
    frame.findings.push({
      code: 'neighbour-taken',
      severity: 'info',
      path: blame.path(frame, axisNumber),
      ruling: axis.definition.ruling,
      say: () => ({
        ru: `В таблице ${tableName(table, 'ru')} нет значения: ${askedFor(axis, value, 'ru')}. ${axisNumber ? 'Взят соседний столбец' : 'Взята соседняя строка'}: ${showKey(key, axis, 'ru')}.`,
        en: `The table ${tableName(table, 'en')} does not list ${askedFor(axis, value, 'en')}. The neighbouring ${axisNumber ? 'column' : 'row'} is used: ${showKey(key, axis, 'en')}.`,
      }),
    });
  }
  return key;
}

function reportBlank(frame: Frame, table: Table, blame: Blame, values: [KeyValue, KeyValue?], column?: AxisKey): void {
  const filled = table.row.keys.filter(({ index }) => table.cells[index]?.[column?.index ?? 0]);
  const [rowValue, columnValue] = values;
  const across = (lang: Lang): string =>
    table.column && columnValue ? `; ${askedFor(table.column, columnValue, lang)}` : '';
  const asked = inBoth((lang) => askedFor(table.row, rowValue, lang) + across(lang));
  const offered = inBoth((lang) =>
    filled.length ? axisWith(table.row, keysOffered(table.row, filled, lang), lang) + across(lang) : '',
  );
  reportGap(frame, table, blame, 0, asked, offered);
}

/** A cell's value. A miss or a blank is an error with its cause, and a neighbouring key leaves a notice. */
export function lookUp(
  frame: Frame,
  table: Table,
  blame: Blame,
  rowValue: KeyValue | undefined,
  columnValue?: KeyValue,
): Exact | undefined {
  const row = rowValue === undefined ? undefined : findKey(frame, table, blame, table.row, rowValue);
  const column =
    table.column && columnValue !== undefined ? findKey(frame, table, blame, table.column, columnValue) : undefined;
  if (rowValue === undefined || !row || (table.column && !column)) return undefined;

  const cell = table.cells[row.index]?.[column?.index ?? 0];
  if (!cell) return void reportBlank(frame, table, blame, [rowValue, columnValue], column);
  for (const { notice, ruling } of cell.notes) {
    if (!notice) continue;
    frame.findings.push({
      code: notice.code,
      severity: 'info',
      path: blame.path(frame, 0),
      ruling,
      say: () => notice.message,
    });
  }
  return cell.value;
}
