// PDF's objects (ISO 32000-1, 7.3) and how they are written. A JavaScript string stands for a name.
// An added revision is verified by writing it again and comparing bytes, so what `serialise` writes must never change.

export type PdfValue = null | boolean | number | string | PdfString | Ref | PdfValue[] | Dict | Stream;
export type Dict = Map<string, PdfValue>;

/** The bytes are not a PDF of the kind that is read here. */
export class MalformedPdf extends Error {}

export function unlessMalformed<Value>(read: () => Value): Value | undefined {
  try {
    return read();
  } catch (error) {
    if (error instanceof MalformedPdf) return undefined;
    throw error;
  }
}

export class Ref {
  readonly number: number;

  constructor(number: number) {
    this.number = number;
  }
}

export class PdfString {
  readonly bytes: Buffer;
  /** Where it was read: the offset of its opening bracket. */
  readonly offset: number | undefined;

  constructor(bytes: Buffer, offset?: number) {
    this.bytes = bytes;
    this.offset = offset;
  }

  static of(text: string): PdfString {
    if (/^[ -~]*$/.test(text)) return new PdfString(Buffer.from(text, 'latin1'));
    return new PdfString(Buffer.from(`\ufeff${text}`, 'utf16le').swap16());
  }

  get text(): string {
    const isUnicode = this.bytes[0] === 0xfe && this.bytes[1] === 0xff && this.bytes.length % 2 === 0;
    return isUnicode ? Buffer.from(this.bytes).swap16().toString('utf16le', 2) : this.bytes.toString('latin1');
  }
}

export class Stream {
  readonly dict: Dict;
  /** As stored: still compressed, if the dictionary names a filter. */
  readonly data: Buffer;

  constructor(dict: Dict, data: Buffer) {
    this.dict = dict;
    this.data = data;
  }
}

/** Entries that are undefined are left out. */
export function dict(entries: Record<string, PdfValue | undefined>): Dict {
  return new Map(Object.entries(entries).filter((entry): entry is [string, PdfValue] => entry[1] !== undefined));
}

/** One character stands for one byte. */
export function serialise(value: PdfValue): string {
  if (typeof value === 'string') return `/${value}`;
  if (typeof value === 'number') return String(Number(value.toFixed(6)));
  if (value instanceof Ref) return `${value.number} 0 R`;
  if (Array.isArray(value)) return `[${value.map(serialise).join(' ')}]`;
  if (value instanceof Map) return `<<${[...value].map(([key, item]) => `/${key} ${serialise(item)}`).join(' ')}>>`;
  if (value instanceof Stream) {
    const withLength = new Map(value.dict).set('Length', value.data.length);
    return `${serialise(withLength)}\nstream\n${value.data.toString('latin1')}\nendstream`;
  }
  if (value instanceof PdfString) {
    const plain = value.bytes.toString('latin1');
    return /^[\w :+'-]*$/.test(plain) ? `(${plain})` : `<${value.bytes.toString('hex')}>`;
  }
  return String(value);
}
