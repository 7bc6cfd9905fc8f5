import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe } from '../../main/rating/describe/describe.ts';
import { resourcePath } from '../../main/storage/places.ts';
import { TariffShelf } from '../../main/tariffs/tariff-shelf.ts';
import { rateRequest } from '../../main/workstation/rating/rate-request.ts';

/** The bundled tariffs alone: its data folder does not exist. */
export const shelf = new TariffShelf(join(import.meta.dirname, 'no-data'));

export const PRODUCTS = [
  'business-interruption',
  'product-liability',
  'property',
  'hazardous-facility',
  'construction-delay',
  'cargo-delay',
];

export function price(request: unknown, lang: 'ru' | 'en' = 'en', options = {}) {
  return describe(rateRequest(request, shelf, options), lang);
}

export function example(product: string) {
  return JSON.parse(readFileSync(resourcePath('examples', `${product}.json`), 'utf8'));
}
