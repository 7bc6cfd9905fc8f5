import { readDate } from '../../../shared/formats/date.ts';
import { EDITION_ID } from '../../../shared/tariffs/scalar-schemas.ts';
import type { Lang, Text } from '../../../shared/wording/text.ts';
import { isBlank } from '../../spreadsheets/cell.ts';
import { SHORT_DATE, TEXT_FORMAT } from '../../spreadsheets/number-formats.ts';
import type { OutputCell, WorkbookWriter } from '../../spreadsheets/workbook-writer.ts';
import type { EditionFile } from '../read/read-definition.ts';
import { captionRow } from './captions.ts';
import type { EditedWorkbook } from './edited-workbook.ts';
import { FAULT_WORDS } from './fault-words.ts';
import { FIRST_VALUE_COLUMN, MARK_COLUMN, MARKS, WORKBOOK_FORMAT } from './layout.ts';
import { wordsIn } from './read-figure.ts';
import { SHEET_WORDS as WORDS } from './sheet-words.ts';

// The first sheet dates and names the edition that the workbook will become.

export function addCover(book: WorkbookWriter, base: Omit<EditionFile, 'source'> | undefined, lang: Lang): void {
  book.startSheet({
    name: WORDS.edition[lang],
    fitsRows: true,
    columns: [MARK_COLUMN, { width: 34 }, { width: 22 }, { width: 70 }],
  });
  const [title, subtitle] = base
    ? [base.definition.title, WORDS.basedOn(base.definition.edition)]
    : [WORDS.newProduct, WORDS.template];
  book.addRow(captionRow([title[lang]]), { look: 'title' });
  book.addRow(captionRow([subtitle[lang]]), { look: 'muted' });
  book.addRow([`${MARKS.format} ${WORKBOOK_FORMAT}`]);
  const entry = (mark: string, label: Text, format: string, hint: Text): OutputCell[] => [
    mark,
    label[lang],
    { cell: '', look: 'editable', format },
    { cell: hint[lang], look: 'muted' },
  ];
  book.addRow(entry(MARKS.effectiveFrom, WORDS.effectiveFrom, SHORT_DATE, WORDS.effectiveFromHint));
  book.addRow(entry(MARKS.edition, WORDS.newEdition, TEXT_FORMAT, WORDS.newEditionHint));
  book.addRow([base ? `${MARKS.fingerprint} ${base.fingerprint}` : '']);
  for (const line of base ? WORDS.toChange : WORDS.toBegin) book.addRow(captionRow([line[lang]]));
}

export function typedEdition(book: EditedWorkbook): string | undefined {
  const row = book.rowMarked(MARKS.edition, WORDS.newEdition);
  const edition = wordsIn(row?.cells[FIRST_VALUE_COLUMN]);
  if (!row || edition === '') return undefined;
  return EDITION_ID.test(edition) ? edition : book.fault(row, FIRST_VALUE_COLUMN, FAULT_WORDS.badEdition);
}

export function typedDate(book: EditedWorkbook, required: boolean): string | undefined {
  const row = book.rowMarked(MARKS.effectiveFrom, WORDS.effectiveFrom);
  const cell = row?.cells[FIRST_VALUE_COLUMN];
  if (!row || (isBlank(cell) && !required)) return undefined;
  const reading = readDate(wordsIn(cell));
  return reading.ok ? reading.value : book.fault(row, FIRST_VALUE_COLUMN, FAULT_WORDS.needsDate);
}
