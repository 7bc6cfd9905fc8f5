import { inflateSync } from 'node:zlib';
import { MEGABYTE } from '../../storage/read-file.ts';
import { MalformedPdf, Ref, Stream, type Dict, type PdfValue } from './objects.ts';
import { Allowance, Parser } from './parser.ts';

// PDF libraries repair what they read and unpack without limit. A verifier must do neither, so this reader takes only
// well-formed files, reads only the objects it is asked for, and stops at fixed bounds.

const MAX_SECTIONS = 16;
const MAX_PARSED_BYTES = 4 * MEGABYTE;
const MAX_UNPACKED_BYTES = 64 * MEGABYTE;
const MAX_NESTED_READS = 8;
const TABLE_ENTRY_BYTES = 20;

type Location = { offset: number } | { container: number; index: number } | 'free';

/** A run of consecutive objects in a cross-reference section. */
interface Run {
  first: number;
  count: number;
  locate(index: number): Location;
}

function malformed(what: string): never {
  throw new MalformedPdf(what);
}

export class PdfFile {
  readonly bytes: Buffer;
  readonly trailer: Dict;
  /** Where the last cross-reference section starts, and whether it is a stream or a table. */
  readonly crossReference: { offset: number; isStream: boolean };
  /** Newest first. */
  readonly #runs: Run[] = [];
  readonly #objects = new Map<number, PdfValue>();
  readonly #unpacked = new Map<Stream, Buffer>();
  readonly #parsing = new Allowance(MAX_PARSED_BYTES);
  readonly #unpacking = new Allowance(MAX_UNPACKED_BYTES);
  #nestedReads = 0;

  constructor(bytes: Uint8Array) {
    this.bytes = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
    const ending = /startxref\s+(\d{1,10})\s+%%EOF\s{0,2}$/.exec(this.bytes.subarray(-64).toString('latin1'));
    const offset = Number(ending?.[1] ?? malformed('No end of file'));
    this.trailer = this.#readSection(offset);
    this.crossReference = { offset, isStream: this.trailer.get('Type') === 'XRef' };
    for (let section = this.trailer, count = 1; section.has('Prev'); count++) {
      if (count > MAX_SECTIONS) malformed('Too many revisions');
      section = this.#readSection(this.number(section.get('Prev')));
    }
    if (this.trailer.has('Encrypt')) malformed('Encrypted');
  }

  get catalog(): Dict {
    return this.dict(this.trailer.get('Root'));
  }

