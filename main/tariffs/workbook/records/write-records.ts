import type { TariffDefinition } from '../../../../shared/tariffs/definition.ts';
import { LATEST_FORMAT } from '../../../../shared/tariffs/keywords.ts';
import type { Lang, Text } from '../../../../shared/wording/text.ts';
import type { Cell } from '../../../spreadsheets/cell.ts';
import { SHORT_DATE, TEXT_FORMAT } from '../../../spreadsheets/number-formats.ts';
import type { ColumnLayout } from '../../../spreadsheets/sheet-xml.ts';
import type { OutputCell, WorkbookWriter } from '../../../spreadsheets/workbook-writer.ts';
import { MARK_COLUMN, MARKS } from '../layout.ts';
import { SHEET_WORDS as WORDS } from '../sheet-words.ts';
import { valueAt } from '../tariff-tree.ts';
import { SHOWN_ORDER } from './all-sheets.ts';
import { cellsOf } from './cell-values.ts';
import type { Column, ColumnKind } from './column.ts';
import { PRODUCT_COLUMNS } from './form-sheets.ts';
import { headingsOf, partIn } from './headings.ts';
import { KEYWORDS, type KeywordList } from './keywords.ts';
import type { ListedRecord, RecordSheet } from './record-sheet.ts';

const WIDTHS: Record<ColumnKind, number> = {
  name: 22,
  words: 18,
  text: 38,
  formula: 44,
  figure: 16,
  setting: 15,
  range: 9,
  flag: 17,
  date: 13,
  list: 34,
};
const [KEYWORD_WIDTH, CLAUSE_WIDTH] = [24, 24];
/** Some programs that edit workbooks keep a drop-down for every cell, and never finish a whole column. */
const SPARE_ROWS = 60;
const BOLD_WIDER = 1.25;
/** Ready for the fields that an example will name. */
const SPARE_HEADINGS = Array.from({ length: 8 }, () => '');
const LISTS = Object.keys(KEYWORDS) as KeywordList[];

const isFigure = ({ kind }: Column): boolean => kind === 'figure' || kind === 'range' || kind === 'setting';

/** As text, so that Excel leaves codes and formulas as they are typed. */
const formatOf = (column: Column): string | undefined =>
  column.kind === 'date' ? SHORT_DATE : isFigure(column) ? undefined : TEXT_FORMAT;

function styled(column: Column, cell: Cell = ''): OutputCell {
  return {
    cell,
    look: isFigure(column) && typeof cell === 'object' ? 'editable' : 'wrapped',
    format: formatOf(column),
  };
}

function layoutOf(column: Column, heading: string, lang: Lang): ColumnLayout {
  const { kind, key, hint } = column;
  const keywords = typeof kind === 'object' ? kind.keywords : kind === 'flag' ? 'answers' : undefined;
  const left = keywords ? LISTS.indexOf(keywords) + 1 : 0;
  const area = { top: 1, left, bottom: Object.keys(keywords ? KEYWORDS[keywords] : {}).length, right: left };
  const width = typeof kind === 'object' ? KEYWORD_WIDTH : key === 'source' ? CLAUSE_WIDTH : WIDTHS[kind];
  return {
    width: Math.max(width, Math.ceil(heading.length * BOLD_WIDER)),
    format: formatOf(column),
    hint: hint[lang],
    list: keywords && { sheet: WORDS.lists[lang], area, strict: false },
  };
}

/** `extras` are each record's cells in columns that the sheet itself does not have. */
export function addRecords(
  book: WorkbookWriter,
  sheet: RecordSheet,
  records: ListedRecord[],
  lang: Lang,
  extras?: Map<string, Cell>[],
): void {
  const headings = headingsOf(sheet, lang);
  const extra = extras ? [...new Set(extras.flatMap((cells) => [...cells.keys()])), ...SPARE_HEADINGS] : [];
  book.startSheet({
    name: sheet.title[lang],
    fitsRows: true,
    columns: [
      MARK_COLUMN,
      ...headings.map(({ column, words }) => layoutOf(column, words, lang)),
      { width: WIDTHS.name, hint: WORDS.remarksHint[lang] },
      ...extra.map((heading) => ({ width: Math.max(WIDTHS.name, Math.ceil(heading.length * BOLD_WIDER)) })),
    ],
    spareRows: SPARE_ROWS,
    frozenRows: 1,
    frozenColumns: 1 + Math.max(1, sheet.address.length),
  });
  const titles = headings.map(({ column, words }): OutputCell => ({
    cell: words,
    look: sheet.address.includes(column) ? 'key-header' : 'header',
  }));
  book.addRow([MARKS.sheet(sheet.name), ...titles, WORDS.remarks[lang], ...extra], { look: 'header' });
  records.forEach(({ address, record }, index) => {
    const cells = headings.map(({ column, part }) => {
      const value = address[sheet.address.indexOf(column)] ?? valueAt(record, column.key.split('.'));
      return styled(column, cellsOf(column, value, lang)[part]);
    });
    book.addRow([
      '',
      ...cells,
      '',
      ...extra.map((heading): OutputCell => ({ cell: extras?.[index]?.get(heading) ?? '', look: 'wrapped' })),
    ]);
  });
}

export function addProduct(book: WorkbookWriter, definition: TariffDefinition | undefined, lang: Lang): void {
  book.startSheet({
    name: WORDS.product[lang],
    fitsRows: true,
    columns: [MARK_COLUMN, ...[22, 48, 48, 60].map((width) => ({ width }))],
  });
  book.addRow([MARKS.product(lang), '', WORDS.value[lang], WORDS.translation[lang], ''], { look: 'header' });
  for (const column of PRODUCT_COLUMNS) {
    const cells = cellsOf(column, valueAt(definition ?? { format: String(LATEST_FORMAT) }, [column.key]), lang);
    const entry = (part: number): OutputCell => ({ cell: cells[part] ?? '', look: 'entry', format: TEXT_FORMAT });
    const entries = column.kind === 'text' ? [entry(partIn(lang)), entry(1 - partIn(lang))] : [entry(0), ''];
    book.addRow([MARKS.product(column.key), column.title[lang], ...entries, column.hint[lang]], { look: 'wrapped' });
  }
}

/** What every column means, and the hidden lists behind the drop-downs. */
export function addHelp(book: WorkbookWriter, lang: Lang): void {
  book.startSheet({
    name: WORDS.help[lang],
    fitsRows: true,
    columns: [MARK_COLUMN, { width: 28 }, { width: 90 }, { width: 24 }],
    frozenRows: 1,
  });
  book.addRow([MARKS.help, ...WORDS.helpTitles.map((title) => title[lang])], { look: 'header' });
  for (const { title, about, address, columns } of SHOWN_ORDER) {
    book.addRow(['', title[lang], about[lang], ''], { look: 'key-header' });
    for (const column of [...address, ...columns]) {
      const choices = typeof column.kind === 'object' ? Object.values<Text>(KEYWORDS[column.kind.keywords]) : [];
      const allowed = choices.length > 0 ? ` (${choices.map((words) => words[lang]).join('; ')})` : '';
      book.addRow(['', column.title[lang], column.hint[lang] + allowed, address.includes(column) ? '' : column.key], {
        look: 'wrapped',
      });
    }
  }

  const lists = LISTS.map((name) => Object.values<Text>(KEYWORDS[name]));
  book.startSheet({ name: WORDS.lists[lang], hidden: true });
  for (let row = 0; lists.some((list) => row < list.length); row++)
    book.addRow([MARKS.help, ...lists.map((list) => list[row]?.[lang] ?? '')]);
}
