import { HOME_CURRENCY } from '../../../shared/formats/currency.ts';
import { excerpt, quoted, type Lang, type Text } from '../../../shared/wording/text.ts';
import { cellAddress, type Row } from '../../spreadsheets/cell.ts';
import { figureOf, wordsOf } from '../cells/figures.ts';
import { statedMeasure } from '../cells/stated-units.ts';
import { isMoney, readMeasure, splitMeasure, type Measure } from '../cells/units.ts';
import { hasTotalLabel } from '../rows/row-words.ts';
import type { UnitRow } from '../sources/table.ts';
import type { Heading } from './header.ts';

/** Words somewhere in a table that name a unit of money. */
export interface Statement {
  cell: string;
  words: string;
  measure: Measure;
  /** It may be about something else, so it is never applied unasked. */
  unsure?: boolean;
}

const MARKER = /^(\*+|[¹²³]|\(?\d\)|<[*\d]+>)/;
const MARKED = /\*+|[¹²³]|\(?\d\)|<[*\d]+>/g;
const OTHER_FIGURES =
  /преми|выручк|оборот|франшиз|убытк|капитал|выплат|взнос|кроме|исключ|ранее|прошл|(?<!\p{L})не\s|premium|revenue|turnover|deductible|excess|claims|losses|except|previous|\bnot\b/iu;
const OUR_FIGURES =
  /сумм|стоимост|значени|данные|цифры|показател|единиц|ед\. ?изм|валюта|amount|sums?\b|value|figure|unit|currency/i;
const READS_AS_NOTE = /^(примечани|прим\.|справочно|notes?\b|nb\b)|выше|above/i;
const READS_AS_SENTENCE = /указан|приведен|приведён|выражен|(^|\s)все\s|\b(are|is|all)\b/i;

/** Among names of things, AMD is no currency, and “евро” may be a pallet. */
const NAMES_MONEY =
  /тыс|млн|т\. ?р|руб|долл|в (евро|юан|тенге|валют)|у\. ?е|usd|eur\b|cny|[$€]|thousand|million|dollar/i;
const OTHER_CODES = /\b(?!USD|EUR|CNY|RU[BR])[A-Z]{3}\b/g;

const markerOf = (words: string): string | undefined => MARKER.exec(words)?.[0];

export function statementsIn({ number, cells }: Row): Statement[] {
  return cells.flatMap((cell, column) => {
    const words = typeof cell === 'string' ? wordsOf(cell) : '';
    const measure = statedMeasure(words.replace(MARKER, ''));
    if (!measure) return [];
    // “Единица измерения:” or “Премия:” may stand in the cell before.
    const before = measure.alone ? wordsOf(cells[column - 1]) : '';
    return { cell: cellAddress(column, number), words, measure, unsure: OTHER_FIGURES.test(`${before} ${words}`) };
  });
}

/** The unit that a remark in a row of data gives that row's sums: “сумма в USD”. */
export function remarkedMeasure(words: string): Measure | undefined {
  const measure = NAMES_MONEY.test(words) ? statedMeasure(words.replace(OTHER_CODES, '')) : undefined;
  return measure && !OTHER_FIGURES.test(words) ? measure : undefined;
}

/** What a row between others says of the rows below it. A footnote speaks of those above. */
export function titleStatements(row: Row): Statement[] {
  return statementsIn(row).flatMap((statement) => {
    if (markerOf(statement.words)) return [];
    return READS_AS_NOTE.test(statement.words) ? { ...statement, unsure: true } : statement;
  });
}

