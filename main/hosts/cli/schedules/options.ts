import type { Fields } from '../../../rating/read/scalars.ts';
import type { Tariff } from '../../../rating/tariff.ts';
import { usageError, type Command, type Invocation } from '../command.ts';
import { TABLE_OPTIONS } from '../tables/options.ts';

export const SCHEDULE_OPTIONS: NonNullable<Command['options']> = {
  rows: {
    value: 'LIST=SCHEDULE',
    help: {
      ru: 'Взять элементы списка из таблицы .csv, .tsv или .xlsx: --rows objects=перечень.xlsx',
      en: 'Take a list’s items from a .csv, .tsv or .xlsx: --rows objects=schedule.xlsx',
    },
  },
  sheet: { value: 'NAME', help: { ru: 'Лист книги с перечнем', en: 'The sheet that holds the schedule' } },
  ...TABLE_OPTIONS,
};

/** The request as `--rows` completes it. The reader of tables is loaded only then. */
export async function withSchedules<Request>(
  request: Request,
  invocation: Invocation,
  editionOf: (request: Fields) => Tariff,
): Promise<Request> {
  if (invocation.option('rows') !== undefined)
    return (await import('./with-rows.ts')).withRows(request, invocation, editionOf);
  const idle = Object.keys(SCHEDULE_OPTIONS).find((name) => invocation.option(name) !== undefined);
  if (!idle) return request;
  throw usageError({ ru: `--${idle} действует только вместе с --rows.`, en: `--${idle} goes only with --rows.` });
}
