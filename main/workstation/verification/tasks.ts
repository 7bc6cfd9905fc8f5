import type { Lang } from '../../../shared/wording/text.ts';
import type { KeyPair } from '../../signing/signer.ts';
import type { AnswerOrder } from '../../verification/approval/sign-answer.ts';
import type { SheetInspection } from '../../verification/inspect-sheet.ts';

// Each task loads its own code: verifying needs neither the P12 reader nor the fonts.

export async function openP12({ bytes, password }: { bytes: Uint8Array; password: string }): Promise<KeyPair> {
  return (await import('../../signing/keys/read-p12.ts')).readP12(bytes, password);
}

export async function inspect({ bytes, lang }: { bytes: Uint8Array; lang: Lang }): Promise<SheetInspection> {
  return (await import('../../verification/inspect-sheet.ts')).inspectSheet(bytes, lang);
}

export async function answer(order: AnswerOrder): Promise<Uint8Array> {
  return (await import('../../verification/approval/sign-answer.ts')).signAnswer(order);
}
