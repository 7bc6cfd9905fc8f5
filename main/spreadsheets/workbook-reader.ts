import { MEGABYTE } from '../storage/read-file.ts';
import { columnOf, type Area, type Row } from './cell.ts';
import { isZipped, otherFormat } from './file-kind.ts';
import { damagedWorkbook, MAX_UNPACKED_BYTES } from './limits.ts';
import { BUILT_IN_FORMATS, isDateFormat } from './number-formats.ts';
import { SheetListener, type CellFormat, type WorkbookFacts } from './sheet-listener.ts';
import { XlsxPackage } from './xlsx-package.ts';
import { isOn, unescapeCellText } from './xml-text.ts';

const SMALL_WORKBOOK_BYTES = 32 * MEGABYTE;
const SMALL_WORKBOOK_CELLS = 5_000_000;
const MERGE = /<(?:\w+:)?mergeCell\s+ref=["']([A-Z]{1,3})(\d{1,7}):([A-Z]{1,3})(\d{1,7})["']/g;
const ROW = /<(?:\w+:)?row(?:\s+r=["'](\d+)["'])?(?:\s[^>]*[^/>]|\s)?>/g;
const INLINE_TEXT = /<(?:\w+:)?t(?:\s[^>]*)?>([^<]+)/g;
const HIDDEN_COLUMNS = /<(?:\w+:)?col\s[^>]*(?:hidden=["'](?:1|true)|width=["']0)["'][^>]*>/g;
const MAX_SKIMMED_TEXT = 4096;

export interface Skimmed {
  merged: Area[];
  hiddenColumns: Pick<Area, 'left' | 'right'>[];
  rowCount: number;
  /** Whether the sheet may hold a text that was sought. */
  hasSought: boolean;
}

export interface SheetEntry {
  name: string;
  hidden: boolean;
  part: string;
}

export interface ReadOptions {
  /** What messages call the file; its path by default. */
  name?: string;
  maxUnpackedBytes?: number;
}

async function readStrings(xlsx: XlsxPackage, part: string): Promise<string[]> {
  const strings: string[] = [];
  let string = '';
  let inText = false;
  let inPhonetic = false;
  await xlsx.parse(part, {
    open(tag) {
      if (tag === 'rPh') inPhonetic = true;
      inText = tag === 't' && !inPhonetic;
    },
    text(text) {
      if (inText) string += text;
    },
    close(tag) {
      inText = false;
      if (tag === 'rPh') inPhonetic = false;
      if (tag !== 'si') return;
      strings.push(unescapeCellText(string));
      string = '';
    },
  });
  return strings;
}

async function readFormats(xlsx: XlsxPackage, part: string): Promise<(CellFormat | undefined)[]> {
  const codes = new Map(BUILT_IN_FORMATS);
  const styles: { id: number; font: number; indent: number }[] = [];
  const struckFonts: boolean[] = [];
  let list: string | undefined;
  await xlsx.parse(part, {
    open(tag, { numFmtId = '0', formatCode = '', fontId = '0', indent = '0', val = '1' }) {
      const style = styles.at(-1);
      if (tag === 'numFmts' || tag === 'cellXfs' || tag === 'fonts') list = tag;
      else if (list === 'numFmts' && tag === 'numFmt') codes.set(Number(numFmtId), formatCode.slice(0, 255));
      else if (list === 'fonts' && tag === 'font') struckFonts.push(false);
      else if (list === 'fonts' && tag === 'strike') struckFonts[struckFonts.length - 1] = isOn(val);
      else if (list === 'cellXfs' && tag === 'xf')
        styles.push({ id: Number(numFmtId), font: Number(fontId), indent: 0 });
      else if (list === 'cellXfs' && tag === 'alignment' && style) style.indent = Number(indent) || 0;
    },
    close(tag) {
      if (tag === list) list = undefined;
    },
  });
  const formats = new Map<number, Pick<CellFormat, 'code' | 'isDate'>>();
  for (const [id, code] of codes)
    if (!/^(general)?$/i.test(code)) formats.set(id, { code, isDate: isDateFormat(code) });
  return styles.map(({ id, font, indent }) => ({
    isDate: false,
    ...formats.get(id),
    indent,
    struck: struckFonts[font] ?? false,
  }));
}

/** Reads an XLSX a chunk at a time, taking numbers from their stored digits. Every fault is a `UserError`. */
export class WorkbookReader {
  readonly sheets: SheetEntry[] = [];
  readonly #xlsx: XlsxPackage;
  readonly #facts: WorkbookFacts;

  private constructor(xlsx: XlsxPackage) {
    this.#xlsx = xlsx;
    this.#facts = { name: xlsx.name, strings: [], formats: [], from1904: false, calculatesOnOpening: false };
  }

  static async open(
    path: string,
    { name = path, maxUnpackedBytes = MAX_UNPACKED_BYTES }: ReadOptions = {},
  ): Promise<WorkbookReader> {
    if (!isZipped(path, name)) throw damagedWorkbook(name);
    const reader = new WorkbookReader(await XlsxPackage.open(path, name, maxUnpackedBytes));
    try {
      await reader.#readContents();
      return reader;
    } catch (error) {
      reader.close();
      throw error;
    }
  }

  /** Serial dates count from 1904, as on old Macs. */
  get from1904(): boolean {
    return this.#facts.from1904;
  }

  /** The rows that hold anything, in order, some at a time. */
  async *rows({ part }: SheetEntry): AsyncGenerator<Row[]> {
    const listener = new SheetListener(this.#facts);
    const steps = this.#xlsx.parseInSteps(part, listener);
    try {
      while (!(await steps.next()).done) yield listener.takeRows();
    } finally {
      await steps.return(undefined);
    }
  }

  /** Merged areas stand after a sheet's rows, so this skims the sheet without parsing it, counting rows on the way. */
  async skim({ part }: SheetEntry, isSought: (text: string) => boolean = () => false): Promise<Skimmed> {
    const skimmed: Skimmed = {
      merged: [],
      hiddenColumns: [],
      rowCount: 0,
      hasSought: this.#facts.strings.some(isSought),
    };
    let unfinished = '';
    let lastRow: string | undefined;
    for await (const chunk of this.#xlsx.text(part)) {
      const text = unfinished + chunk;
      // Cut before a tag, so that a text stays with the tag that opens it.
      const end =
        text.endsWith('>') && /<\/[^<]*$/.test(text.slice(-40)) ? text.length : Math.max(0, text.lastIndexOf('<'));
      const tags = text.slice(0, end);
      unfinished = text.slice(end, end + MAX_SKIMMED_TEXT);
      for (const [, number] of tags.matchAll(ROW)) {
        if (number === undefined || number !== lastRow) skimmed.rowCount++;
        lastRow = number;
      }
      for (const [, words = ''] of skimmed.hasSought ? [] : tags.matchAll(INLINE_TEXT))
        skimmed.hasSought ||= words.includes('&#') || isSought(words);
      for (const [tag] of tags.matchAll(HIDDEN_COLUMNS)) {
        const bound = (name: string): number => Number(new RegExp(`\\s${name}=["'](\\d+)`).exec(tag)?.[1]) - 1;
        skimmed.hiddenColumns.push({ left: bound('min'), right: bound('max') });
      }
      if (!tags.includes('mergeCell')) continue;
      for (const [, left = '', top, right = '', bottom] of tags.matchAll(MERGE)) {
        skimmed.merged.push({ top: Number(top), left: columnOf(left), bottom: Number(bottom), right: columnOf(right) });
      }
    }
    return skimmed;
  }

  close(): void {
    this.#xlsx.close();
  }

  async #readContents(): Promise<void> {
    const xlsx = this.#xlsx;
    const facts = this.#facts;
    if (xlsx.has('content.xml'))
      throw otherFormat(xlsx.name, { ru: 'документ OpenDocument', en: 'an OpenDocument file' });
    if (xlsx.has('xl/workbook.bin'))
      throw otherFormat(xlsx.name, { ru: 'двоичная книга (.xlsb)', en: 'a binary workbook (.xlsb)' });
    const main = (await xlsx.relationships('')).find(({ type }) => type === 'officeDocument');
    if (!main) throw damagedWorkbook(xlsx.name);
    const related = await xlsx.relationships(main.part);
    const worksheets = new Map(related.filter(({ type }) => type === 'worksheet').map(({ id, part }) => [id, part]));

    await xlsx.parse(main.part, {
      open: (tag, attributes) => {
        if (tag === 'workbookPr') facts.from1904 ||= isOn(attributes.date1904);
        if (tag === 'calcPr') facts.calculatesOnOpening = isOn(attributes.fullCalcOnLoad);
        if (tag !== 'sheet') return;
        const id = Object.entries(attributes).find(([key]) => key.endsWith(':id'))?.[1] ?? '';
        const part = worksheets.get(id);
        const { name = '', state = 'visible' } = attributes;
        if (part) this.sheets.push({ name: unescapeCellText(name), hidden: state !== 'visible', part });
      },
    });
    // One part under many names would be unpacked many times over.
    const parts = new Set(this.sheets.map(({ part }) => part.toLowerCase()));
    if (parts.size === 0 || parts.size < this.sheets.length) throw damagedWorkbook(xlsx.name);

    const partOf = (wanted: string): string | undefined =>
      related.find(({ type, part }) => type === wanted && xlsx.has(part))?.part;
    const [strings, styles] = [partOf('sharedStrings'), partOf('styles')];
    if (strings) facts.strings = await readStrings(xlsx, strings);
    if (styles) facts.formats = await readFormats(xlsx, styles);
  }
}

export interface Sheet {
  name: string;
  hidden: boolean;
  /** Only those that hold anything. */
  rows: Row[];
}

/** Reads the whole of a small workbook: 32 MB unpacked, unless the options say otherwise. */
export async function readWorkbook(path: string, options: ReadOptions = {}): Promise<Sheet[]> {
  const reader = await WorkbookReader.open(path, { maxUnpackedBytes: SMALL_WORKBOOK_BYTES, ...options });
  try {
    const sheets: Sheet[] = [];
    let cellCount = 0;
    for (const entry of reader.sheets) {
      const rows: Row[] = [];
      for await (const some of reader.rows(entry)) {
        rows.push(...some);
        cellCount += some.reduce((count, { cells }) => count + cells.length, 0);
        if (cellCount > SMALL_WORKBOOK_CELLS) throw damagedWorkbook(options.name ?? path);
      }
      sheets.push({ name: entry.name, hidden: entry.hidden, rows });
    }
    return sheets;
  } finally {
    reader.close();
  }
}
