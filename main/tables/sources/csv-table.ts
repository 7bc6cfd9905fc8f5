import { statSync } from 'node:fs';
import { UserError } from '../../../shared/wording/user-error.ts';
import { MEGABYTE, tooLarge } from '../../storage/read-file.ts';
import { CsvSplitter } from './csv-splitter.ts';
import { survey } from './survey.ts';
import { HEAD_ROWS, type HeaderScore, type Table, type TableRow, type TableSource } from './table.ts';
import { decodedChunks, detectEncoding } from './text-encoding.ts';

const MAX_CSV_BYTES = 1024 * MEGABYTE;
/** Among equals the earlier wins: commas also stand in numbers and labels. */
const DELIMITERS = ['\t', ';', '|', ','];
const SEPARATOR_LINE = /^"?sep=([\t;|,])"?[\t;, ]*(?:\r\n|\r|\n)/i;

async function* csvRows(source: TableSource, encoding: string, delimiter: string): AsyncGenerator<TableRow[]> {
  const splitter = new CsvSplitter(delimiter, source.name);
  let first = true;
  for await (const chunk of decodedChunks(source, encoding)) {
    // Excel hides this line, so rows are numbered without it.
    yield splitter.push(first ? chunk.replace(SEPARATOR_LINE, '') : chunk, false);
    first = false;
  }
  yield splitter.push('', true);
}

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

async function chooseDelimiter(source: TableSource, encoding: string, score: HeaderScore): Promise<string> {
  let start = '';
  for await (const chunk of decodedChunks(source, encoding)) {
    start += chunk;
    if (start.length > MEGABYTE / 16) break;
  }
  const declared = SEPARATOR_LINE.exec(start)?.[1];
  if (declared) return declared;

  const merit = (delimiter: string): number => {
    const head = headBy(delimiter, start);
    return score(head) * HEAD_ROWS * 2 + head.filter(({ cells }) => cells.length > (delimiter === ',' ? 2 : 1)).length;
  };
  const merits = DELIMITERS.map(merit);
  return DELIMITERS[merits.indexOf(Math.max(...merits))] ?? ';';
}

/** Reads the file through once, so that one past a limit is refused before any row is priced. */
export async function openCsv(source: TableSource, score: HeaderScore): Promise<Table> {
  if (statSync(source.path).size > MAX_CSV_BYTES) throw tooLarge(source.name, MAX_CSV_BYTES);
  const encoding = source.encoding ?? (await detectEncoding(source));
  const delimiter = await chooseDelimiter(source, encoding, score);
  const rows = (): AsyncGenerator<TableRow[]> => csvRows(source, encoding, delimiter);
  return {
    name: source.name,
    ...(await survey(rows())),
    from1904: source.from1904 ?? false,
    csv: { delimiter, encoding },
    rows,
    close() {},
  };
}
