import { localTimestamp } from '../../../shared/formats/date.ts';
import type { ApprovalAnswer } from '../../../shared/issuing/quote.ts';
import type { Lang } from '../../../shared/wording/text.ts';
import { PdfFile } from '../../signing/pdf/pdf-file.ts';
import { fillGap, roomFor } from '../../signing/pdf/signature-slot.ts';
import type { Signer } from '../../signing/signer.ts';
import { approvalPlace, layOutApproval } from './approval-revision.ts';
import { drawStamp } from './draw-stamp.ts';

export interface AnswerOrder extends Pick<ApprovalAnswer, 'decision' | 'comment'> {
  /** A referred sheet as it was issued. */
  sheet: Uint8Array;
  /** The sheet's, so that the stamp matches its page. */
  lang: Lang;
  signer: Signer;
}

/** Adds the approver's stamp and a second signature, which covers the sheet, the decision and the comment. */
export async function signAnswer({ sheet, decision, comment, lang, signer }: AnswerOrder): Promise<Uint8Array> {
  const issued = new PdfFile(sheet);
  const place = approvalPlace(issued);
  if (!place) throw new Error('The sheet has no place for an approval');
  const answer = { decision, comment, approver: signer.certificate, signedAt: localTimestamp() };
  const stamp = await drawStamp(answer, place, lang);
  return fillGap(layOutApproval(issued, place, { ...answer, stamp, room: roomFor(signer) }), signer);
}
