import { z } from 'zod';
import type { Text } from '../wording/text.ts';

/**
 * `near` and `duplicate` stop the reading until they are settled. `unit` gives each row's currency or scale.
 * `result` is a column that an earlier run added.
 */
export type ColumnState = 'matched' | 'near' | 'duplicate' | 'unknown' | 'ignored' | 'unit' | 'result';

const unitSchema = z.strictObject({
  /** The power of ten: 3 for thousands. */
  scale: z.literal([0, 3, 6, 9, 12]),
  currency: z
    .string()
    .regex(/^[A-Z]{3}$/)
    .optional(),
});
export type ColumnUnit = z.infer<typeof unitSchema>;

export interface ColumnPreview {
  index: number;
  /** What corrections call it. */
  key: string;
  letter: string;
  name: string;
  state: ColumnState;
  /** The key of the field that it holds, or nearly matches. */
  field?: string;
  samples: Text[];
  /** Of a column of amounts. */
  unit?: ColumnUnit;
  /** Why its unit has to be chosen. */
  unitDoubt?: Text;
}

/** A column's number from 0. In a table lower down, `@` and that table's first row follow. */
const columnKey = z.string().regex(/^\d{1,4}(@\d{1,7})?$/);

/** What the user may say of any table. */
export const tableChoices = {
  sheet: z.string().max(255).optional(),
  /** A field's key, or null to leave the column out. */
  corrections: z.record(columnKey, z.string().max(300).nullable()).optional(),
  units: z.record(columnKey, unitSchema).optional(),
};
export type TableChoices = Omit<z.infer<z.ZodObject<typeof tableChoices>>, 'sheet'>;

/** Why a filled row is no item. A `group` carries the subtotal of the rows below it; a `part` is counted in another row. */
export type AsideKind = 'title' | 'header' | 'note' | 'total' | 'group' | 'part';
