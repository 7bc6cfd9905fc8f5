import { allVisible, visible } from '../../shared/wording/invisible.ts';
import { unusable, UserError } from '../../shared/wording/user-error.ts';
import { decodeText } from '../storage/decode-text.ts';
import { MEGABYTE, readFileUpTo, tooLarge } from '../storage/read-file.ts';
import { readJson } from './read-json.ts';

const MAX_REQUEST_BYTES = 2 * MEGABYTE;
const MAX_REQUESTS_BYTES = 64 * MEGABYTE;
const STANDARD_INPUT = '-';

/** One line of many that cannot be read does not stop the others. */
export type ReadRequest = { request: unknown } | { unreadable: UserError };

async function readBytes(path: string, maxBytes: number): Promise<Uint8Array> {
  if (path !== STANDARD_INPUT) return readFileUpTo(path, maxBytes);
  const chunks: Buffer[] = [];
  let total = 0;
  for await (const chunk of process.stdin as AsyncIterable<Buffer>) {
    if ((total += chunk.length) > maxBytes) throw tooLarge('stdin', maxBytes);
    chunks.push(chunk);
  }
  return Buffer.concat(chunks);
}

function naming<Value>(path: string, read: () => Value): Value {
  try {
    return read();
  } catch (error) {
    if (!(error instanceof UserError) || path === STANDARD_INPUT) throw error;
    const { text } = error.failure;
    throw UserError.from({ ...error.failure, text: { ru: `${path}: ${text.ru}`, en: `${path}: ${text.en}` } });
  }
}

async function readContent(path: string, maxBytes: number): Promise<string> {
  const bytes = await readBytes(path, maxBytes);
  return naming(path, () => {
    // DOS editors end a file with Ctrl+Z.
    const text = visible(decodeText(bytes)).replace('\x1a', '');
    if (text.trim()) return text;
    throw unusable('empty-file', { ru: 'Пусто: нет ни одного запроса.', en: 'It is empty: there is no request.' });
  });
}

function readOne(text: string, firstLine = 1): unknown {
  if (text.length <= MAX_REQUEST_BYTES) {
    const request = readJson(text, firstLine);
    // An invisible mark may still be there as an escape.
    return text.includes('\\u') ? allVisible(request) : request;
  }
  const limit = MAX_REQUEST_BYTES / MEGABYTE;
  const message = {
    ru: `Запрос в строке ${firstLine} слишком большой: допускается не более ${limit} МБ.`,
    en: `The request at line ${firstLine} is too large: the limit is ${limit} MB.`,
  };
  throw unusable('file-too-large', message);
}

/** A file of one JSON value; `-` is standard input. */
export async function readRequestFile(path: string): Promise<unknown> {
  const text = await readContent(path, MAX_REQUEST_BYTES);
  return naming(path, () => readOne(text));
}

function* eachLine(lines: string[]): Generator<ReadRequest> {
  for (const [index, line] of lines.entries()) {
    if (!line.trim()) continue;
    try {
      yield { request: readOne(line, index + 1) };
    } catch (error) {
      if (!(error instanceof UserError)) throw error;
      yield { unreadable: error };
    }
  }
}

/** One request, or one a line. A name ending in `.jsonl` says which; otherwise the content does. */
export async function readRequests(path: string): Promise<Iterable<ReadRequest>> {
  const text = await readContent(path, /\.json$/i.test(path) ? MAX_REQUEST_BYTES : MAX_REQUESTS_BYTES);
  const lines = text.split(/\r\n?|\n/);
  if (/\.(jsonl|ndjson)$/i.test(path)) return eachLine(lines);
  try {
    return [{ request: naming(path, () => readOne(text)) }];
  } catch (error) {
    const filled = lines.filter((line) => line.trim());
    if (filled.length > 1 && filled.some((line) => /^\{.*"product".*\}$/.test(line.trimEnd()))) return eachLine(lines);
    throw error;
  }
}
