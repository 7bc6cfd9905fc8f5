import type { AxisDefinition, TariffDefinition } from '../../../../shared/tariffs/definition.ts';
import { BLANK_CELL } from '../../../../shared/tariffs/keywords.ts';
import { PLAIN_DECIMAL } from '../../../../shared/tariffs/range.ts';
import { optionsNamed, rowAxes, splitRowKey } from '../../../../shared/tariffs/table-keys.ts';
import type { Lang } from '../../../../shared/wording/text.ts';
import type { Cell } from '../../../spreadsheets/cell.ts';
import { TEXT_FORMAT } from '../../../spreadsheets/number-formats.ts';
import type { OutputCell, WorkbookWriter } from '../../../spreadsheets/workbook-writer.ts';
import type { TableGrid } from '../../table-grid.ts';
import { UNIT_NAMES } from '../../unit-names.ts';
import { captionMark, captionRow } from '../captions.ts';
import { MARK_COLUMN, MARKS } from '../layout.ts';
import { OptionNames } from '../option-names.ts';
import { figureCell } from '../read-figure.ts';
import { SHEET_WORDS as WORDS } from '../sheet-words.ts';

const HEADER_ROWS = 4;
const BLANK_TABLE = { rows: 8, columns: 4 };

const textCell = (cell: Cell, look: 'wrapped' | 'header' | 'editable' | 'muted'): OutputCell => ({
  cell,
  look,
  format: TEXT_FORMAT,
});

function keyWriter(definition: TariffDefinition, { options }: AxisDefinition, lang: Lang): (key: string) => Cell {
  const names = options === undefined ? undefined : new OptionNames(optionsNamed(definition, options));
  return (key) => {
    if (names) return names.shown(key, lang);
    if (PLAIN_DECIMAL.test(key)) return figureCell(key);
    return lang === 'ru' ? key.replace(',', ';').replaceAll('.', ',') : key;
  };
}

export function addTable(book: WorkbookWriter, definition: TariffDefinition, grid: TableGrid, lang: Lang): void {
  const { id, table, rows, columns, cells } = grid;
  const [axes, { column, gives }] = [rowAxes(table), table];
  const classes = gives === undefined ? undefined : new OptionNames(optionsNamed(definition, gives));
  const width = column && !column.options && !classes ? 10 : 24;
  book.startSheet({
    name: table.label[lang],
    fitsRows: true,
    columns: [
      MARK_COLUMN,
      ...axes.map(({ options }) => ({ width: options && axes.length === 1 ? 60 : 26, format: TEXT_FORMAT })),
      ...(column ? columns : [table]).map(() => ({ width })),
    ],
    frozenRows: HEADER_ROWS,
    frozenColumns: 1 + axes.length,
  });
  const unit = table.unit ? UNIT_NAMES[table.unit][lang] : '';
  const captions = [...axes.map(({ label }) => label[lang]), ...(column ? [] : [WORDS.value[lang]])];
  book.addRow(captionRow([table.label[lang]]), { look: 'title' });
  book.addRow([captionMark([unit], MARKS.table), id, unit], { look: 'muted' });
  book.addRow(captionRow([...axes.map(() => ''), column?.label[lang] ?? '']), { look: 'bold' });
  const keys = column ? columns.map(({ key }) => key).map(keyWriter(definition, column, lang)) : [];
  book.addRow([
    captionMark(captions, MARKS.tableHeader),
    ...[...captions, ...keys].map((cell) => textCell(cell, 'header')),
  ]);

  const writers = axes.map((axis) => keyWriter(definition, axis, lang));
  const shown = (value: string): Cell =>
    value === BLANK_CELL ? '—' : (classes?.shown(value, lang) ?? figureCell(value));
  rows.forEach(({ key }, index) => {
    const own = splitRowKey(table, key).map((part, at) => textCell(writers[at]?.(part) ?? part, 'wrapped'));
    book.addRow([
      '',
      ...own,
      ...(cells[index] ?? []).map(({ value }): OutputCell => ({ cell: shown(value), look: 'editable' })),
    ]);
  });
}

/** To copy for each new table. */
export function addBlankTable(book: WorkbookWriter, lang: Lang): void {
  const across = <Item>(item: Item): Item[] => Array.from({ length: BLANK_TABLE.columns }, () => item);
  book.startSheet({
    name: WORDS.newTable[lang],
    fitsRows: true,
    columns: [MARK_COLUMN, { width: 34, format: TEXT_FORMAT }, ...across({ width: 20 })],
  });
  const hint = WORDS.tableName[lang];
  book.addRow([captionMark([hint], MARKS.table), textCell('', 'editable'), { cell: hint, look: 'muted' }]);
  book.addRow(captionRow([WORDS.tableShape[lang]]), { look: 'muted' });
  book.addRow(['', textCell('', 'header'), ...across(textCell('', 'header'))]);
  for (let row = 0; row < BLANK_TABLE.rows; row++)
    book.addRow(['', textCell('', 'editable'), ...across<OutputCell>({ cell: '', look: 'editable' })]);
}
