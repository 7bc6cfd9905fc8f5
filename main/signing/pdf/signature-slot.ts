import { createHash } from 'node:crypto';
import { signDigest } from '../cms.ts';
import type { KeyPair } from '../signer.ts';
import { dict, PdfString, serialise, type Dict, type Ref } from './objects.ts';
import type { Revision } from './revision.ts';

/** Print and Locked: PDF/A wants every annotation printed. */
const WIDGET_FLAGS = 4 | 128;
const RANGE_WIDTH = 36;
/** An ECDSA signature's length varies by a few bytes from one signing to the next. */
const SPARE_BYTES = 16;

export type Rectangle = [left: number, bottom: number, right: number, top: number];

/** The part of a file that a signature cannot cover, because the signature itself stands there: `<` to just past `>`. */
export interface Gap {
  start: number;
  end: number;
}

export interface SignatureField {
  name: string;
  page: Ref;
  rectangle: Rectangle;
  appearance: Ref;
  /** ISO 8601 with an offset. */
  signedAt: string;
  /** Further entries of the signature dictionary. */
  entries: Dict;
  /** Bytes kept for the CMS signature. */
  room: number;
}

export function roomFor(key: KeyPair): number {
  return signDigest(Buffer.alloc(32), key).length + SPARE_BYTES;
}

function toPdfDate(iso: string): string {
  return `D:${iso.slice(0, 19).replace(/\D/g, '')}${iso.slice(19).replace(':', "'")}'`;
}

export function fromPdfDate(date: string): string | undefined {
  const parts = /^D:(\d{4})(\d\d)(\d\d)(\d\d)(\d\d)(\d\d)(?:Z|([+-]\d\d)'(\d\d))/.exec(date);
  if (!parts) return undefined;
  const [, year, month, day, hour, minute, second, offsetHours = '+00', offsetMinutes = '00'] = parts;
  const iso = `${year}-${month}-${day}T${hour}:${minute}:${second}${offsetHours}:${offsetMinutes}`;
  return Number.isNaN(Date.parse(iso)) ? undefined : iso;
}

/** Adds a signature field whose value is still zeros. */
export function addSignatureField(revision: Revision, field: SignatureField): { widget: Ref; signature: Ref } {
  const head = dict({
    Type: 'Sig',
    Filter: 'Adobe.PPKLite',
    SubFilter: 'ETSI.CAdES.detached',
    M: PdfString.of(toPdfDate(field.signedAt)),
  });
  const rest = serialise(new Map([...head, ...field.entries])).slice('<<'.length);
  const written = `<</ByteRange ${' '.repeat(RANGE_WIDTH)} /Contents <${'00'.repeat(field.room)}> ${rest}`;
  const signature = revision.putWritten(revision.reserve(), written);
  const widget = revision.add(
    dict({
      Type: 'Annot',
      Subtype: 'Widget',
      FT: 'Sig',
      T: PdfString.of(field.name),
      V: signature,
      F: WIDGET_FLAGS,
      P: field.page,
      Rect: field.rectangle,
      AP: dict({ N: field.appearance }),
    }),
  );
  return { widget, signature };
}

/** The whole file with its byte range filled in, ready for the signature. */
export function layOut(revision: Revision, signature: Ref): { bytes: Buffer; gap: Gap } {
  const { bytes, offsets } = revision.write();
  const rangeAt = bytes.indexOf('/ByteRange ', offsets.get(signature.number)) + '/ByteRange '.length;
  const start = bytes.indexOf('<', rangeAt);
  const end = bytes.indexOf('>', start) + 1;
  bytes.write(serialise([0, start, end, bytes.length - end]), rangeAt, 'latin1');
  return { bytes, gap: { start, end } };
}

export function digestAround(bytes: Buffer, { start, end }: Gap): Buffer {
  return createHash('sha256').update(bytes.subarray(0, start)).update(bytes.subarray(end)).digest();
}

export function fillGap({ bytes, gap }: { bytes: Buffer; gap: Gap }, key: KeyPair): Buffer {
  const digits = signDigest(digestAround(bytes, gap), key).toString('hex').toUpperCase();
  if (digits.length > gap.end - gap.start - 2) throw new Error('The signature outgrew the room kept for it');
  bytes.write(digits, gap.start + 1, 'latin1');
  return bytes;
}
