import type { AsideRow, Question, ScheduleChoices, SchedulePreview } from '../../shared/schedules/api.ts';
import { excerpt, inBoth, type Text } from '../../shared/wording/text.ts';
import { filledCells, wordsOf } from '../tables/cells/figures.ts';
import { otherCurrency, type Remark } from '../tables/cells/reading.ts';
import { previewColumns } from '../tables/columns/column-preview.ts';
import type { Layouts } from '../tables/columns/layout.ts';
import { itemOf, type Entry, type ReadCell } from './entries.ts';
import { unknownWords } from './options.ts';
import {
  columnQuestions,
  currencyQuestions,
  markQuestions,
  rowQuestions,
  sheetQuestions,
  totalCells,
  totalQuestions,
  wordQuestion,
} from './questions.ts';
import { reconcile, sumOf } from './totals.ts';

const NO_ROWS: Text = { ru: 'В таблице нет строк с данными.', en: 'The table has no rows of data.' };
const NO_SUMS: Text = { ru: 'Не найден столбец с суммами.', en: 'No column of sums was found.' };
const KINDS_INHERITED: Text = {
  ru: 'Где вид не указан в строке, он взят из названия раздела или группы.',
  en: 'A row that names no kind takes that of its section or group.',
};

interface ReadSchedule {
  layouts: Layouts;
  entries: Entry[];
  currency: string;
  choices: ScheduleChoices;
  isPasted: boolean;
  isWhole: boolean;
  inheritsKinds: boolean;
}

function asideOf({ row, kind, asked, layout, cells }: Entry): AsideRow[] {
  const reason = asked ?? kind;
  const isOwnHeader = reason === 'header' && !layout.from && row.number <= layout.header.last;
  if (reason === 'item' || reason === 'empty' || isOwnHeader) return [];
  const couldBeItem = reason !== 'title' && reason !== 'header' && cells.some(({ value }) => value !== undefined);
  const words = excerpt(filledCells(row).map(wordsOf).join(' · '), 120);
  return [{ row: row.number, words, reason, taken: couldBeItem ? kind === 'item' : undefined }];
}

const remarkOn = ({ address, field }: ReadCell, remark?: Remark): Text[] =>
  remark ? [inBoth((lang) => `${address} — ${field.label[lang]}: ${remark.text[lang]}`)] : [];

export function previewOf({
  layouts,
  entries,
  currency,
  choices,
  isPasted,
  isWhole,
  inheritsKinds,
}: ReadSchedule): SchedulePreview {
  const { table, finder, first } = layouts;
  const items = entries.filter(({ kind }) => kind === 'item');
  const parts = [...new Set(items.length > 0 ? items.map(({ layout }) => layout) : [first])].map((layout) => ({
    layout,
    own: items.filter((item) => item.layout === layout),
  }));
  const words = unknownWords(items, choices.words ?? {});
  const asides = entries.flatMap(asideOf);
  // A total rightly counts the rows that the user has left out.
  const [ofItems, withLeftOut] = [
    reconcile(entries),
    reconcile(entries, ({ kind }) => ['item', 'hidden', 'struck', 'excluded', 'chosen'].includes(kind)),
  ];
  const reconciled = { ...ofItems, astray: ofItems.astray.filter((total) => withLeftOut.astray.includes(total)) };
  const foreign = currencyQuestions(items, currency);
  const lacksSums =
    (!isPasted || first.columns.length > 2) &&
    finder.fields.some(({ kind, required }) => kind === 'amount' && required) &&
    parts.some(({ layout }) => !layout.columns.some(({ field }) => field?.kind === 'amount'));

  const ofTable: Question[] = [
    ...(choices.sheet === undefined ? sheetQuestions(table) : []),
    ...parts.flatMap(({ layout, own }) =>
      columnQuestions(table, layout, own, (key) => key in (choices.corrections ?? {})),
    ),
    ...(lacksSums && (!isPasted || first.matched.length === 0) ? [{ kind: 'column', text: NO_SUMS } as const] : []),
    ...rowQuestions(entries),
    ...(items.length === 0 && !entries.some(({ doubted }) => doubted)
      ? [{ kind: 'empty', text: NO_ROWS } as const]
      : []),
  ];
  const marks = markQuestions(items);
  const cells = items.flatMap((item) => item.cells);
  // Until the rows and their sums are settled, that the total differs says nothing new.
  const checksTotal = ofTable.length + marks.length === 0 && !choices.ignoresTotal;
  const questions = [
    ...ofTable,
    ...marks,
    ...foreign,
    ...words.filter(({ answer }) => answer === undefined).map(wordQuestion),
    ...(checksTotal ? totalQuestions(reconciled, sumOf(items).toFixed(), items[0]?.currency ?? currency) : []),
  ];
  const notes = [
    ...(lacksSums && isPasted ? [NO_SUMS] : []),
    ...(inheritsKinds ? [KINDS_INHERITED] : []),
    ...cells.flatMap((cell) => remarkOn(cell, cell.note)),
  ];
  const isStrip = first.columns.length === 1 || items.length === 1;
  const columns = parts.flatMap(({ layout, own }) =>
    previewColumns(
      layout,
      own.map(({ row }) => row),
    ),
  );
  const { stated } = reconciled;

  return {
    items: items.map((item) => itemOf(item, currency)),
    // The grid itself asks what a lone `1,500` is.
    plain:
      isPasted &&
      isStrip &&
      first.header.last === 0 &&
      asides.length + notes.length === 0 &&
      questions.length === marks.length &&
      columns.every(({ state }) => state === 'matched'),
    whole: isWhole,
    sheet: table.workbook?.sheet,
    sheets: table.workbook?.sheets ?? [],
    columns,
    fields: finder.fields.map(({ key, label }) => ({ key, label })),
    asides,
    words,
    questions,
    faults: cells.flatMap((cell) => {
      const { fault, strays, currency: own = currency } = cell;
      if (strays || (fault?.code === 'ambiguous-number' && marks.length > 0)) return [];
      return remarkOn(
        cell,
        fault ?? (own !== currency && foreign.length === 0 ? otherCurrency(own, currency) : undefined),
      );
    }),
    notes,
    totals: [...new Set(items.filter(({ amount }) => amount).map((item) => item.currency))].map((each) => ({
      currency: each,
      sum: sumOf(items.filter((item) => item.currency === each)).toFixed(),
    })),
    stated: stated && {
      cells: totalCells(stated.rows),
      sum: stated.sum.toFixed(),
      currency: stated.currency,
      agrees: stated.agrees,
    },
  };
}
