import type { Text } from '../../../shared/wording/text.ts';
import { readLogo } from '../../documents/logo.ts';
import type { RenderedPdf } from '../../documents/rendered-pdf.ts';
import { signPdf } from '../../documents/sign-pdf.ts';
import type { Signer } from '../../signing/signer.ts';
import { PAGES, type DocumentKind } from './pages.ts';

export { unprintableInAnswer, unprintableLetters, withUnprintableLetters } from '../../issuing/unprintable-letters.ts';

export interface DocumentFile {
  bytes: Uint8Array;
  /** From the external signing program, where the settings name one. */
  detachedSignature?: Uint8Array;
  /** What the user should know, though the document is sound. */
  warnings: Text[];
}

interface DrawOrder {
  kind: DocumentKind;
  facts: object;
  image?: Uint8Array;
  signer?: Signer;
}

export async function draw({ kind, facts, image, signer }: DrawOrder): Promise<DocumentFile> {
  const { logo, fault } = image ? await readLogo(image) : {};
  const warning = fault && {
    ru: `Логотип не напечатан: ${fault.ru}. Замените его в настройках.`,
    en: `The logo was left out: ${fault.en}. Replace it in Settings.`,
  };
  const pdf = await PAGES[kind]({ ...facts, logo, certificate: signer?.certificate } as never);
  return { bytes: signer ? await signPdf(pdf as RenderedPdf, signer) : pdf.bytes, warnings: warning ? [warning] : [] };
}

/** Why a picture cannot be the logo, if it cannot. */
export async function logoFault(image: Uint8Array): Promise<Text | undefined> {
  return (await readLogo(image)).fault;
}
