import type { ApprovalAnswer } from '../../shared/issuing/quote.ts';
import type { Lang, Text } from '../../shared/wording/text.ts';
import { orElse } from '../../shared/wording/user-error.ts';
import type { DocumentContents, EmbeddedFiles } from '../documents/attachment.ts';
import { isValidAt, sha256 } from '../signing/certificate.ts';
import { embeddedFiles } from '../signing/pdf/document.ts';
import { unlessMalformed } from '../signing/pdf/objects.ts';
import { PdfFile } from '../signing/pdf/pdf-file.ts';
import { ownCertificate, type Signatory } from '../signing/signer.ts';
import { approvalPlace } from './approval/approval-revision.ts';
import { isSameName, isSamePerson } from './approval/same-person.ts';
import { isModestJson } from './json-bounds.ts';
import { readSignatures, type IntegrityFault } from './read-signatures.ts';
import { READERS } from './readers.ts';
import type { Reading } from './reading.ts';
import type { AnswerFault } from './words.ts';

/** All that a file says of itself. It is the same on every PC, since trust plays no part in it. */
export interface SheetInspection extends Reading {
  intact: boolean;
  fault?: IntegrityFault;
  reproduced: boolean;
  /** Intact and reproduced, with no inadmissible answer. */
  sound: boolean;
  /** The underwriter, then the approver. */
  signatories: Signatory[];
  /** Absent if there is none, or if it is inadmissible. */
  answer?: ApprovalAnswer;
  answerFault?: AnswerFault;
  hasApprovalPlace: boolean;
  /** Of the file as it was issued, before any answer: what a later document is tied by. */
  issuedSha256?: string;
  /** The file came with line ends after its last signature, which were left out. */
  lineEndsAdded?: boolean;
}

const UNREADABLE: Text = {
  ru: 'Вложенный расчёт не удалось прочитать: его нет, он повреждён или слишком велик.',
  en: 'The embedded calculation cannot be read: it is missing, damaged or too large.',
};

function readFiles(file: PdfFile): EmbeddedFiles | undefined {
  const files = embeddedFiles(file);
  return [...files].every(([name, bytes]) => !name.endsWith('.json') || isModestJson(bytes)) ? files : undefined;
}

function readByKind(files: EmbeddedFiles, lang: Lang): Reading | undefined {
  const read = (): Reading | undefined =>
    READERS.reduce<Reading | undefined>((found, reader) => found ?? reader(files, lang), undefined);
  return orElse(read, ({ text }) => ({ problem: text }));
}

function faultOfAnswer([underwriter, approver]: Signatory[], contents?: DocumentContents): AnswerFault | undefined {
  if (!underwriter || !approver) return undefined;
  const isNamed = contents && isSameName(contents.quote.underwriter, approver.certificate.name);
  if (isNamed || isSamePerson(ownCertificate(underwriter), ownCertificate(approver))) return 'own-quote';
  return isValidAt(approver.certificate, new Date(approver.signedAt)) ? undefined : 'out-of-date';
}

/** Checks the signatures and repeats the calculation. It takes any bytes and reports instead of throwing. */
export function inspectSheet(bytes: Uint8Array, lang: Lang = 'en'): SheetInspection {
  const { fault, issued, signatories, answer } = readSignatures(bytes);
  // From the signed part of the file, if there is one.
  const files = unlessMalformed(() => readFiles(issued ?? new PdfFile(bytes)));
  const reading = (files && readByKind(files, lang)) ?? { problem: UNREADABLE };
  const answerFault = faultOfAnswer(signatories, reading.contents);
  const [intact, reproduced] = [!fault, !reading.problem];
  return {
    ...reading,
    intact,
    fault,
    reproduced,
    sound: intact && reproduced && !answerFault,
    signatories,
    answer: answerFault ? undefined : answer,
    answerFault,
    issuedSha256: issued && sha256(issued.bytes).toString('hex'),
    hasApprovalPlace: Boolean(issued && unlessMalformed(() => approvalPlace(issued))),
  };
}
