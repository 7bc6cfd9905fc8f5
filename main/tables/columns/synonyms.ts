import { existsSync, readFileSync } from 'node:fs';
import type { TariffDefinition } from '../../../shared/tariffs/definition.ts';
import { resourcePath } from '../../storage/places.ts';

/** The words that clients use for one input. */
export interface InputSynonyms {
  /** What a schedule may call its column. */
  names?: string[];
  /** The same, where no column has a better name. */
  looseNames?: string[];
  /** By option id. */
  options?: Record<string, string[]>;
}

/** By an input's id, or a list's and its field's: `objects.perils`. They hold for every edition of the product. */
export function synonymsOf({ product }: TariffDefinition): Map<string, InputSynonyms> {
  const path = resourcePath('synonyms', `${product}.json`);
  const bundled = existsSync(path) ? (JSON.parse(readFileSync(path, 'utf8')) as Record<string, InputSynonyms>) : {};
  return new Map(Object.entries(bundled));
}
