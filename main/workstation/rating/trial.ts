import type { Tariff } from '../../rating/tariff.ts';
import type { Services } from '../services.ts';

// An edition under review can be tried on a form, by its fingerprint. It is not on the shelf, so nothing is issued by it.

const underReview = new WeakMap<Services['tariffs'], Tariff>();

export function offerForTrial(tariff: Tariff, { tariffs }: Services): void {
  underReview.set(tariffs, tariff);
}

export function editionOnTrial(fingerprint: string, { tariffs }: Services): Tariff | undefined {
  const tariff = underReview.get(tariffs);
  return tariff?.ref.fingerprint === fingerprint ? tariff : undefined;
}