  resolve(value: PdfValue | undefined): PdfValue {
    if (!(value instanceof Ref)) return value ?? null;
    const known = this.#objects.get(value.number);
    if (known !== undefined) return known;
    // A stream's length or container is an object too, and may lead back to the stream.
    if (++this.#nestedReads > MAX_NESTED_READS) malformed('Objects refer to each other');
    const object = this.#readObject(value.number);
    this.#nestedReads--;
    this.#objects.set(value.number, object);
    return object;
  }

  dict(value: PdfValue | undefined): Dict {
    const object = this.resolve(value);
    return object instanceof Map ? object : malformed('Expected a dictionary');
  }

  /** An array that is absent reads as empty. */
  array(value: PdfValue | undefined): PdfValue[] {
    const object = this.resolve(value) ?? [];
    return Array.isArray(object) ? object : malformed('Expected an array');
  }

  number(value: PdfValue | undefined): number {
    const object = this.resolve(value);
    return typeof object === 'number' ? object : malformed('Expected a number');
  }

  stream(value: PdfValue | undefined): Stream {
    const object = this.resolve(value);
    return object instanceof Stream ? object : malformed('Expected a stream');
  }

  unpack(stream: Stream): Buffer {
    const filters = [this.resolve(stream.dict.get('Filter')) ?? []].flat();
    if (filters.length === 0) return stream.data;
    if (filters.length > 1 || filters[0] !== 'FlateDecode' || stream.dict.has('DecodeParms'))
      malformed('Unknown filter');
    let data = this.#unpacked.get(stream);
    if (data) return data;
    try {
      data = inflateSync(stream.data, { maxOutputLength: this.#unpacking.left });
    } catch {
      malformed('A stream is damaged or too large');
    }
    this.#unpacking.spend(Math.max(data.length, stream.data.length));
    this.#unpacked.set(stream, data);
    return data;
  }

  #parserAt(position: number, bytes = this.bytes): Parser {
    return new Parser(bytes, position, this.#parsing);
  }

  #readSection(offset: number): Dict {
    const parser = this.#parserAt(offset);
    if (!parser.accept('xref')) return this.#readStreamSection(this.stream(this.#readAt(offset)));
    while (!parser.accept('trailer')) {
      const [first, count] = [parser.wholeNumber(), parser.wholeNumber()];
      parser.skipSpace();
      const start = parser.position;
      const locate = (index: number): Location => {
        const at = start + index * TABLE_ENTRY_BYTES;
        const entry = /^(\d{10}) \d{5} ([nf])/.exec(this.bytes.toString('latin1', at, at + TABLE_ENTRY_BYTES));
        return (entry ?? malformed('Bad cross-reference'))[2] === 'n' ? { offset: Number(entry?.[1]) } : 'free';
      };
      this.#runs.push({ first, count, locate });
      parser.position += count * TABLE_ENTRY_BYTES;
    }
    return this.dict(parser.value());
  }

  #readStreamSection(stream: Stream): Dict {
    const numbers = (key: string): number[] => this.array(stream.dict.get(key)).map((item) => this.number(item));
    const data = this.unpack(stream);
    const [kindWidth = 0, placeWidth = 0, indexWidth = 0] = numbers('W');
    const field = (at: number, width: number): number =>
      [1, 2, 3, 4, 5, 6].includes(width) && Number.isInteger(at) && at >= 0 && at + width <= data.length
        ? data.readUIntBE(at, width)
        : malformed('Bad cross-reference');
    const bounds = stream.dict.has('Index') ? numbers('Index') : [0, this.number(stream.dict.get('Size'))];
    for (let pair = 0, rows = 0; pair + 1 < bounds.length; pair += 2) {
      const [first = 0, count = 0] = bounds.slice(pair, pair + 2);
      const firstRow = rows;
      const locate = (index: number): Location => {
        const at = (firstRow + index) * (kindWidth + placeWidth + indexWidth);
        const [kind, place] = [field(at, kindWidth), field(at + kindWidth, placeWidth)];
        if (kind === 2) return { container: place, index: field(at + kindWidth + placeWidth, indexWidth) };
        return kind === 1 ? { offset: place } : 'free';
      };
      this.#runs.push({ first, count, locate });
      rows += count;
    }
    return stream.dict;
  }

  #readObject(number: number): PdfValue {
    this.#parsing.spend(this.#runs.length);
    const run = this.#runs.find(({ first, count }) => number >= first && number < first + count);
    const location = run?.locate(number - run.first) ?? 'free';
    if (location === 'free') return null;
    if ('offset' in location) return this.#readAt(location.offset, number);

    const container = this.stream(new Ref(location.container));
    const parser = this.#parserAt(0, this.unpack(container));
    for (let skipped = 0; skipped < 2 * location.index; skipped++) parser.wholeNumber();
    if (parser.wholeNumber() !== number) malformed('Another object stands in its place');
    parser.position = parser.wholeNumber() + this.number(container.dict.get('First'));
    return parser.value();
  }

  #readAt(offset: number, expected?: number): PdfValue {
    const parser = this.#parserAt(offset);
    const number = parser.wholeNumber();
    if (number !== (expected ?? number) || parser.wholeNumber() !== 0) malformed('Another object stands in its place');
    parser.expect('obj');
    const value = parser.value();
    if (!(value instanceof Map && parser.accept('stream'))) return value;
    const start = parser.position + (this.bytes[parser.position] === 0x0d ? 2 : 1);
    parser.position = start + this.number(value.get('Length'));
    const data = this.bytes.subarray(start, parser.position);
    parser.expect('endstream');
    return new Stream(value, data);
  }
}
