import type { TariffDefinition } from '../../../shared/tariffs/definition.ts';
import type { Lang } from '../../../shared/wording/text.ts';
import { writeWorkbook } from '../../spreadsheets/workbook-writer.ts';
import { tableGrids } from '../table-grid.ts';
import { addCover } from './cover.ts';
import { exampleCells } from './example-columns.ts';
import { SHOWN_ORDER } from './records/all-sheets.ts';
import { EXAMPLES } from './records/calculation-sheets.ts';
import { AXES, PARAMETERS } from './records/figure-sheets.ts';
import { addHelp, addProduct, addRecords } from './records/write-records.ts';
import { addBlankTable, addTable } from './tables/write-table.ts';

/** A whole edition. Its figures come first, since most workbooks are opened to change a rate. */
export function exportWorkbook(
  path: string,
  definition: TariffDefinition,
  fingerprint: string,
  lang: Lang,
): Promise<void> {
  return writeWorkbook(path, (book) => {
    addCover(book, { definition, fingerprint }, lang);
    for (const grid of tableGrids(definition)) addTable(book, definition, grid, lang);
    addRecords(book, PARAMETERS, PARAMETERS.list(definition), lang);
    addProduct(book, definition, lang);
    for (const sheet of SHOWN_ORDER.filter((each) => each !== PARAMETERS)) {
      const examples = sheet === EXAMPLES ? (definition.examples ?? []) : undefined;
      const extras = examples?.map((example) => exampleCells(definition, example, lang));
      addRecords(book, sheet, sheet.list(definition), lang, extras);
    }
    addBlankTable(book, lang);
    addHelp(book, lang);
  });
}

/** The same sheets with nothing in them, in the order in which a new product fills them. */
export function exportTemplate(path: string, lang: Lang): Promise<void> {
  return writeWorkbook(path, (book) => {
    addCover(book, undefined, lang);
    addProduct(book, undefined, lang);
    for (const sheet of SHOWN_ORDER) {
      addRecords(book, sheet, [], lang, sheet === EXAMPLES ? [] : undefined);
      if (sheet === AXES) addBlankTable(book, lang);
    }
    addHelp(book, lang);
  });
}
