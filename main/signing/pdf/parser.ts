import { MalformedPdf, PdfString, Ref, type Dict, type PdfValue } from './objects.ts';

const MAX_DEPTH = 32;
const MAX_TOKEN = 256;
const MAX_STRING = 128 * 1024;

const SPACE = new Set(Buffer.from('\0\t\n\f\r '));
const DELIMITER = new Set(Buffer.from('()<>[]{}/%'));
const ESCAPES: Record<string, string> = { n: '\n', r: '\r', t: '\t', b: '\b', f: '\f', '\n': '', '\r': '' };
const KEYWORDS = new Map<string, PdfValue>([
  ['true', true],
  ['false', false],
  ['null', null],
]);

/** The work that one file may ask for, shared by everything that reads it. */
export class Allowance {
  #left: number;

  constructor(units: number) {
    this.#left = units;
  }

  get left(): number {
    return this.#left;
  }

  spend(units: number): void {
    this.#left -= units;
    if (this.#left < 0) throw new MalformedPdf('The file asks for too much work');
  }
}

/** Reads PDF syntax from a position. It repairs nothing and guesses nothing. */
export class Parser {
  readonly #bytes: Buffer;
  readonly #allowance: Allowance;
  position: number;

  /** Each byte that is read costs one unit of the allowance. */
  constructor(bytes: Buffer, position: number, allowance: Allowance) {
    this.#bytes = bytes;
    this.position = position;
    this.#allowance = allowance;
  }

  skipSpace(): void {
    while (SPACE.has(this.#bytes[this.position] ?? -1)) this.#next();
  }

  /** Steps over the word if it comes next. */
  accept(word: string): boolean {
    this.skipSpace();
    if (this.#ahead(word.length) !== word) return false;
    this.position += word.length;
    return true;
  }

  expect(word: string): void {
    if (!this.accept(word)) throw new MalformedPdf(`Expected ${word}`);
  }

  wholeNumber(): number {
    this.skipSpace();
    const token = this.#token();
    if (!/^\d{1,10}$/.test(token)) throw new MalformedPdf('Expected a whole number');
    return Number(token);
  }

  value(depth = 0): PdfValue {
    if (depth > MAX_DEPTH) throw new MalformedPdf('Nested too deeply');
    this.#allowance.spend(1);
    if (this.accept('/')) return this.#token();
    if (this.accept('<<')) return this.#dict(depth);
    if (this.accept('[')) return this.#array(depth);
    if (this.accept('<')) return this.#hexString();
    if (this.accept('(')) return this.#literalString();

    const token = this.#token();
    const keyword = KEYWORDS.get(token);
    if (keyword !== undefined) return keyword;
    if (!/^[+-]?(\d{1,15}(\.\d*)?|\.\d+)$/.test(token)) throw new MalformedPdf('Expected a value');
    const reference = /^\s{1,4}0\s{1,4}R/.exec(this.#ahead(10));
    if (!reference) return Number(token);
    this.position += reference[0].length;
    return new Ref(Number(token));
  }

  #ahead(length: number): string {
    return this.#bytes.toString('latin1', this.position, this.position + length);
  }

  #next(): string {
    const byte = this.#bytes[this.position++];
    if (byte === undefined) throw new MalformedPdf('The file ends too soon');
    this.#allowance.spend(1);
    return String.fromCharCode(byte);
  }

  #token(): string {
    let token = '';
    for (let byte = this.#bytes[this.position]; byte !== undefined; byte = this.#bytes[this.position]) {
      if (SPACE.has(byte) || DELIMITER.has(byte)) break;
      token += this.#next();
      if (token.length > MAX_TOKEN) throw new MalformedPdf('A word is too long');
    }
    return token;
  }

  #array(depth: number): PdfValue[] {
    const items: PdfValue[] = [];
    while (!this.accept(']')) items.push(this.value(depth + 1));
    return items;
  }

  #dict(depth: number): Dict {
    const entries: Dict = new Map();
    while (!this.accept('>>')) {
      this.expect('/');
      const key = this.#token();
      // Readers differ on which of two entries counts.
      if (entries.has(key)) throw new MalformedPdf('A key stands twice');
      entries.set(key, this.value(depth + 1));
    }
    return entries;
  }

  #hexString(): PdfString {
    const start = this.position;
    const length = this.#bytes.subarray(start, start + MAX_STRING).indexOf('>');
    if (length === -1) throw new MalformedPdf('A string does not end');
    this.#allowance.spend(length);
    const digits = this.#ahead(length).replace(/\s/g, '');
    this.position += length + 1;
    return new PdfString(Buffer.from(digits.length % 2 ? `${digits}0` : digits, 'hex'), start - 1);
  }

  #literalString(): PdfString {
    const start = this.position;
    let text = '';
    for (let open = 1; text.length <= MAX_STRING;) {
      const char = this.#next();
      if (char === '(') open++;
      if (char === ')' && --open === 0) return new PdfString(Buffer.from(text, 'latin1'), start - 1);
      text += char === '\\' ? this.#escaped() : char;
    }
    throw new MalformedPdf('A string does not end');
  }

  #escaped(): string {
    const octal = /^[0-7]{1,3}/.exec(this.#ahead(3))?.[0];
    if (octal) {
      this.position += octal.length;
      return String.fromCharCode(parseInt(octal, 8) & 0xff);
    }
    const char = this.#next();
    if (char === '\r' && this.#ahead(1) === '\n') this.position++;
    return ESCAPES[char] ?? char;
  }
}
