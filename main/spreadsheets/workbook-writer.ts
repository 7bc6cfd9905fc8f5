import { constants, deflateRawSync } from 'node:zlib';
import { Zip, ZipPassThrough } from 'fflate';
import { showNumber } from '../../shared/formats/show-number.ts';
import { unusable, UserError } from '../../shared/wording/user-error.ts';
import { writeInPieces, type Append } from '../storage/write-file.ts';
import { cellAddress, type Cell } from './cell.ts';
import { MAX_SHEET_ROWS } from './limits.ts';
import { cellXml, rowHeight, sheetEnd, sheetStart, type SheetLayout, type StyledCell } from './sheet-xml.ts';
import { Styles, type Look } from './styles.ts';
import { escapeCellText, SPREADSHEET_NAMESPACE, XML_DECLARATION } from './xml-text.ts';

const FLUSH_LENGTH = 256 * 1024;
const MAX_SHEET_NAME = 31;
const RELATIONSHIPS = 'http://schemas.openxmlformats.org/officeDocument/2006/relationships';
const CONTENT_TYPE = 'application/vnd.openxmlformats-officedocument.spreadsheetml';

export type OutputCell = Cell | StyledCell;

/** Compresses with Node's zlib, a block at a time: flushed blocks join into one stream. */
class DeflatedPart extends ZipPassThrough {
  override compression = 8;

  protected override process(chunk: Uint8Array, final: boolean): void {
    const finishFlush = final ? constants.Z_FINISH : constants.Z_SYNC_FLUSH;
    this.ondata(null, deflateRawSync(chunk, { level: 4, finishFlush }), final);
  }
}

function relationshipsXml(targets: [type: string, target: string][]): string {
  const items = targets.map(
    ([type, target], index) =>
      `<Relationship Id="rId${index + 1}" Type="${RELATIONSHIPS}/${type}" Target="${target}"/>`,
  );
  return `${XML_DECLARATION}<Relationships xmlns="http://schemas.openxmlformats.org/package/2006/relationships">${items.join('')}</Relationships>`;
}

function sheetFull(): UserError {
  return unusable('too-many-rows', {
    ru: `На листе Excel помещается не более ${showNumber(MAX_SHEET_ROWS, 'ru')} строк. Выгрузите меньше строк.`,
    en: `An Excel sheet holds at most ${showNumber(MAX_SHEET_ROWS, 'en')} rows. Write fewer rows.`,
  });
}

/** Writes sheets one after another and rows in order, keeping none of them in memory. It never writes a formula. */
export class WorkbookWriter {
  readonly #zip: Zip;
  readonly #styles = new Styles();
  readonly #sheets: SheetLayout[] = [];
  #open: { part: DeflatedPart; layout: SheetLayout } | undefined;
  #pending = '';
  #lastRow = 0;

