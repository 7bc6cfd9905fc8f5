import { withPercent } from '../../../shared/formats/show-number.ts';
import type { StepPart } from '../../../shared/rating/result.ts';
import { isFlagKeys } from '../../../shared/tariffs/table-keys.ts';
import type { Lang } from '../../../shared/wording/text.ts';
import type { Exact } from '../exact.ts';
import type { Frame } from '../frame.ts';
import { asKey, chargesPercent, locate, type Blame, type Location, type Taken } from '../look-up.ts';
import { midSentence, showKey, type AxisKey, type Table } from '../table.ts';
import type { Expression } from '../tariff.ts';
import { atom, figureIn, joined, type Written } from './notation.ts';

type Lookup = Extract<Expression, { kind: 'lookup' }>;

/** Where the cells that were read, and the rulings on them, are noted. */
export interface CellNotes {
  frame: Frame;
  lang: Lang;
  keepsCapitals: boolean;
  rulings: Set<string>;
  part(value: Exact, about: Omit<StepPart, 'value'>): Written;
}

const NO_BLAME: Blame = { path: () => '', overridable: false };

/** One for each value of the operand that is a list, if there is one. */
function locations({ table, operands }: Lookup, frame: Frame): (Location | undefined)[] {
  const given = operands.map((operand) => operand.evaluate(frame));
  const many = given.findIndex(Array.isArray);
  const searches = many < 0 ? [given] : (given[many] as unknown[]).map((one) => (given as unknown[]).with(many, one));
  if (given.every((value) => value === undefined || value === null)) return [];
  return searches.map((values) => locate({ frame, table, blame: NO_BLAME, values: values.map(asKey) }));
}

function keyLabel({ axis, value, keys }: Taken, key: AxisKey, { lang, rulings }: CellNotes): string {
  const { label, ruling, match } = axis.definition;
  const isNeighbour = typeof value !== 'string' && !key.interval?.has(value);
  if (ruling && (isNeighbour || (Array.isArray(keys) && match === 'graduated'))) rulings.add(ruling);
  if (isFlagKeys(axis.options)) return `${label[lang]} — ${showKey(key, axis, lang).toLowerCase()}`;
  if (key.label) return key.label[lang];
  const shown = showKey(key, axis, lang);
  // A heading's unit goes after the figure: `Commission 30%`.
  const inPercent = /\d$/.test(shown) && /^(.+),\s%$/.exec(label[lang])?.[1];
  return inPercent ? `${inPercent} ${withPercent(shown, lang)}` : `${label[lang]} — ${shown}`;
}

/** The arithmetic of an interpolation or a graduated scale, around its cells. */
function blended({ axis, value, keys }: Taken, table: Table, lang: Lang, cell: (key: AxisKey) => Written): Written {
  if (!Array.isArray(keys)) return cell(keys);
  const figure = (number: Exact | undefined): Written => figureIn(number, lang);
  const join = (left: Written, operator: string, right: Written): Written => joined(operator, left, right, lang);
  if (axis.definition.match === 'graduated') {
    const charged = keys.map(({ key, weight }) => join(figure(weight), '*', cell(key)));
    const sum = charged.reduce((sofar, next) => join(sofar, '+', next));
    return chargesPercent(table) ? join(sum, '/', atom('100')) : sum;
  }
  const [low = atom('—'), high = atom('—')] = keys.map(({ key }) => cell(key));
  const [from = atom('—'), to = atom('—')] = keys.map(({ key }) => figure(key.interval?.low));
  const rise = join(join(high, '-', low), '*', join(figure(value as Exact), '-', from));
  return join(low, '+', join(rise, '/', join(to, '-', from)));
}

/** Each value that a look-up gave. A class is written as the keys that led to it. */
export function writeLookup(lookup: Lookup, notes: CellNotes): Written[] {
  const { table, operands } = lookup;
  const { frame, lang, rulings } = notes;
  // A key that another table gave is part of the story.
  const origins = operands.map((operand) => {
    const inner = operand.kind === 'lookup' ? writeLookup(operand, notes) : [];
    return operand.type === 'text' ? inner[0]?.text : undefined;
  });
  // Where several rows share a column, as an object's perils do, naming it each time says nothing.
  const sharesColumn = operands.some(({ type }) => type === 'texts' || type === 'numbers');

  return locations(lookup, frame).map((location) => {
    if (!location) return atom('—');
    const { outer, row, column } = location;
    const staysAsItIs = [...outer, row, column].map(
      (taken) => notes.keepsCapitals && taken?.axis.options && !isFlagKeys(taken.axis.options),
    );
    const writeCell = (rowKey: AxisKey, columnKey?: AxisKey): Written => {
      const cell = table.cells[rowKey.index]?.[columnKey?.index ?? 0];
      if (!cell) return atom('—');
      for (const { ruling } of cell.notes) if (ruling) rulings.add(ruling);
      const labels = [
        ...outer.map((taken) => keyLabel(taken, taken.keys as AxisKey, notes)),
        keyLabel(row, rowKey, notes),
        ...(column && columnKey ? [keyLabel(column, columnKey, notes)] : []),
      ]
        .slice(0, column && sharesColumn ? -1 : undefined)
        .map((label, place) => (origins[place] ? `${label} (${origins[place]})` : label));
      const label = labels.map((one, place) => (place === 0 || staysAsItIs[place] ? one : midSentence(one))).join('; ');
      if (typeof cell.value === 'string') return atom(label);
      const { unit, source } = table.definition;
      const address = { table: table.id, row: table.rowKeys[rowKey.index] ?? '', column: columnKey?.key };
      return notes.part(cell.value, { label, unit, cell: address, source: source[lang] });
    };
    return blended(row, table, lang, (rowKey) =>
      column ? blended(column, table, lang, (key) => writeCell(rowKey, key)) : writeCell(rowKey),
    );
  });
}
