import type { Text } from '../../../shared/wording/text.ts';
import { renderJustification, type JustificationFacts } from '../../base-rates/render-justification.ts';
import { readLogo, type Logo } from '../../documents/logo.ts';
import { signPdf } from '../../documents/sign-pdf.ts';
import { renderComparison, type ComparisonFacts } from '../../issuing/render-comparison.ts';
import { renderSheet } from '../../issuing/render-sheet.ts';
import type { SheetFacts } from '../../issuing/sheet-facts.ts';
import type { Signer } from '../../signing/signer.ts';

/** A document on the insurer's letterhead. */
export interface Letter {
  bytes: Uint8Array;
  warnings: Text[];
}

/** The logo comes as its file's bytes, and the certificate with its key. */
type Order<Facts> = Omit<Facts, 'logo' | 'certificate'> & { logo?: Uint8Array };
type Signed<Facts> = Order<Facts> & { signer: Signer };

export type SheetOrder = Order<SheetFacts>;

async function withLogo(image: Uint8Array | undefined, draw: (logo?: Logo) => Promise<Uint8Array>): Promise<Letter> {
  const { logo, fault } = image ? readLogo(image) : {};
  const warning = fault && {
    ru: `Логотип не напечатан: ${fault.ru}. Замените его в настройках.`,
    en: `The logo was left out: ${fault.en}. Replace it in Settings.`,
  };
  return { bytes: await draw(logo), warnings: warning ? [warning] : [] };
}

export function signSheet({ signer, ...order }: Signed<SheetFacts>): Promise<Letter> {
  const { certificate } = signer;
  return withLogo(order.logo, async (logo) => signPdf(await renderSheet({ ...order, logo, certificate }), signer));
}

export function draftSheet(order: SheetOrder): Promise<Letter> {
  return withLogo(order.logo, async (logo) => (await renderSheet({ ...order, logo })).bytes);
}

export function comparison(order: Order<ComparisonFacts>): Promise<Letter> {
  return withLogo(order.logo, (logo) => renderComparison({ ...order, logo }));
}

export function signJustification({ signer, ...order }: Signed<JustificationFacts>): Promise<Letter> {
  const { certificate } = signer;
  return withLogo(order.logo, async (logo) =>
    signPdf(await renderJustification({ ...order, logo, certificate }), signer),
  );
}