  constructor(append: Append) {
    this.#zip = new Zip((error, bytes) => {
      if (error) throw error;
      append(bytes);
    });
  }

  /** Returns the sheet's name, which is cut and cleaned to what Excel allows, and made unique. */
  startSheet(wanted: SheetLayout): string {
    this.#endSheet();
    const layout = { ...wanted, name: this.#freeName(wanted.name) };
    this.#sheets.push(layout);
    this.#open = { part: this.#addPart(`xl/worksheets/sheet${this.#sheets.length}.xml`), layout };
    this.#pending = sheetStart(layout, this.#styles);
    this.#lastRow = 0;
    return layout.name;
  }

  /** Adds the next row, or a later one. A number of over 15 digits is written as text, so that it keeps them all. */
  addRow(
    cells: readonly OutputCell[],
    { look = 'plain', number = this.#lastRow + 1 }: { look?: Look; number?: number } = {},
  ): void {
    if (!this.#open || number <= this.#lastRow) throw new Error('Rows go into a started sheet, in order');
    if (number > MAX_SHEET_ROWS) throw sheetFull();
    const { columns = [], fitsRows } = this.#open.layout;
    // Text that wraps in a hidden column would make its row very tall.
    const styled = cells.map((given, column): StyledCell =>
      typeof given === 'object' && 'look' in given
        ? given
        : { cell: given, look: columns[column]?.hidden ? 'plain' : look },
    );
    let xml = `<row r="${number}"${fitsRows ? ` ht="${rowHeight(styled, columns)}"` : ''}>`;
    styled.forEach((cell, column) => (xml += cellXml(cell, cellAddress(column, number), this.#styles)));
    this.#lastRow = number;
    this.#pending += `${xml}</row>`;
    if (this.#pending.length < FLUSH_LENGTH) return;
    this.#open.part.push(Buffer.from(this.#pending));
    this.#pending = '';
  }

  finish(): void {
    this.#endSheet();
    const parts = this.#sheets.map((_, index) => `worksheets/sheet${index + 1}.xml`);
    const sheets = this.#sheets.map(
      ({ name, hidden }, index) =>
        `<sheet name="${escapeCellText(name)}" sheetId="${index + 1}"${hidden ? ' state="hidden"' : ''} r:id="rId${index + 1}"/>`,
    );
    const firstShown = this.#sheets.findIndex(({ hidden }) => !hidden);
    const override = (part: string, type: string): string =>
      `<Override PartName="/xl/${part}" ContentType="${CONTENT_TYPE}.${type}+xml"/>`;
    const contents = {
      'xl/workbook.xml':
        `${XML_DECLARATION}<workbook xmlns="${SPREADSHEET_NAMESPACE}" xmlns:r="${RELATIONSHIPS}">` +
        `<bookViews><workbookView activeTab="${Math.max(0, firstShown)}"/></bookViews>` +
        `<sheets>${sheets.join('')}</sheets></workbook>`,
      'xl/styles.xml': this.#styles.xml(),
      'xl/_rels/workbook.xml.rels': relationshipsXml([
        ...parts.map((part): [string, string] => ['worksheet', part]),
        ['styles', 'styles.xml'],
      ]),
      '_rels/.rels': relationshipsXml([['officeDocument', 'xl/workbook.xml']]),
      '[Content_Types].xml':
        `${XML_DECLARATION}<Types xmlns="http://schemas.openxmlformats.org/package/2006/content-types">` +
        '<Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/>' +
        '<Default Extension="xml" ContentType="application/xml"/>' +
        `${override('workbook.xml', 'sheet.main')}${override('styles.xml', 'styles')}` +
        `${parts.map((part) => override(part, 'worksheet')).join('')}</Types>`,
    };
    for (const [name, xml] of Object.entries(contents)) this.#addPart(name).push(Buffer.from(xml), true);
    this.#zip.end();
  }

  #addPart(name: string): DeflatedPart {
    const part = new DeflatedPart(name);
    this.#zip.add(part);
    return part;
  }

  #endSheet(): void {
    this.#open?.part.push(Buffer.from(this.#pending + sheetEnd(this.#open.layout, this.#lastRow)), true);
    this.#open = undefined;
  }

  #freeName(wanted: string): string {
    const clean = wanted.replace(/[\\/?*:[\]\s]+/g, ' ');
    for (let copy = 1; ; copy++) {
      const suffix = copy === 1 ? '' : ` (${copy})`;
      const stem = clean.slice(0, MAX_SHEET_NAME - suffix.length).replace(/^[' ]+|[' ]+$/g, '');
      const name = `${stem.toWellFormed() || '_'}${suffix}`;
      if (!this.#sheets.some((sheet) => sheet.name.toLowerCase() === name.toLowerCase())) return name;
    }
  }
}

/** Writes a workbook whole or not at all. */
export function writeWorkbook<Outcome>(
  path: string,
  fill: (book: WorkbookWriter) => Outcome | Promise<Outcome>,
): Promise<Outcome> {
  return writeInPieces(path, async (append) => {
    const book = new WorkbookWriter(append);
    const outcome = await fill(book);
    book.finish();
    return outcome;
  });
}
