import { existsSync, readFileSync } from 'node:fs';
import type { FiledFor } from '../rating/filed-for.ts';
import { resourcePath } from '../storage/places.ts';

/** What is known of a product beside its tariff files. It holds for every edition. */
export interface ProductFacts {
  filedFor?: FiledFor;
}

const known = new Map<string, ProductFacts>();

export function productFacts(product: string): ProductFacts {
  let facts = known.get(product);
  if (!facts) {
    const path = resourcePath('products', `${product}.json`);
    facts = existsSync(path) ? (JSON.parse(readFileSync(path, 'utf8')) as ProductFacts) : {};
    known.set(product, facts);
  }
  return facts;
}
