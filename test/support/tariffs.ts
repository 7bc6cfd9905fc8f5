import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import ExcelJS from 'exceljs';
import { PACKAGE_ROOT, resourcePath } from '../../main/storage/places.ts';
import { checkTariff } from '../../main/tariffs/check/check-tariff.ts';
import { readTariff } from '../../main/tariffs/read-tariff.ts';
import type { TariffShelf } from '../../main/tariffs/tariff-shelf.ts';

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

export const bundledSource = (product: string, edition = '1') =>
  readFileSync(resourcePath('tariffs', `${product}${edition === '1' ? '' : `.${edition}`}.yaml`), 'utf8');

/** A tariff in `docs/examples`. */
export const sampleSource = (name: string) =>
  readFileSync(join(PACKAGE_ROOT, 'docs', 'examples', `${name}.yaml`), 'utf8');

/** The request of its first worked example. */
export function sampleRequest(name: string, inputs = {}, rest = {}) {
  const { product, examples } = readTariff(sampleSource(name)).definition;
  const { request } = examples[0];
  return { product, insured: { name: 'ООО «Пример»' }, ...request, inputs: { ...request.inputs, ...inputs }, ...rest };
}

/** The class table with so many activities. The added ones are `100.00`, `100.01` and so on, all of class C. */
export function withActivities(count: number) {
  const codes = Array.from(
    { length: count - 3 },
    (_, at) => `${100 + Math.floor(at / 100)}.${String(at % 100).padStart(2, '0')}`,
  );
  const options = codes.map(
    (code) => `      '${code}':\n        label: { ru: ${code} Прочая деятельность, en: ${code} Other work }\n`,
  );
  return changed(sampleSource('shapes/13-class-table'), {
    '\nclasses:': `${options.join('')}\nclasses:`,
    '  classRates:': `${codes.map((code) => `      '${code}': C\n`).join('')}  classRates:`,
  });
}

/** Replaces each piece of text, which must be there. */
export function changed(source: string, changes: Record<string, string>) {
  return Object.entries(changes).reduce((text, [from, to]) => {
    if (!text.includes(from)) throw new Error(`No ${from} in the tariff`);
    return text.replace(from, () => to);
  }, source);
}

export function findingsIn(source: string) {
  const { errors, warnings } = checkTariff(source);
  return [...errors, ...warnings];
}

/** The rest of the line that a finding points at. */
export const textAt = (source: string, { line, column }) => source.split('\n')[line - 1].slice(column - 1);

/** As a release did whose check let the file through. */
export function installUnchecked(source: string, shelf: TariffShelf) {
  const { definition, ref } = readTariff(source);
  const installation = { installedAt: '2026-12-01T09:30:00+03:00' };
  return shelf.put({ source, definition, fingerprint: ref.fingerprint, installation }, async () => {});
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
