import { posix } from 'node:path';
import type { Readable } from 'node:stream';
import { promisify } from 'node:util';
import { crc32 } from 'node:zlib';
import { SaxesParser } from 'saxes';
import yauzl, { type Entry, type ZipFile } from 'yauzl';
import { showNumber } from '../../shared/formats/show-number.ts';
import { UserError } from '../../shared/wording/user-error.ts';
import { MEGABYTE, readFileUpTo } from '../storage/read-file.ts';
import { cellTooLong, damagedWorkbook, unusableFile } from './limits.ts';

const MAX_PARTS = 10_000;
const END_RECORD_BYTES = 22;
const MAX_DEPTH = 64;
/** Far more than the longest cell takes, however it is escaped. */
const MAX_BETWEEN_TAGS = MEGABYTE;

export type Attributes = Record<string, string | undefined>;

/** Tags come without their namespace prefix. */
export interface XmlListener {
  open(tag: string, attributes: Attributes): void;
  text?(text: string): void;
  close?(tag: string): void;
}

export interface Relationship {
  id: string;
  /** The last word of its type: `worksheet`, `styles`. */
  type: string;
  part: string;
}

const localName = (tag: string): string => tag.slice(tag.indexOf(':') + 1);

function tooLargeUnpacked(name: string, maxBytes: number): UserError {
  return unusableFile('file-too-large', name, {
    ru: `в распакованном виде книга больше допустимых ${showNumber(maxBytes / MEGABYTE, 'ru')} МБ. Разделите её на части или сохраните как CSV.`,
    en: `unpacked, the workbook is over the limit of ${showNumber(maxBytes / MEGABYTE, 'en')} MB. Split it, or save it as CSV.`,
  });
}

/** A download may gain bytes after the zip's last record, which spreadsheets pass over. */
async function openZip(path: string, maxBytes: number): Promise<ZipFile> {
  const options = { autoClose: false, lazyEntries: true };
  try {
    return await promisify<string, yauzl.Options, ZipFile>(yauzl.open)(path, options);
  } catch (error) {
    const bytes = Buffer.from(readFileUpTo(path, maxBytes));
    const record = bytes.lastIndexOf('PK\x05\x06', undefined, 'latin1');
    if (record < 0) throw error;
    const end = record + END_RECORD_BYTES + bytes.readUInt16LE(record + END_RECORD_BYTES - 2);
    return promisify<Buffer, yauzl.Options, ZipFile>(yauzl.fromBuffer)(bytes.subarray(0, end), options);
  }
}

/** A part is in UTF-8 or UTF-16, and starts with a byte-order mark or with `<`. */
function encodingOf([first, second]: Buffer): string {
  if (first === 0xff || second === 0) return 'utf-16le';
  return first === 0xfe || first === 0 ? 'utf-16be' : 'utf-8';
}

/** The zip of XML parts that a workbook is. Nothing is unpacked to the disk, or beyond the size that it declares. */
export class XlsxPackage {
  readonly name: string;
  readonly #zip: ZipFile;
  readonly #parts = new Map<string, Entry>();

  private constructor(zip: ZipFile, name: string) {
    this.#zip = zip;
    this.name = name;
  }

  static async open(path: string, name: string, maxUnpackedBytes: number): Promise<XlsxPackage> {
    const zip = await openZip(path, maxUnpackedBytes).catch(() => {
      throw damagedWorkbook(name);
    });
    const opened = new XlsxPackage(zip, name);
    let unpacked = 0;
    await new Promise((resolve, reject) => {
      const refuse = (error: UserError): void => {
        zip.close();
        reject(error);
      };
      zip.on('end', resolve).on('error', () => refuse(damagedWorkbook(name)));
      zip.on('entry', (entry: Entry) => {
        unpacked += entry.uncompressedSize;
        if (unpacked > maxUnpackedBytes) return refuse(tooLargeUnpacked(name, maxUnpackedBytes));
        opened.#parts.set(entry.fileName.toLowerCase(), entry);
        zip.readEntry();
      });
      if (zip.entryCount > MAX_PARTS) refuse(damagedWorkbook(name));
      else zip.readEntry();
    });
    return opened;
  }

  has(part: string): boolean {
    return this.#parts.has(part.toLowerCase());
  }

  async *text(part: string): AsyncGenerator<string> {
    try {
      const entry = this.#parts.get(part.toLowerCase());
      if (!entry) throw damagedWorkbook(this.name);
      const stream = await promisify<Entry, Readable>(this.#zip.openReadStream.bind(this.#zip))(entry);
      let decoder: TextDecoder | undefined;
      let checksum = 0;
      for await (const chunk of stream as AsyncIterable<Buffer>) {
        checksum = crc32(chunk, checksum);
        decoder ??= new TextDecoder(encodingOf(chunk), { fatal: true });
        yield decoder.decode(chunk, { stream: true });
      }
      if (checksum !== entry.crc32) throw damagedWorkbook(this.name);
    } catch {
      throw damagedWorkbook(this.name);
    }
  }

  /** Yields after each chunk, so that the caller can pass on what its listener gathered. */
  async *parseInSteps(part: string, listener: XmlListener): AsyncGenerator<void> {
    const parser = new SaxesParser({ position: false });
    let sinceTag = 0;
    let depth = 0;
    const refuse = (): never => {
      throw damagedWorkbook(this.name);
    };
    parser.on('error', refuse);
    parser.on('doctype', refuse);
    parser.on('opentag', ({ name, attributes }) => {
      sinceTag = 0;
      if (++depth > MAX_DEPTH) refuse();
      listener.open(localName(name), attributes as Attributes);
    });
    parser.on('closetag', ({ name }) => {
      depth--;
      listener.close?.(localName(name));
    });
    parser.on('text', (text) => listener.text?.(text));
    parser.on('cdata', (text) => listener.text?.(text));
    for await (const chunk of this.text(part)) {
      sinceTag += chunk.length;
      parser.write(chunk);
      if (sinceTag > MAX_BETWEEN_TAGS) throw cellTooLong(this.name);
      yield;
    }
    parser.close();
  }

  async parse(part: string, listener: XmlListener): Promise<void> {
    const steps = this.parseInSteps(part, listener);
    while (!(await steps.next()).done);
  }

  /** The parts that a part refers to; the empty name stands for the package itself. */
  async relationships(part: string): Promise<Relationship[]> {
    const folder = posix.dirname(part);
    const found: Relationship[] = [];
    await this.parse(posix.join(folder, '_rels', `${posix.basename(part)}.rels`), {
      open(tag, { Id = '', Type = '', Target = '' }) {
        if (tag !== 'Relationship' || found.length >= MAX_PARTS) return;
        const target = Target.startsWith('/') ? Target.slice(1) : posix.join(folder, Target);
        found.push({ id: Id, type: posix.basename(Type), part: target });
      },
    });
    return found;
  }

  close(): void {
    this.#zip.close();
  }
}
