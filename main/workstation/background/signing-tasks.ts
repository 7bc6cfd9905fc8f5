import type { Lang } from '../../../shared/text.ts';
import type { AnswerOrder } from '../../signing/approval/sign-answer.ts';
import type { SheetInspection } from '../../signing/inspect-sheet.ts';
import type { KeyPair } from '../../signing/signer.ts';

// Each task loads its own code: verifying needs neither the P12 reader nor the fonts.

export async function openP12({ bytes, password }: { bytes: Uint8Array; password: string }): Promise<KeyPair> {
  return (await import('../../signing/keys/read-p12.ts')).readP12(bytes, password);
}

export async function inspect({ bytes, lang }: { bytes: Uint8Array; lang: Lang }): Promise<SheetInspection> {
  return (await import('../../signing/inspect-sheet.ts')).inspectSheet(bytes, lang);
}

export async function answer(order: AnswerOrder): Promise<Uint8Array> {
  return (await import('../../signing/approval/sign-answer.ts')).signAnswer(order);
}
