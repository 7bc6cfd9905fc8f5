import { statSync } from 'node:fs';
import { MEGABYTE, tooLarge } from '../../storage/read-file.ts';
import { CsvSplitter } from './csv-splitter.ts';
import { likeliestDelimiter, SAMPLE_LENGTH } from './delimiters.ts';
import { survey } from './survey.ts';
import type { HeaderScore, Table, TableRow, TableSource } from './table.ts';
import { decodedChunks, detectEncoding } from './text-encoding.ts';

const MAX_CSV_BYTES = 1024 * MEGABYTE;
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

async function chooseDelimiter(source: TableSource, encoding: string, score: HeaderScore): Promise<string> {
  let start = '';
  for await (const chunk of decodedChunks(source, encoding)) {
    start += chunk;
    if (start.length > SAMPLE_LENGTH) break;
  }
  return SEPARATOR_LINE.exec(start)?.[1] ?? likeliestDelimiter(start, score);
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
