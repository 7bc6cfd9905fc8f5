import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import type ExcelJS from 'exceljs';
import { PACKAGE_ROOT } from '../../main/storage/places.ts';
import { readTariff } from '../../main/tariffs/read-tariff.ts';
import { EditedWorkbook } from '../../main/tariffs/workbook/edited-workbook.ts';
import { editionFromWorkbook } from '../../main/tariffs/workbook/edition-from-workbook.ts';
import { exportWorkbook } from '../../main/tariffs/workbook/export-workbook.ts';
import { temporaryFolder } from '../support/folders.ts';

export async function exported(source, lang = 'en') {
  const { definition, ref } = readTariff(source);
  const path = join(temporaryFolder(), 'тариф.xlsx');
  await exportWorkbook(path, definition, ref.fingerprint, lang);
  return path;
}

/** With no `source`, as on a PC that has never had the product. */
export async function editionIn(path, source?, naming = {}) {
  const book = await EditedWorkbook.open(path, 'book.xlsx');
  return editionFromWorkbook(book, source && readTariff(source), { taken: [], ...naming });
}

/** Fills a row by its columns' headings, adding those that the sheet lacks. By default it is a new row. */
export function fillRow(sheet: ExcelJS.Worksheet, cells: object, number = sheet.actualRowCount + 1) {
  const header = sheet.getRow(1);
  for (const [heading, value] of Object.entries(cells)) {
    if (!header.values.includes(heading)) header.getCell(header.values.length).value = heading;
    sheet.getRow(number).getCell(header.values.indexOf(heading)).value = value;
  }
}

/** What the authoring guide says to type: each sheet's name with its table, headings first. */
export function guideEntries(lang: string): [string, string[][]][] {
  const guide = readFileSync(join(PACKAGE_ROOT, 'docs', `authoring.${lang}.md`), 'utf8');
  const cellsOf = (line: string) =>
    line
      .split(/(?<!\\)\|/)
      .slice(1, -1)
      .map((cell) => cell.replace(/[`\\]/g, '').trim());
  return [...guide.matchAll(/^### (.+)\n[^|]*((?:\|.*\n)+)/gm)].map(([, sheet, table]) => [
    sheet,
    table.trim().split('\n').toSpliced(1, 1).map(cellsOf),
  ]);
}

export function followGuide(book: ExcelJS.Workbook, lang: string) {
  for (const [index, [name, [headings, ...rows]]] of guideEntries(lang).entries()) {
    const sheet = book.getWorksheet(name);
    if (index === 0) {
      for (const [label, value] of rows) sheet.getCell(sheet.getColumn(2).values.indexOf(label), 3).value = value;
    } else if (String(sheet.getCell('A1').value).startsWith('table')) {
      sheet.getCell('B1').value = 'premiums';
      [headings, ...rows].forEach((cells, at) => (sheet.getRow(3 + at).values = ['', ...cells]));
    } else {
      for (const cells of rows) fillRow(sheet, Object.fromEntries(headings.map((heading, at) => [heading, cells[at]])));
    }
  }
}
