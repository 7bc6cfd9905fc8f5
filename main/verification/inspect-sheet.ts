import type { ApprovalAnswer } from '../../shared/issuing/quote.ts';
import type { Lang, Text } from '../../shared/wording/text.ts';
import { UserError } from '../../shared/wording/user-error.ts';
import { JUSTIFICATION_ATTACHMENT } from '../base-rates/attachment-name.ts';
import { readAttachments, type SheetContents } from '../issuing/attachments.ts';
import { isValidAt } from '../signing/certificate.ts';
import { embeddedFiles } from '../signing/pdf/document.ts';
import { unlessMalformed } from '../signing/pdf/objects.ts';
import { PdfFile } from '../signing/pdf/pdf-file.ts';
import { ownCertificate, type Signatory } from '../signing/signer.ts';
import { approvalPlace } from './approval/approval-revision.ts';
import { isSameName, isSamePerson } from './approval/same-person.ts';
import { isModestJson } from './json-bounds.ts';
import { readSignatures, type IntegrityFault } from './read-signatures.ts';
import { rederive, type Rederivation } from './rederive.ts';
import { reproduce, type Reproduction } from './reproduce.ts';

/** `own-quote`: the underwriter answered it. `out-of-date`: the approver's certificate was not valid at the time. */
export type AnswerFault = 'own-quote' | 'out-of-date';

/** All that a file says of itself. It is the same on every PC, since trust plays no part in it. */
export interface SheetInspection extends Reproduction {
  intact: boolean;
  fault?: IntegrityFault;
  reproduced: boolean;
  /** Intact and reproduced, with no inadmissible answer. */
  sound: boolean;
  /** From the signed part of the file, if there is one. */
  contents?: SheetContents;
  /** In place of `contents` in a justification of base rates, which is signed as a sheet is but holds no quote. */
  justification?: Rederivation;
  /** The underwriter, then the approver. */
  signatories: Signatory[];
  /** Absent if there is none, or if it is inadmissible. */
  answer?: ApprovalAnswer;
  answerFault?: AnswerFault;
  hasApprovalPlace: boolean;
}

const UNREADABLE: Text = {
  ru: 'Вложенный расчёт не удалось прочитать: его нет, он повреждён или слишком велик.',
  en: 'The embedded calculation cannot be read: it is missing, damaged or too large.',
};

interface Reading {
  contents?: SheetContents;
  problem?: Text;
}

function readFiles(file: PdfFile): Map<string, Uint8Array> | undefined {
  const files = embeddedFiles(file);
  return [...files].every(([name, bytes]) => !name.endsWith('.json') || isModestJson(bytes)) ? files : undefined;
}

function readContents(files: Map<string, Uint8Array> | undefined): Reading {
  try {
    return files ? { contents: readAttachments(files) } : { problem: UNREADABLE };
  } catch (error) {
    if (error instanceof UserError) return { problem: error.failure.text };
    throw error;
  }
}

function faultOfAnswer([underwriter, approver]: Signatory[], contents?: SheetContents): AnswerFault | undefined {
  if (!underwriter || !approver) return undefined;
  const isNamed = contents && isSameName(contents.quote.underwriter, approver.certificate.name);
  if (isNamed || isSamePerson(ownCertificate(underwriter), ownCertificate(approver))) return 'own-quote';
  return isValidAt(approver.certificate, new Date(approver.signedAt)) ? undefined : 'out-of-date';
}

/** Checks the signatures and repeats the calculation. It takes any bytes and reports instead of throwing. */
export function inspectSheet(bytes: Uint8Array, lang: Lang = 'en'): SheetInspection {
  const { fault, issued, signatories, answer } = readSignatures(bytes);
  const files = unlessMalformed(() => readFiles(issued ?? new PdfFile(bytes)));
  const baseRates = files?.size === 1 ? files.get(JUSTIFICATION_ATTACHMENT) : undefined;
  const justification = baseRates && rederive(baseRates);
  const { contents, problem }: Reading = justification ?? readContents(files);
  const reproduction = contents ? reproduce(contents, lang) : { problem };
  const answerFault = faultOfAnswer(signatories, contents);
  const [intact, reproduced] = [!fault, !reproduction.problem];
  return {
    ...reproduction,
    intact,
    fault,
    reproduced,
    sound: intact && reproduced && !answerFault,
    contents,
    justification,
    signatories,
    answer: answerFault ? undefined : answer,
    answerFault,
    hasApprovalPlace: Boolean(issued && unlessMalformed(() => approvalPlace(issued))),
  };
}
