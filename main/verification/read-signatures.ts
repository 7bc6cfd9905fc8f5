import type { ApprovalAnswer } from '../../shared/issuing/quote.ts';
import { MAX_COMMENT } from '../../shared/verification/limits.ts';
import { JUSTIFICATION_ATTACHMENT } from '../base-rates/attachment-name.ts';
import { ATTACHMENT_NAMES } from '../issuing/attachments.ts';
import { OFFER_ATTACHMENT } from '../offers/attachment.ts';
import { plainText } from '../signing/certificate.ts';
import { checkSignature } from '../signing/cms.ts';
import { decode, sourceOf } from '../signing/der.ts';
import { textOf } from '../signing/pdf/document.ts';
import { MalformedPdf, PdfString, unlessMalformed, type Dict } from '../signing/pdf/objects.ts';
import { PdfFile } from '../signing/pdf/pdf-file.ts';
import { digestAround, fromPdfDate, type Gap } from '../signing/pdf/signature-slot.ts';
import type { Signatory } from '../signing/signer.ts';
import { approvalPlace, DECISION, layOutApproval, signatureFields } from './approval/approval-revision.ts';

const MAX_RANGES_TRIED = 10_000;
const MAX_GAP_BYTES = 2 * 32_767 + 2;
const MAX_APPROVAL_BYTES = 256 * 1024;
const MAX_ADDED_BYTES = 64;
const BYTE_RANGE = /^\/ByteRange\s*\[\s*0\s+(\d{1,10})\s+(\d{1,10})\s+(\d{1,10})\s*\]/;
/** Several, so that damage to one leaves the file known for a sheet. */
const OWN_MARKS = [...Object.values(ATTACHMENT_NAMES), JUSTIFICATION_ATTACHMENT, OFFER_ATTACHMENT, '/T (Underwriter)'];

export type IntegrityFault = 'not-pdf' | 'foreign' | 'unsigned' | 'cut-off' | 'altered' | 'changed-later';

export interface Signatures {
  /** Absent if every byte is signed, by the underwriter or within an approval. */
  fault?: IntegrityFault;
  /** The part of the file that the first signature covers, if that signature is sound. */
  issued?: PdfFile;
  /** The underwriter, then the approver. */
  signatories: Signatory[];
  answer?: ApprovalAnswer;
}

/** Found in the bytes and not through the file's latest index, which a later revision could point anywhere. */
function* signedRanges(bytes: Buffer): Generator<{ gap: Gap; length: number }> {
  let at = bytes.indexOf('/ByteRange');
  for (let tried = 0; at !== -1 && tried < MAX_RANGES_TRIED; tried++, at = bytes.indexOf('/ByteRange', at + 1)) {
    const [, start = 0, end = 0, rest = 0] = BYTE_RANGE.exec(bytes.toString('latin1', at, at + 80))?.map(Number) ?? [];
    // The same words may stand in a name that someone typed.
    const isSignature = /\/Contents\s?<$/.test(bytes.toString('latin1', start - 10, start + 1));
    if (isSignature && start < end && end + rest <= bytes.length) yield { gap: { start, end }, length: end + rest };
  }
}

/** Mail gateways end a file with a line end or two. No reader draws anything for them, so they are not a change. */
export function withoutAddedLineEnds(file: Uint8Array): Uint8Array {
  const bytes = Buffer.from(file.buffer, file.byteOffset, file.length);
  const signed = Math.max(0, ...Array.from(signedRanges(bytes), ({ length }) => length));
  const isAdded = bytes.length - signed <= MAX_ADDED_BYTES && /^[\r\n]+$/.test(bytes.toString('latin1', signed));
  return signed > 0 && isAdded ? file.subarray(0, signed) : file;
}

/** The gap must hold the signature, in digits of one case, then zeros, and nothing else. */
function signatureIn(bytes: Buffer, { start, end }: Gap): Buffer | undefined {
  const written = end - start > MAX_GAP_BYTES ? '' : bytes.toString('latin1', start, end);
  if (written.length % 2 !== 0 || !/^<([\dA-F]+|[\da-f]+)>$/.test(written)) return undefined;
  const padded = Buffer.from(written.slice(1, -1), 'hex');
  try {
    const cms = sourceOf(decode(padded));
    return padded.subarray(cms.length).every((byte) => byte === 0) ? cms : undefined;
  } catch {
    return undefined;
  }
}

