import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import ExcelJS from 'exceljs';
import { PACKAGE_ROOT, resourcePath } from '../../main/storage/places.ts';

/** The product that the authoring guide builds. */
export const EXHIBITION_FILE = join(PACKAGE_ROOT, 'docs', 'examples', 'exhibition.yaml');
export const EXHIBITION = readFileSync(EXHIBITION_FILE, 'utf8');

/** 10 000 000 × 0.20% × 1.5 = 30 000. */
export const exhibitionRequest = (inputs = {}, rest = {}) => ({
  product: 'exhibition',
  insured: { name: 'ООО «Пример»' },
  start: '2028-03-01',
  end: '2028-03-10',
  inputs: { sumInsured: '10000000', exhibits: 'machinery', venue: 'hall', ...inputs },
  ...rest,
});

export const bundledSource = (product: string) => readFileSync(resourcePath('tariffs', `${product}.yaml`), 'utf8');

/** Replaces each piece of text, which must be there. */
export function changed(source: string, changes: Record<string, string>) {
  return Object.entries(changes).reduce((text, [from, to]) => {
    if (!text.includes(from)) throw new Error(`No ${from} in the tariff`);
    return text.replace(from, () => to);
  }, source);
}

/** A later edition of the exhibition tariff, with no worked examples to keep true. */
export function exhibitionEdition(edition: string, from: string, changes: Record<string, string> = {}) {
  const named = { 'edition: 2027-1': `edition: ${edition}`, 'From: 2027-01-01': `From: ${from}` };
  return changed(EXHIBITION.slice(0, EXHIBITION.indexOf('examples:')), { ...named, ...changes });
}

/** Edits a workbook in place with another library, as a spreadsheet program would. Cells are `Sheet!C5`. */
export async function editWorkbook(
  path: string,
  cells: Record<string, unknown>,
  edit?: (book: ExcelJS.Workbook) => void,
) {
  const book = await new ExcelJS.Workbook().xlsx.readFile(path);
  edit?.(book);
  for (const [place, content] of Object.entries(cells)) {
    const [sheet, address] = place.split('!');
    const cell = book.getWorksheet(sheet).getCell(address);
    if (Array.isArray(content)) [cell.value, cell.style] = [content[0], { numFmt: content[1] }];
    else cell.value = content;
  }
  await book.xlsx.writeFile(path);
}
