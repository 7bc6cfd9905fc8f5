import { reasonPath } from '../../../../shared/rating/request-paths.ts';
import type { FieldDefinition, ListInput } from '../../../../shared/tariffs/definition.ts';
import { rangeInWords } from '../../../../shared/tariffs/range.ts';
import type { Lang } from '../../../../shared/wording/text.ts';
import { isDiscretionary } from '../fields/input-kinds.ts';
import { words } from '../fields/words.ts';

export interface Column {
  key: string;
  /** The list's field that it shows, or whose reason it takes. */
  field: string;
  input: FieldDefinition;
  isReason?: true;
  /** The cell's path in a row, counted from 0. */
  pathIn: (row: number) => string;
}

/** A column for each field of a list, and after each discretionary coefficient one for its reason. */
export function columnsOf(path: string, list: ListInput): Column[] {
  return Object.entries(list.fields).flatMap(([field, input]) => {
    const pathIn = (row: number): string => `${path}.${row + 1}.${field}`;
    const column = { key: field, field, input, pathIn };
    if (!isDiscretionary(input)) return column;
    const reason = { type: 'text', label: words.reason } as const;
    return [
      column,
      { key: `${field}.reason`, field, input: reason, isReason: true, pathIn: (row) => reasonPath(pathIn(row)) },
    ];
  });
}

export function isFigure({ input }: Column): boolean {
  return input.type === 'amount' || input.type === 'number';
}

export function headingOf({ input }: Column, lang: Lang): string {
  const range = input.type === 'number' && input.range;
  return range ? `${input.label[lang]}, ${rangeInWords(range, lang)}` : input.label[lang];
}
