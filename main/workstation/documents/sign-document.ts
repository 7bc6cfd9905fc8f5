import type { Text } from '../../../shared/wording/text.ts';
import { UserError } from '../../../shared/wording/user-error.ts';
import { signExternally } from '../../signing/external-signer.ts';
import type { Letter } from '../issuing/tasks.ts';
import type { Services } from '../services.ts';

export interface SignedDocument {
  bytes: Uint8Array;
  /** From the external signing program, where the settings name one. */
  detachedSignature?: Uint8Array;
  /** What the user should know, though the document is sound. */
  warnings: Text[];
}

/** The logo, unless its file cannot be read: a document goes out without one sooner than not at all. */
export function logoOf({ settings }: Services): Uint8Array | undefined {
  try {
    return settings.logo()?.bytes;
  } catch (error) {
    if (error instanceof UserError) return new Uint8Array();
    throw error;
  }
}

/** Adds the external program's signature. If that fails, the document still has its own. */
export async function countersign({ bytes, warnings }: Letter, { settings }: Services): Promise<SignedDocument> {
  try {
    return { bytes, warnings, detachedSignature: await signExternally(settings.read().externalSigner, bytes) };
  } catch (error) {
    if (!(error instanceof UserError)) throw error;
    const { text } = error.failure;
    const warning = {
      ru: `${text.ru} Документ подписан ключом Тарифника, но отдельной подписи (.sig) у него нет: сохраните его и подпишите во внешней программе.`,
      en: `${text.en} The document is signed with Tarifnik’s key but has no detached signature (.sig): save it and sign it in the external program.`,
    };
    return { bytes, warnings: [...warnings, warning] };
  }
}
