import type { ExampleDefinition, TariffDefinition } from '../../../shared/tariffs/definition.ts';
import { isReservedName } from '../../../shared/tariffs/keywords.ts';
import { PLAIN_DECIMAL } from '../../../shared/tariffs/range.ts';
import { optionsNamed } from '../../../shared/tariffs/table-keys.ts';
import type { TariffPath } from '../../../shared/tariffs/tariff-finding.ts';
import { fold, LANGS, type Lang } from '../../../shared/wording/text.ts';
import type { Cell } from '../../spreadsheets/cell.ts';
import type { YamlValue } from '../read/yaml-document.ts';
import { uncapitalised } from './capitals.ts';
import { OptionNames } from './option-names.ts';
import { wordsIn } from './read-figure.ts';
import type { Reading } from './reading.ts';
import { cellsOf, dateOf, figureIn, flagIn, listIn, textIn } from './records/cell-values.ts';
import { fieldNames, fieldPath } from './records/form-sheets.ts';
import { KEYWORDS } from './records/keywords.ts';
import { atCells, type ExtraColumn } from './records/read-records.ts';
import { optionNames } from './tables/table-keys.ts';
import { valueAt } from './tariff-tree.ts';

// An example's request has a column for each value: `value` and `drivers.1.born` for inputs, and for the rest
// `request.insured.name` or `request.overrides.term.value`.

const OTHER = 'request';
const OWN_COLUMNS = ['start', 'end', 'currency'];
const OTHER_HEADING =
  /^request\.(?:(reasons)\.(.+)|(overrides)\.(.+)\.(value|reason)|(insured|exchange)\.(\w+)|(?!inputs$)(\w+))$/;
const MOST_ITEMS = 1000;

function leaves(value: unknown, path: TariffPath): [TariffPath, unknown][] {
  const isLeaf = typeof value !== 'object' || (Array.isArray(value) && value.every((item) => typeof item !== 'object'));
  if (isLeaf) return value === undefined ? [] : [[path, value]];
  return Object.entries(value ?? {}).flatMap(([key, inner]) =>
    leaves(inner, [...path, Array.isArray(value) ? Number(key) : key]),
  );
}

const fieldOf = ([, ...steps]: TariffPath): string => steps.filter((step) => typeof step === 'string').join('.');

function headingOf(path: TariffPath): string {
  const steps = path[0] === 'inputs' ? path.slice(1) : [OTHER, ...path];
  return steps.map((step) => (typeof step === 'number' ? step + 1 : step)).join('.');
}

/** The cells of an example's request, by their headings. */
export function exampleCells(
  definition: TariffDefinition,
  { request }: ExampleDefinition,
  lang: Lang,
): Map<string, Cell> {
  const cellOf = (path: TariffPath, value: unknown): Cell => {
    if (typeof value === 'boolean') return KEYWORDS.answers[`${value}`][lang];
    const field = path[0] === 'inputs' ? fieldOf(path) : '';
    const type = valueAt(definition, [...fieldPath(field), 'type']);
    if (type !== 'choice' && type !== 'choices') {
      const isFigure = (type === 'amount' || type === 'number') && PLAIN_DECIMAL.test(String(value));
      return cellsOf({ kind: isFigure ? 'figure' : type === 'date' ? 'date' : 'words' }, value, lang)[0] ?? '';
    }
    const names = new OptionNames(optionsNamed(definition, field));
    return [value]
      .flat()
      .map((id) => names.shown(String(id), lang))
      .join('; ');
  };
  const values = leaves(request, []).filter(([[key]]) => !OWN_COLUMNS.includes(String(key)));
  return new Map(values.map(([path, value]) => [headingOf(path), cellOf(path, value)]));
}

/** Within a request. A top-level field may also be named by its label. */
function pathOf({ tree }: Reading, typed: string): TariffPath | undefined {
  const heading = uncapitalised(typed, new Set(tree.keysAt(['inputs'])));
  const other = OTHER_HEADING.exec(heading)?.slice(1).filter(Boolean);
  if (other && !tree.at(['inputs', OTHER])) return other.some(isReservedName) ? undefined : other;
  const isLabel = (id: string): boolean =>
    LANGS.some((lang) => fold(tree.wordAt(['inputs', id, 'label', lang]) ?? '') === fold(heading));
  const [labelled, namesake] = tree.at(['inputs', heading]) ? [] : tree.keysAt(['inputs']).filter(isLabel);
  const [id = '', ...rest] = labelled && !namesake ? [labelled] : heading.split('.');
  const type = tree.wordAt(['inputs', id, 'type']);
  const item = type === 'list' ? Number(rest.shift()) : undefined;
  if (item !== undefined && !(Number.isInteger(item) && item >= 1 && item <= MOST_ITEMS)) return undefined;
  const isHolder = type === 'list' || type === 'group';
  if (!fieldNames(tree).includes([id, ...rest].join('.')) || isHolder !== rest.length > 0) return undefined;
  return ['inputs', id, ...(item === undefined ? [] : [item - 1]), ...rest];
}

/** What the engine would refuse is kept as typed, since an example may be of a refusal. */
function valueReader(reading: Reading, path: TariffPath): (cell: Cell | undefined, old: unknown) => YamlValue {
  const field = path[0] === 'inputs' ? fieldOf(path) : '';
  const [type, unit] = ['type', 'unit'].map((key) => reading.tree.wordAt([...fieldPath(field), key]));
  const names = optionNames(reading, field);
  const option = (cell: Cell | undefined): string => names.read(cell) ?? textIn(cell);
  return (cell, old) => {
    if (type === 'choices' || type === 'checklist') return listIn(cell).map(option);
    if (type === 'choice') return option(cell);
    if (type === 'flag') return String(flagIn(cell));
    if (wordsIn(cell) === old) return old;
    if (type === 'date') return dateOf(cell);
    const isFigure = typeof cell === 'object' && cell.kind === 'number';
    return isFigure ? figureIn(cell, { unit: unit === 'percent' ? unit : 'number', old }) : textIn(cell);
  };
}

export function exampleColumns(reading: Reading): ExtraColumn {
  const { tree, base } = reading;
  return (heading) => {
    const within = pathOf(reading, heading);
    if (!within) return undefined;
    const read = valueReader(reading, within);
    return (row, column, example) => {
      const path = [...example, 'request', ...within];
      const value = atCells(reading, row, [column], () => read(row.cells[column], valueAt(base, path)));
      tree.note(path, { row, column });
      if (value !== undefined) tree.set(path, value);
    };
  };
}
