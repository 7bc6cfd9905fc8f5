import { UserError } from '../../../shared/wording/user-error.ts';
import { CsvSplitter } from './csv-splitter.ts';
import { HEAD_ROWS, type HeaderScore, type TableRow } from './table.ts';

/** So much of a text decides its delimiter. */
export const SAMPLE_LENGTH = 65_536;
/** Among equals the earlier wins: commas also stand in numbers and labels. */
const DELIMITERS = ['\t', ';', '|', ','];

/** The rows before the first that is past a limit, as a row split by the wrong delimiter may well be. */
function headBy(delimiter: string, start: string): TableRow[] {
  const splitter = new CsvSplitter(delimiter, '');
  const head: TableRow[] = [];
  try {
    for (const [line] of start.matchAll(/[^\r\n]+[\r\n]*/g))
      if (head.length < HEAD_ROWS) head.push(...splitter.push(line, false));
    head.push(...splitter.push('', true));
  } catch (error) {
    if (!(error instanceof UserError)) throw error;
  }
  return head.slice(0, HEAD_ROWS);
}

export function likeliestDelimiter(start: string, score: HeaderScore): string {
  const merit = (delimiter: string): number => {
    const head = headBy(delimiter, start);
    return score(head) * HEAD_ROWS * 2 + head.filter(({ cells }) => cells.length > (delimiter === ',' ? 2 : 1)).length;
  };
  const merits = DELIMITERS.map(merit);
  return DELIMITERS[merits.indexOf(Math.max(...merits))] ?? ';';
}

/** A spreadsheet copies with tabs. A column of names has commas of its own, so only a header shows a CSV's text. */
export function pastedDelimiter(text: string, score: HeaderScore): string {
  if (text.includes('\t')) return '\t';
  const start = text.slice(0, SAMPLE_LENGTH);
  const delimiter = likeliestDelimiter(start, score);
  return score(headBy(delimiter, start)) >= 2 ? delimiter : '\t';
}
