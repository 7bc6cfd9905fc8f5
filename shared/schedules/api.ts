import { z } from 'zod';
import { answers, fileRefSchema } from '../api/method.ts';
import type { InputValue } from '../rating/request.ts';
import { tableChoices, type AsideKind, type ColumnPreview } from '../tables/api.ts';
import type { Text } from '../wording/text.ts';

/** One item of a list input, by its fields' ids. A blank cell is `''`. */
export type ScheduleItem = Record<string, InputValue>;

export type LeftOutReason =
  AsideKind | 'continued' | 'hidden' | 'struck' | 'excluded' | 'shifted' | 'unsure' | 'chosen';

/** A filled row that is not taken, or that is taken only because the user said so. */
export interface AsideRow {
  row: number;
  words: string;
  reason: LeftOutReason;
  /** Absent where it could not be an item. */
  taken?: boolean;
}

/** A word that names no option. One answer holds for its whole column. */
export interface UnknownWord {
  field: string;
  /** What the answers call it. */
  key: string;
  word: string;
  /** The first cell that has it, and how many do. */
  cell: string;
  count: number;
  options: { id: string; label: Text }[];
  /** It may stand for several options. */
  many: boolean;
  /** Options' ids with commas between, or '' for none. */
  answer?: string;
}

/** Nothing is taken from a schedule while it has one. */
export type Question = { text: Text } & (
  | { kind: 'column' | 'unit' | 'word' | 'total' | 'sheet' | 'empty' }
  | { kind: 'rows'; rows: number[] }
  | { kind: 'currency'; currency: string }
  | { kind: 'mark'; meanings: { decimalMark: ',' | '.'; value: string }[] }
);

export interface SchedulePreview {
  items: ScheduleItem[];
  /** Nothing but values, each understood: a cell, a row or a column that needs no preview. */
  plain: boolean;
  /** It has names as well as figures, so its rows stand by themselves. */
  whole: boolean;
  sheet?: string;
  sheets: string[];
  /** Those of a table or section lower down follow the first table's. */
  columns: ColumnPreview[];
  fields: { key: string; label: Text }[];
  asides: AsideRow[];
  words: UnknownWord[];
  questions: Question[];
  /** Cells that cannot be read. They keep their text, for the grid to mark. */
  faults: Text[];
  notes: Text[];
  /** Of the items' first amount, by currency. */
  totals: { currency: string; sum: string }[];
  /** The schedule's own total. */
  stated?: { cells: string; sum: string; currency: string; agrees: boolean };
}

const scheduleChoices = z.strictObject({
  ...tableChoices,
  /** By a row's number: whether it is an item. */
  rows: z.record(z.string().regex(/^\d{1,7}$/), z.boolean()).optional(),
  /** By an unknown word's key: its `answer`. */
  words: z.record(z.string().max(400), z.string().max(4000)).optional(),
  decimalMark: z.enum([',', '.']).optional(),
  /** Take the rows though the schedule's own total differs. */
  ignoresTotal: z.boolean().optional(),
});
export type ScheduleChoices = z.infer<typeof scheduleChoices>;

export const scheduleMethods = {
  /** Reads the items of a list input from a file, or from cells pasted at a field. It changes nothing. */
  'schedules.read': answers<SchedulePreview>()(
    z.strictObject({
      source: z.union([
        z.strictObject({ file: fileRefSchema }),
        z.strictObject({ pasted: z.string(), field: z.string().max(100) }),
      ]),
      product: z.string().max(100),
      start: z.string().max(100),
      /** In place of the edition that is in force on `start`. */
      fingerprint: z.string().max(64).optional(),
      currency: z.string().max(100),
      list: z.string().max(100),
      choices: scheduleChoices.default({}),
    }),
  ),
};