/** What the notes under a header say of one column of amounts. */
export function footnotesOn(
  column: number,
  headings: Heading[],
  notes: UnitRow[],
  headed: (row: Row) => boolean,
): Statement[] {
  const isData = (row: Row): boolean => figureOf(row.cells[column]) !== undefined && !hasTotalLabel(row);
  const bears = (heading: Heading | undefined, marker: string): boolean =>
    [heading?.name, ...(heading?.beside ?? [])].join(' ').match(MARKED)?.includes(marker) ?? false;
  const seenMarkers = new Set<string>();

  return notes.flatMap(({ row, before, after }) =>
    statementsIn(isData(row) || headed(row) ? { ...row, cells: [] } : row).flatMap((statement): Statement[] => {
      const { words, measure } = statement;
      const marker = markerOf(words) ?? markerOf(wordsOf(row.cells.find((cell) => cell !== '')));
      if (marker && headings.some((heading) => bears(heading, marker))) {
        // A table lower down may use the same mark for its own note.
        const isOurs = bears(headings[column], marker) && !seenMarkers.has(marker);
        seenMarkers.add(marker);
        return isOurs ? [statement] : [];
      }
      const unsure = [{ ...statement, unsure: true }];
      if (hasTotalLabel(row)) return unsure;
      if (after.some((next) => isData(next) || headed(next))) {
        const clingsAbove = before === row.number - 1 && after[0]?.number !== row.number + 1;
        return marker || clingsAbove || READS_AS_NOTE.test(words) || READS_AS_SENTENCE.test(words) ? unsure : [];
      }
      const isGeneral = OUR_FIGURES.test(words) || (!marker && readMeasure(words) !== undefined);
      return (isGeneral && (!marker || READS_AS_SENTENCE.test(words))) || measure.vague ? [statement] : unsure;
    }),
  );
}

/** What a column's own heading says, however the column came to be matched. */
export function headingStatements({ name, found, beside = [] }: Heading, cell: string): Statement[] {
  return [name, ...beside].flatMap((words, place) => {
    const stated =
      statedMeasure(words) ?? (place === 0 ? (found?.measure ?? splitMeasure(words).measure) : readMeasure(words));
    return stated && isMoney(stated) ? { cell, words, measure: stated } : [];
  });
}

function doubt(...statements: Statement[]): Text {
  const said = (lang: Lang): string =>
    statements
      .map(({ cell, words }) => `${cell} ${quoted(excerpt(words, 80), lang)}`)
      .join(lang === 'ru' ? ' и ' : ' and ');
  return statements.length > 1
    ? { ru: `${said('ru')} расходятся.`, en: `${said('en')} disagree.` }
    : { ru: `неясно, как к нему относится ${said('ru')}.`, en: `it is not clear how ${said('en')} bears on it.` };
}

const namesUnit = ({ measure }: Statement): boolean => measure.scale !== undefined || measure.currency !== undefined;

/** “USD” under “in thousands” is thousands of dollars; “руб.” under “тыс. руб.” is a contradiction. */
function contradict({ measure: one }: Statement, { measure: other }: Statement): boolean {
  if (one.currency && other.currency) return one.currency !== other.currency || one.scale !== other.scale;
  return one.scale !== undefined && other.scale !== undefined && one.scale !== other.scale;
}

/** The unit of a column of amounts, from its heading and from the words around the table, or why it must be asked. */
export function settleUnit(own: Statement[], around: Statement[]): { measure?: Measure; unitDoubt?: Text } {
  // A heading that gives the whole unit outweighs a remark that may be about something else.
  const isComplete = own.some(({ measure }) => measure.currency);
  const hasScale = own.some(({ measure }) => measure.scale);
  const heeded = [
    ...own,
    ...around.filter(({ unsure, measure }) => !(isComplete && (unsure || (hasScale && !measure.vague)))),
  ];
  const sure = heeded.filter((one) => !one.unsure && namesUnit(one));
  const first = <Key extends 'scale' | 'currency'>(key: Key): Measure[Key] =>
    sure.find(({ measure }) => measure[key] !== undefined)?.measure[key];
  const measure = sure.length > 0 ? { scale: first('scale'), currency: first('currency') } : undefined;

  const changesNothing = ({ measure: { scale, currency } }: Statement): boolean =>
    scale === measure?.scale && (!currency || currency === (measure?.currency ?? HOME_CURRENCY));
  const unclear = heeded.find((one) => one.measure.vague || (one.unsure && !changesNothing(one)));
  if (unclear) return { measure, unitDoubt: doubt(unclear) };
  for (const one of sure) {
    const other = sure.find((another) => contradict(one, another));
    if (other) return { measure, unitDoubt: doubt(one, other) };
  }
  return { measure };
}
