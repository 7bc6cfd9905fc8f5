import { orElse, UserError } from '../../../shared/wording/user-error.ts';
import { signExternally } from '../../signing/external-signer.ts';
import type { Signer } from '../../signing/signer.ts';
import type { Services } from '../services.ts';
import type { DocumentKind, FactsOf } from './pages.ts';
import type { DocumentFile } from './tasks.ts';

/** Draws a document on the insurer's letterhead, and signs it if there is a `signer`. It stores nothing. */
export async function makeDocument<Kind extends DocumentKind>(
  kind: Kind,
  facts: FactsOf<Kind>,
  services: Services,
  signer?: Signer,
): Promise<DocumentFile> {
  // A logo that cannot be read is left out with a warning: the document still goes out.
  const readImage = (): Uint8Array | undefined => services.settings.logo()?.bytes;
  const image = orElse(readImage, () => new Uint8Array());
  const file = await services.background.run('documents', 'draw', { kind, facts, image, signer });
  return signer ? countersign(file, services) : file;
}

/** Adds the external program's signature. If that fails, the document still has its own. */
export async function countersign({ bytes, warnings }: DocumentFile, { settings }: Services): Promise<DocumentFile> {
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
