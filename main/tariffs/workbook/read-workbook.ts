import type { TariffDefinition } from '../../../shared/tariffs/definition.ts';
import { tariffSchema } from '../../../shared/tariffs/tariff-schema.ts';
import type { Text } from '../../../shared/wording/text.ts';
import type { Sheet } from '../../spreadsheets/workbook-reader.ts';
import { undoCapitals } from './capitals.ts';
import { isAsExported, isCaptionRow } from './captions.ts';
import { rowsOf, type EditedWorkbook, type SheetRow } from './edited-workbook.ts';
import { exampleColumns } from './example-columns.ts';
import { FAULT_WORDS } from './fault-words.ts';
import { MARKS } from './layout.ts';
import { wordsIn } from './read-figure.ts';
import { Reading } from './reading.ts';
import { READING_ORDER } from './records/all-sheets.ts';
import { EXAMPLES } from './records/calculation-sheets.ts';
import { fieldNames, fieldPath } from './records/form-sheets.ts';
import { readProduct, readRecords } from './records/read-records.ts';
import { readTables } from './tables/read-tables.ts';
import { optionNames } from './tables/table-keys.ts';
import type { Branch, Origin, TariffTree } from './tariff-tree.ts';

/** Something that stops no edition, but that its author should know. */
export interface Remark extends Origin {
  code: string;
  text: Text;
}

export interface WorkbookTariff {
  tree: TariffTree;
  /** With its keys in a file's order. It has no `edition` or `effectiveFrom` yet, and has not been checked. */
  value: Branch;
  remarks: Remark[];
}

const COVER_MARKS = [MARKS.edition, MARKS.effectiveFrom];
const OWN_MARK = new RegExp(
  `^(${[MARKS.format, MARKS.fingerprint, MARKS.caption, MARKS.table, MARKS.tableHeader].join('|')})\\b|^(sheet|product) `,
);

const markOf = ({ cells }: Pick<SheetRow, 'cells'>): string => wordsIn(cells[0]);
const hasMark = ({ rows }: Sheet, mark: RegExp): boolean => rows.slice(0, 20).some((row) => mark.test(markOf(row)));

/** An edited caption is a fault. Anything else that no sheet has read may be the user's own workings. */
function leftOver(reading: Reading, sheet: Sheet): Remark[] {
  const unread = rowsOf(sheet).flatMap((row) => {
    if (COVER_MARKS.includes(markOf(row))) return [];
    const columns = reading
      .left(row, OWN_MARK.test(markOf(row)) ? 1 : 0)
      .filter((column) => !isAsExported(row, column));
    if (isCaptionRow(row) && columns[0] === 1) return reading.book.fault(row, 1, FAULT_WORDS.caption) ?? [];
    return columns.map((column) => ({ row, column }));
  });
  return unread
    .slice(0, 1)
    .map((first) => ({ ...first, code: 'not-read', text: FAULT_WORDS.unread(unread.length - 1) }));
}

/** Items are numbered by the headings, which may skip a number. */
function closeGaps(tree: TariffTree): void {
  for (const index of tree.keysAt(['examples'])) {
    const path = ['examples', Number(index), 'request', 'inputs'];
    const inputs = Object.entries(tree.at(path) ?? {}).map(([id, value]) => [
      id,
      Array.isArray(value) ? value.flat(0) : value,
    ]);
    tree.set(path, Object.fromEntries(inputs) as Branch);
  }
}

/** A choice's default may be given by its label, which is known only once the options are read. */
function nameDefaults(reading: Reading): void {
  const { tree } = reading;
  for (const name of fieldNames(tree, ['choice', 'choices'])) {
    for (const path of ['default', 'nothing'].map((key) => [...fieldPath(name), key])) {
      const typed = tree.wordAt(path);
      if (typed) tree.set(path, optionNames(reading, name).read(typed) ?? typed);
    }
  }
}

/** Reads a workbook that holds a whole tariff. Faults are left with the workbook. */
export function readWorkbookTariff(book: EditedWorkbook, base?: TariffDefinition): WorkbookTariff {
  const reading = new Reading(book, base);
  const { tree, untranslated } = reading;
  readProduct(reading);
  for (const sheet of READING_ORDER) readRecords(reading, sheet);
  readRecords(reading, EXAMPLES, exampleColumns(reading));
  closeGaps(tree);
  nameDefaults(reading);
  undoCapitals(tree, reading.formulas);
  const sheets = book.sheets.filter((sheet) => !hasMark(sheet, new RegExp(`^${MARKS.help}$`)));
  readTables(
    reading,
    sheets.filter((sheet) => !hasMark(sheet, new RegExp(`^(sheet|product|${MARKS.format}) `))),
  );

  const remarks = [
    ...sheets.flatMap((sheet) => leftOver(reading, sheet)),
    ...untranslated.slice(0, 1).map((first) => ({
      ...first,
      code: 'missing-translation',
      text: FAULT_WORDS.untranslated(untranslated.length - 1),
    })),
  ];
  const entries = Object.keys(tariffSchema.shape).flatMap((key) => (tree.at([key]) ? [[key, tree.at([key])]] : []));
  return { tree, value: Object.fromEntries(entries) as Branch, remarks };
}
