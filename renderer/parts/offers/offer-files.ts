import type { ArchivedOffer } from '../../../shared/offers/api.ts';
import { call } from '../../services/api.ts';
import { saveFile } from '../../services/files.ts';
import { printPdf } from '../documents/print.ts';

export async function saveOfferSignature({ offer: { number } }: ArchivedOffer): Promise<void> {
  await saveFile(await call('offers.file', { number, version: 'signature' }));
}

/** A detached signature goes wherever its file goes. */
export async function saveOffer(archived: ArchivedOffer): Promise<void> {
  const saved = await saveFile(await call('offers.file', { number: archived.offer.number }));
  if (saved && archived.hasDetachedSignature) await saveOfferSignature(archived);
}

export async function printOffer({ offer: { number } }: ArchivedOffer): Promise<void> {
  await printPdf(await call('offers.file', { number }));
}
