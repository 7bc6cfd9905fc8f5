import { today } from '../../../shared/formats/date.ts';
import type { ProductEditions } from '../../portfolios/portfolio.ts';
import { inForceOn } from '../../tariffs/shelf/edition-order.ts';
import type { TariffShelf } from '../../tariffs/tariff-shelf.ts';

/** Refuses an unknown product. */
export function productEditions(shelf: TariffShelf, product: string): ProductEditions {
  const { editions } = shelf.shelfOf(product);
  const leading = inForceOn(editions, today()) ?? editions[0];
  // With none that can be read, asking for the one in force says why.
  if (!leading) return { product, editions: [shelf.inForce(product, today()).definition] };
  const others = editions.toReversed().filter((edition) => edition !== leading);
  return { product, editions: [leading, ...others].map(({ definition }) => definition) };
}
