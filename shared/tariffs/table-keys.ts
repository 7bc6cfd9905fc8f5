import { CURRENCIES } from '../formats/currency.ts';
import { showNumber } from '../formats/show-number.ts';
import { inBoth, type Lang, type Text } from '../wording/text.ts';
import type { AxisDefinition, Match, TableDefinition, TariffDefinition } from './definition.ts';
import { BLANK_CELL } from './keywords.ts';

export type Labelled = Readonly<Record<string, { label: Text }>>;

const FLAG_KEYS: Labelled = { yes: { label: { ru: 'Да', en: 'Yes' } }, no: { label: { ru: 'Нет', en: 'No' } } };
const CURRENCY_KEYS: Labelled = Object.fromEntries(CURRENCIES.map((code) => [code, { label: inBoth(() => code) }]));

/** Whether an axis's keys are ranges. */
export const hasBands = (match: Match): boolean => match.startsWith('interval') || match === 'graduated';

/** Whether an axis gives a value made of several cells. */
export const blendsCells = (axis: AxisDefinition | undefined): boolean =>
  axis?.match === 'interpolate' || axis?.match === 'graduated';

/** The axes whose keys a row is written with, in order. */
export const rowAxes = ({ by = [], row }: TableDefinition): AxisDefinition[] => [...by, row];

/** In the order of a look-up's keys. */
export const allAxes = (table: TableDefinition): AxisDefinition[] => [
  ...rowAxes(table),
  ...(table.column ? [table.column] : []),
];

/** A row's key for each of the `rowAxes`. */
export function splitRowKey({ by }: TableDefinition, written: string): string[] {
  return by ? written.split('|').map((key) => key.trim()) : [written];
}

export const isFlagKeys = (options: Labelled | undefined): boolean => options === FLAG_KEYS;

/** What an axis's `options` names. */
export function optionsNamed({ format, inputs, classes }: TariffDefinition, name: string): Labelled | undefined {
  const [id = '', field, ...beyond] = name.split('.');
  const input = inputs[id];
  const named = field === undefined ? input : input && 'fields' in input ? input.fields[field] : undefined;
  if (beyond.length > 0) return undefined;
  if (named?.type === 'choice' || named?.type === 'choices') return named.options;
  if (format === '1') return undefined;
  if (named?.type === 'flag') return FLAG_KEYS;
  return name === 'currency' ? CURRENCY_KEYS : classes?.[name]?.options;
}

/** The label of a table's key, where its axis runs over options. */
export function optionLabel(definition: TariffDefinition, axis: AxisDefinition, key: string): Text | undefined {
  return axis.options === undefined ? undefined : optionsNamed(definition, axis.options)?.[key]?.label;
}

/** A cell as it is read: a figure, a class's label or a dash. */
export function showCell({ classes }: TariffDefinition, { gives }: TableDefinition, cell: string, lang: Lang): string {
  if (cell === BLANK_CELL) return '—';
  return gives ? (classes?.[gives]?.options[cell]?.label[lang] ?? cell) : showNumber(cell, lang);
}
