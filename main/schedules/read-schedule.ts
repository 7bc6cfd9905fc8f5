import type { ScheduleChoices, SchedulePreview } from '../../shared/schedules/api.ts';
import type { ListInput, TariffDefinition } from '../../shared/tariffs/definition.ts';
import { excerpt } from '../../shared/wording/text.ts';
import { unusable, UserError } from '../../shared/wording/user-error.ts';
import { MAX_LIST_ITEMS } from '../rating/read/inputs.ts';
import { statementsIn } from '../tables/columns/column-units.ts';
import { FieldFinder } from '../tables/columns/field-finder.ts';
import { headerScore } from '../tables/columns/header.ts';
import { Layouts } from '../tables/columns/layout.ts';
import { RowSorter, type SortedRow } from '../tables/rows/row-sorter.ts';
import { saysNotInsured } from '../tables/rows/row-words.ts';
import { openTable } from '../tables/sources/open-table.ts';
import { pastedTable } from '../tables/sources/pasted-table.ts';
import type { HeaderScore, Table, TableSource } from '../tables/sources/table.ts';
import { joinContinuations } from './continuations.ts';
import { setAsideRepeats } from './double-counting.ts';
import { decimalMarkIn, readEntries, type Entry } from './entries.ts';
import { jointTicks, scheduleFields } from './fields.ts';
import { inheritKinds, kindNamer } from './options.ts';
import { previewOf } from './preview.ts';
import { possibleHeadings, scheduleHeader } from './schedule-header.ts';

/** With its titles, groups and subtotals. */
const MAX_ROWS = MAX_LIST_ITEMS * 3;

export interface ScheduleOrder {
  /** A file, or cells pasted with the cursor in a field. */
  source: TableSource | { pasted: string; field: string };
  definition: TariffDefinition;
  list: string;
  /** The quote's. */
  currency: string;
  choices?: ScheduleChoices;
}

function tooManyRows(): UserError {
  return unusable('too-many-rows', {
    ru: `В перечне может быть не больше ${MAX_LIST_ITEMS} строк. Ничего не добавлено.`,
    en: `A schedule takes at most ${MAX_LIST_ITEMS} rows. Nothing was added.`,
  });
}

function listInput({ inputs }: TariffDefinition, id: string): ListInput {
  const lists = Object.entries(inputs).filter((entry): entry is [string, ListInput] => entry[1].type === 'list');
  const list = lists.find(([key]) => key === id)?.[1];
  if (list) return list;
  const known = lists.map(([key]) => key).join(', ');
  throw unusable('unknown-list', {
    ru: `У этого продукта нет списка «${excerpt(id)}». ${known ? `Есть: ${known}.` : 'Списков у него нет вовсе.'}`,
    en: `This product has no list “${excerpt(id)}”. ${known ? `It has: ${known}.` : 'It has no lists at all.'}`,
  });
}

/** Columns pasted beside rows that are already there must stay level with them, so a blank line is a blank item. */
function keepingPlaces(rows: SortedRow[], { first: layout }: Layouts, lineCount: number): SortedRow[] {
  const byNumber = new Map(rows.map((sorted) => [sorted.row.number, sorted]));
  const last = Math.min(lineCount, (rows.at(-1)?.row.number ?? 0) + MAX_LIST_ITEMS);
  if (last > MAX_ROWS) throw tooManyRows();
  return Array.from({ length: last }, (_, place): SortedRow => {
    const sorted = byNumber.get(place + 1) ?? { row: { number: place + 1, cells: [] }, kind: 'empty', layout };
    const isValue = sorted.kind === 'note' && statementsIn(sorted.row).length === 0;
    return place >= layout.header.last && (sorted.kind === 'empty' || isValue) ? { ...sorted, kind: 'item' } : sorted;
  });
}

/** What is hidden, struck or marked “sold” may or may not be meant. The user's word settles any row; `asked` keeps why. */
function settleRows(entries: Entry[], chosen: Record<string, boolean> = {}): void {
  for (const entry of entries) {
    const { row, kind } = entry;
    const doubt = row.struck ? 'struck' : row.hidden ? 'hidden' : saysNotInsured(row) && 'excluded';
    if (kind === 'item' && doubt) Object.assign(entry, { kind: doubt, doubted: true });
    const taken = chosen[row.number];
    if (taken === undefined || kind === 'empty') continue;
    const reason = entry.kind === 'item' ? 'chosen' : entry.kind;
    Object.assign(entry, { kind: taken ? 'item' : reason, asked: reason, doubted: false });
  }
}

async function read(
  table: Table & { lineCount?: number },
  finder: FieldFinder,
  order: ScheduleOrder,
): Promise<SchedulePreview> {
  const { source, currency, choices = {} } = order;
  if (table.rowCount > MAX_ROWS) throw tooManyRows();
  const cursor = 'pasted' in source ? source.field : undefined;
  const layouts = new Layouts(table, finder, choices, scheduleHeader(table, finder, cursor));
  const sorter = new RowSorter(layouts);
  let rows: SortedRow[] = [];
  for await (const some of table.rows()) rows.push(...sorter.push(some));
  rows.push(...sorter.push([], true));

  const { matched } = layouts.first;
  const isWhole =
    matched.length > 1 &&
    (matched.some(({ field }) => field.kind === 'text') ||
      matched.length >= Object.keys(listInput(order.definition, order.list).fields).length);
  if (table.lineCount !== undefined && !isWhole) rows = keepingPlaces(rows, layouts, table.lineCount);
  const entries = readEntries(table, rows, currency, choices.decimalMark ?? decimalMarkIn(rows));
  if (isWhole) joinContinuations(entries);
  const kindNamedBy = kindNamer(finder.fields);
  setAsideRepeats(entries, (entry) => kindNamedBy(entry) !== undefined, isWhole);
  settleRows(entries, choices.rows);
  const inheritsKinds = inheritKinds(entries, kindNamedBy);
  if (entries.filter(({ kind }) => kind === 'item').length > MAX_LIST_ITEMS) throw tooManyRows();
  return previewOf({ layouts, entries, currency, choices, isPasted: cursor !== undefined, isWhole, inheritsKinds });
}

/** Reads the items of a list input from a client's table, and says what has to be asked before they can be taken. */
export async function readSchedule(order: ScheduleOrder): Promise<SchedulePreview> {
  const { source, definition, list, choices = {} } = order;
  const finder = new FieldFinder(scheduleFields(definition, list, listInput(definition, list), choices.words ?? {}));
  const score: HeaderScore = (head) => headerScore(head, finder);
  const table =
    'pasted' in source
      ? pastedTable(source.pasted, score)
      : await openTable({ ...source, sheet: choices.sheet }, score);
  try {
    const joint = jointTicks(finder.fields, possibleHeadings(table));
    if (table.head.length > 0)
      return await read(table, joint.length > 0 ? new FieldFinder([...finder.fields, ...joint]) : finder, order);
    throw new UserError('nothing-pasted', {
      ru: 'В скопированном нет строк с данными.',
      en: 'What was copied has no rows of data.',
    });
  } finally {
    table.close();
  }
}