function signedTime(file: PdfFile, signature: Dict): string {
  const signedAt = fromPdfDate(textOf(file, signature.get('M')));
  if (!signedAt) throw new MalformedPdf('A signature states no time');
  return signedAt;
}

function signatoryOf(bytes: Buffer, gap: Gap, signedAt: string): Signatory | undefined {
  const cms = signatureIn(bytes, gap);
  const checked = cms && checkSignature(digestAround(bytes, gap), cms);
  return checked && { ...checked, signedAt };
}

function readIssued(bytes: Buffer): { issued: PdfFile; underwriter: Signatory } | undefined {
  const [range] = signedRanges(bytes);
  if (!range) return undefined;
  const issued = new PdfFile(bytes.subarray(0, range.length));
  const [field, ...others] = signatureFields(issued);
  const signature = issued.dict(field?.get('V'));
  const contents = signature.get('Contents');
  if (others.length > 0 || !(contents instanceof PdfString) || contents.offset !== range.gap.start) return undefined;
  const underwriter = signatoryOf(issued.bytes, range.gap, signedTime(issued, signature));
  return underwriter && { issued, underwriter };
}

/** Takes the answer and the stamp from the file, writes the approval that they make, and demands those very bytes. */
function readApproval(bytes: Buffer, issued: PdfFile): { approver: Signatory; answer: ApprovalAnswer } | undefined {
  const place = approvalPlace(issued);
  if (!place || bytes.length - issued.bytes.length > MAX_APPROVAL_BYTES) return undefined;
  const file = new PdfFile(bytes);
  const field = signatureFields(file)[1];
  const signature = file.dict(field?.get('V'));
  const [decision, contents] = [signature.get(DECISION), signature.get('Contents')];
  const comment = textOf(file, signature.get('Reason'));
  if (decision !== 'approved' && decision !== 'declined') return undefined;
  if (!(contents instanceof PdfString) || comment.length > MAX_COMMENT) return undefined;
  const signedAt = signedTime(file, signature);
  const content = file.stream(file.dict(field?.get('AP')).get('N'));
  const stamp = { file, content, resources: file.dict(content.dict.get('Resources')) };

  const expected = layOutApproval(issued, place, { decision, comment, signedAt, stamp, room: contents.bytes.length });
  const { start, end } = expected.gap;
  const isExact =
    expected.bytes.subarray(0, start).equals(bytes.subarray(0, start)) &&
    expected.bytes.subarray(end).equals(bytes.subarray(end));
  const approver = isExact ? signatoryOf(bytes, expected.gap, signedAt) : undefined;
  if (!approver) return undefined;
  return { approver, answer: { decision, comment: plainText(comment), approver: approver.certificate, signedAt } };
}

const endsWhole = (bytes: Buffer): boolean => bytes.subarray(-1024).includes('%%EOF');

/** Says why a file has no sound first signature. */
function diagnose(bytes: Buffer): IntegrityFault {
  const isOwn = OWN_MARKS.some((mark) => bytes.includes(mark));
  if (!isOwn && !bytes.subarray(0, 1024).includes('%PDF-')) return 'not-pdf';
  const isSigned = bytes.includes('/ByteRange') || bytes.includes('/ETSI.CAdES');
  if (!endsWhole(bytes) || (isSigned && bytes.lastIndexOf('%%EOF') < bytes.lastIndexOf('/ByteRange'))) return 'cut-off';
  if (!isSigned) return 'unsigned';
  return isOwn ? 'altered' : 'foreign';
}

export function readSignatures(sheet: Uint8Array): Signatures {
  const bytes = Buffer.from(sheet.buffer, sheet.byteOffset, sheet.length);
  const first = unlessMalformed(() => readIssued(bytes));
  if (!first) return { fault: diagnose(bytes), signatories: [] };
  const { issued, underwriter } = first;
  if (issued.bytes.length === bytes.length) return { issued, signatories: [underwriter] };
  const approval = unlessMalformed(() => readApproval(bytes, issued));
  if (!approval) return { fault: 'changed-later', issued, signatories: [underwriter] };
  return { issued, signatories: [underwriter, approval.approver], answer: approval.answer };
}
