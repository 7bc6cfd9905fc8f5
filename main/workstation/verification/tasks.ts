import type { Lang } from '../../../shared/wording/text.ts';
import type { AnswerOrder } from '../../verification/approval/sign-answer.ts';
import type { SheetInspection } from '../../verification/inspect-sheet.ts';

export async function inspect({ bytes, lang }: { bytes: Uint8Array; lang: Lang }): Promise<SheetInspection> {
  return (await import('../../verification/inspect-sheet.ts')).inspectSheet(bytes, lang);
}

export async function answer(order: AnswerOrder): Promise<Uint8Array> {
  return (await import('../../verification/approval/sign-answer.ts')).signAnswer(order);
}
