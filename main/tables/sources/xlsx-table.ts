import { fold, quoted, type Lang } from '../../../shared/wording/text.ts';
import type { Area, Cell, Row } from '../../spreadsheets/cell.ts';
import { MAX_COLUMNS, MAX_SHEET_ROWS, tooManyRows, unusableFile } from '../../spreadsheets/limits.ts';
import { WorkbookReader, type SheetEntry } from '../../spreadsheets/workbook-reader.ts';
import { statedMeasure } from '../cells/stated-units.ts';
import { survey } from './survey.ts';
import { HEAD_ROWS, type HeaderScore, type Table, type TableRow, type TableSource } from './table.ts';

/** A sheet whose header names this many fields looks like a portfolio. */
const PORTFOLIO_SCORE = 3;
/** A longer sheet is read twice only if a text below its head speaks of a unit. */
const ALWAYS_SURVEYED_ROWS = 5000;

async function headOf(rows: AsyncGenerator<Row[]>): Promise<Row[]> {
  const head: Row[] = [];
  for await (const some of rows) {
    head.push(...some.slice(0, HEAD_ROWS - head.length));
    if (head.length === HEAD_ROWS) break;
  }
  return head;
}

/** A merged area's value is stored in its first cell only, though people read it as standing in all. */
async function* withMergedAreas(rows: AsyncGenerator<Row[]>, merged: Area[]): AsyncGenerator<TableRow[]> {
  const waiting = merged.toSorted((a, b) => b.top - a.top);
  let open: (Area & { value: Cell })[] = [];
  const cover = (row: TableRow): void => {
    open = open.filter(({ bottom }) => bottom >= row.number);
    for (let area = waiting.at(-1); area && area.top <= row.number; area = waiting.at(-1)) {
      waiting.pop();
      const value = area.top === row.number ? row.cells[area.left] : undefined;
      const overlaps = ({ left, right }: Area): boolean => left <= area.right && right >= area.left;
      if (value !== undefined && value !== '' && !open.some(overlaps)) open.push({ ...area, value });
    }
    for (const area of open) {
      const from = area.top === row.number ? area.left + 1 : area.left;
      for (let column = from; column <= Math.min(area.right, MAX_COLUMNS - 1); column++)
        (row.covered ??= new Map()).set(column, area);
    }
  };
  for await (const some of rows) {
    if (merged.length > 0) some.forEach(cover);
    yield some;
  }
}

function namedSheet(sheets: SheetEntry[], wanted: string, name: string): SheetEntry {
  const sheet = sheets.find((one) => one.name === wanted) ?? sheets.find((one) => fold(one.name) === fold(wanted));
  if (sheet) return sheet;
  const all = (lang: Lang): string => sheets.map((one) => quoted(one.name, lang)).join(', ');
  throw unusableFile('unknown-sheet', name, {
    ru: `в книге нет листа «${wanted}». Есть листы: ${all('ru')}.`,
    en: `it has no sheet “${wanted}”. Its sheets are ${all('en')}.`,
  });
}

/** Unless a sheet is named, takes the first visible one that looks like a portfolio. */
export async function openXlsx({ path, name, sheet: wanted }: TableSource, score: HeaderScore): Promise<Table> {
  const reader = await WorkbookReader.open(path, { name });
  try {
    const visible = reader.sheets.filter(({ hidden }) => !hidden);
    const scores: number[] = [];
    for (const one of visible) scores.push(visible.length > 1 ? score(await headOf(reader.rows(one))) : 0);
    const best = Math.max(...scores);
    const alike = visible.filter(
      (_, index) => (scores[index] ?? 0) >= Math.max(Math.min(PORTFOLIO_SCORE, Math.max(2, best)), best / 2),
    );
    const likeliest = alike[0] ?? visible[scores.indexOf(best)] ?? reader.sheets[0];
    const sheet = namedSheet(reader.sheets, wanted ?? likeliest?.name ?? '', name);

    const inHead = new Set((await headOf(reader.rows(sheet))).flatMap(({ cells }) => cells));
    const isNewUnit = (text: string): boolean => statedMeasure(text) !== undefined && !inHead.has(text);
    const { merged, hiddenColumns, rowCount, hasSought } = await reader.skim(sheet, isNewUnit);
    if (rowCount > MAX_SHEET_ROWS) throw tooManyRows(name, MAX_SHEET_ROWS);
    const rows = (): AsyncGenerator<TableRow[]> => withMergedAreas(reader.rows(sheet), merged);
    const names = (sheets: SheetEntry[]): string[] => sheets.map((one) => one.name);
    return {
      name,
      ...(hasSought || rowCount <= ALWAYS_SURVEYED_ROWS
        ? await survey(rows())
        : { head: await headOf(rows()), unitRows: [], rowCount }),
      from1904: reader.from1904,
      workbook: {
        sheet: sheet.name,
        sheets: names(visible),
        alike: names(alike.filter((one) => one !== sheet)),
        merged,
        hiddenColumns,
      },
      rows,
      close: () => reader.close(),
    };
  } catch (error) {
    reader.close();
    throw error;
  }
}
