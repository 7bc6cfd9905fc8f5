import { Decimal } from 'decimal.js';
import { LOOKS_LIKE_FORMULA } from '../../shared/wording/formula-like.ts';
import { excerpt } from '../../shared/wording/text.ts';
import { cellAddress, columnName, type Area, type Cell } from './cell.ts';
import { MAX_CELL_LENGTH, MAX_SHEET_ROWS } from './limits.ts';
import { SHORT_DATE, TEXT_FORMAT } from './number-formats.ts';
import { dateToSerial, EXCEL_DIGITS } from './stored-values.ts';
import { wraps, type Look, type Styles } from './styles.ts';
import { escapeCellText, escapeXml, SPREADSHEET_NAMESPACE, XML_DECLARATION } from './xml-text.ts';

export interface ColumnLayout {
  /** In characters. */
  width: number;
  /** For what the user will type there. */
  format?: string;
  hidden?: boolean;
  /** Below the frozen rows: a drop-down of cells on another sheet. Unless `strict`, other values may be typed too. */
  list?: { sheet: string; area: Area; strict: boolean };
  /** Below the frozen rows: shown while a cell is selected. */
  hint?: string;
}

export interface StyledCell {
  cell: Cell;
  look: Look;
  /** Of an empty or text cell, for what the user will type there. */
  format?: string;
}

export interface SheetLayout {
  name: string;
  columns?: ColumnLayout[];
  frozenRows?: number;
  frozenColumns?: number;
  /** How far below the last row the columns' lists and hints go. By default, to the end of the sheet. */
  spareRows?: number;
  /** Gives each row a height for its wrapped text, which LibreOffice does not work out on opening. */
  fitsRows?: boolean;
  /** Filter buttons on the last frozen row. */
  filter?: boolean;
  merged?: Area[];
  hidden?: boolean;
}

const MAX_HINT_LENGTH = 254;
const [LINE_POINTS, TITLE_LINES, MAX_LINES, WRAPPING_WASTE] = [15, 1.4, 12, 1.2];

const areaName = ({ top, left, bottom, right }: Area): string =>
  `${cellAddress(left, top)}:${cellAddress(right, bottom)}`;

export function cellXml({ cell, look, format: forTyping }: StyledCell, address: string, styles: Styles): string {
  const start = (style: number): string => `<c r="${address}"${style ? ` s="${style}"` : ''}`;
  const text = (words: string, format?: string): string =>
    `${start(styles.number(look, format, LOOKS_LIKE_FORMULA.test(words)))} t="inlineStr"><is><t xml:space="preserve">` +
    `${escapeCellText(words.length > MAX_CELL_LENGTH ? excerpt(words, MAX_CELL_LENGTH - 1) : words)}</t></is></c>`;

  if (cell === '') return look === 'plain' && !forTyping ? '' : `${start(styles.number(look, forTyping))}/>`;
  if (typeof cell === 'string') return text(cell, forTyping);
  if (typeof cell === 'boolean') return `${start(styles.number(look))} t="b"><v>${Number(cell)}</v></c>`;
  if (cell.kind === 'date') {
    const format = cell.format ?? (cell.time ? 'm/d/yy h:mm' : SHORT_DATE);
    if (cell.date < '1900-03-01') return text(cell.date);
    return `${start(styles.number(look, format))}><v>${dateToSerial(cell)}</v></c>`;
  }
  if (cell.kind !== 'number') return text(cell.shown);
  // As a number, it would lose its last digits the moment Excel opened it.
  if (cell.value.length > EXCEL_DIGITS && new Decimal(cell.value).sd() > EXCEL_DIGITS)
    return text(cell.value, TEXT_FORMAT);
  return `${start(styles.number(look, cell.format))}><v>${escapeXml(cell.value)}</v></c>`;
}

/** An estimate, in points. A spreadsheet fits the row again once it is edited. */
export function rowHeight(cells: StyledCell[], columns: ColumnLayout[]): number {
  const lines = cells.map(({ cell, look }, at) => {
    if (look === 'title') return TITLE_LINES;
    return typeof cell === 'string' && wraps(look)
      ? Math.ceil((cell.length * WRAPPING_WASTE) / (columns[at]?.width ?? 9))
      : 1;
  });
  return Math.min(MAX_LINES, Math.max(1, ...lines)) * LINE_POINTS;
}

export function sheetStart({ columns = [], frozenRows = 0, frozenColumns = 0 }: SheetLayout, styles: Styles): string {
  const splits = (frozenColumns ? ` xSplit="${frozenColumns}"` : '') + (frozenRows ? ` ySplit="${frozenRows}"` : '');
  const active = frozenRows ? (frozenColumns ? 'bottomRight' : 'bottomLeft') : 'topRight';
  const pane =
    splits &&
    `<pane${splits} topLeftCell="${cellAddress(frozenColumns, frozenRows + 1)}" activePane="${active}" state="frozen"/>`;
  // Otherwise the cursor starts in the hidden column, and the first keystroke lands there.
  const first = cellAddress(Math.max(1, frozenColumns), frozenRows + 1);
  const selection = columns[0]?.hidden
    ? `<selection${splits && ` pane="${active}"`} activeCell="${first}" sqref="${first}"/>`
    : '';
  const widths = columns.map(
    ({ width, format, hidden }, index) =>
      `<col min="${index + 1}" max="${index + 1}" width="${width}" style="${styles.number('plain', format)}"${hidden ? ' hidden="1"' : ''} customWidth="1"/>`,
  );
  return (
    `${XML_DECLARATION}<worksheet xmlns="${SPREADSHEET_NAMESPACE}">` +
    `<sheetViews><sheetView workbookViewId="0">${pane}${selection}</sheetView></sheetViews>` +
    `${widths.length > 0 ? `<cols>${widths.join('')}</cols>` : ''}<sheetData>`
  );
}

function validationXml({ list, hint }: ColumnLayout, area: Area): string[] {
  if (!list && !hint) return [];
  const prompt = hint ? ` showInputMessage="1" prompt="${escapeCellText(excerpt(hint, MAX_HINT_LENGTH))}"` : '';
  const start = `<dataValidation allowBlank="1"${prompt} sqref="${areaName(area)}"`;
  if (!list) return [`${start}/>`];
  const { top, left, bottom, right } = list.area;
  const source = `'${list.sheet.replaceAll("'", "''")}'!$${columnName(left)}$${top}:$${columnName(right)}$${bottom}`;
  return [
    `${start} type="list" showErrorMessage="${Number(list.strict)}"><formula1>${escapeXml(source)}</formula1></dataValidation>`,
  ];
}

export function sheetEnd(layout: SheetLayout, lastRow: number): string {
  const { columns = [], frozenRows = 0, spareRows = MAX_SHEET_ROWS, filter, merged = [] } = layout;
  const bottom = Math.min(lastRow + spareRows, MAX_SHEET_ROWS);
  const filtered = { top: frozenRows, left: 0, bottom: Math.max(lastRow, frozenRows), right: columns.length - 1 };
  const validations = columns.flatMap((column, index) =>
    validationXml(column, { top: frozenRows + 1, left: index, bottom, right: index }),
  );
  return [
    '</sheetData>',
    filter && frozenRows > 0 && columns.length > 0 ? `<autoFilter ref="${areaName(filtered)}"/>` : '',
    merged.length > 0
      ? `<mergeCells>${merged.map((area) => `<mergeCell ref="${areaName(area)}"/>`).join('')}</mergeCells>`
      : '',
    validations.length > 0
      ? `<dataValidations count="${validations.length}">${validations.join('')}</dataValidations>`
      : '',
    '</worksheet>',
  ].join('');
}
