// Column A of every sheet is hidden and says what the sheet holds, so sheets can be renamed and rows moved.

export const WORKBOOK_FORMAT = 2;
export const LABEL_COLUMN = 1;
export const FIRST_VALUE_COLUMN = 2;
export const MARK_COLUMN = { width: 2, hidden: true };

export const MARKS = {
  format: 'tariff-workbook',
  fingerprint: 'fingerprint',
  edition: 'edition',
  effectiveFrom: 'effectiveFrom',
  /** On a header row. The records are the rows below it. */
  sheet: (name: string): string => `sheet ${name}`,
  product: (key: string): string => `product ${key}`,
  /** On a row that only explains. What it said follows, so that an edit to it is noticed. */
  caption: 'caption',
  /** On the rows that hold a table's name and its headings. A sheet that the user adds has neither. */
  table: 'table',
  tableHeader: 'headings',
  /** On a sheet that is never read. */
  help: 'help',
};
