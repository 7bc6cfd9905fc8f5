import { dateIn, dayNamed, today } from '../../../shared/formats/date.ts';
import type { AuthorityLimits } from '../../../shared/rating/request.ts';
import { orUndefined, UserError } from '../../../shared/wording/user-error.ts';
import { rate, refuse, type Rating, type RatingOptions } from '../../rating/rate.ts';
import { withDaysSettled } from '../../rating/read/day-words.ts';
import { isFields, type Fields } from '../../rating/read/scalars.ts';
import type { Tariff } from '../../rating/tariff.ts';
import { productFacts } from '../../tariffs/product-facts.ts';
import type { TariffShelf } from '../../tariffs/tariff-shelf.ts';

/** These refuse one request, and do not stop a run of many. */
const NOT_PRICED = ['unknown-product', 'no-edition', 'edition-withdrawn'];

/** The edition in force on the request's start date. While that cannot be read, today's serves to find the other faults. */
export function editionFor({ product, start }: Fields, shelf: TariffShelf, on?: string): Tariff {
  if (typeof product !== 'string' || !product.trim()) {
    const known = shelf.productIds().join(', ');
    throw new UserError('unknown-product', {
      ru: `Не указан продукт. Допустимы: ${known}.`,
      en: `No product is named. Allowed: ${known}.`,
    });
  }
  const date = typeof start === 'string' ? (dateIn(start) ?? dayNamed(start, on ?? today())) : undefined;
  return shelf.inForce(product, date ?? on ?? today());
}

/** A request as it may be stored: with dates for its words such as `сегодня`, which would mean other days later. */
export function settledOn<Request>(on: string, request: Request, shelf: TariffShelf): Request {
  const tariff = isFields(request) ? orUndefined(() => editionFor(request, shelf, on)) : undefined;
  return withDaysSettled(request, on, tariff?.definition);
}

/** The limits that a PC's settings give the product of a request. */
export function limitsFor(request: unknown, byProduct: Record<string, AuthorityLimits>): AuthorityLimits | undefined {
  const product = isFields(request) && typeof request.product === 'string' ? request.product : '';
  return Object.hasOwn(byProduct, product) ? byProduct[product] : undefined;
}

/** Prices a new request by an edition, with what is known of its product. */
export function rateBy(tariff: Tariff, request: unknown, options: RatingOptions): Rating {
  return rate(tariff, request, { ...options, filedFor: productFacts(tariff.ref.product).filedFor });
}

/** Prices any JSON value by the edition in force. */
export function rateRequest(request: unknown, shelf: TariffShelf, options: RatingOptions = {}): Rating {
  if (!isFields(request)) return refuse(request);
  let tariff: Tariff;
  try {
    tariff = editionFor(request, shelf, options.issuedOn);
  } catch (error) {
    if (!(error instanceof UserError) || !NOT_PRICED.includes(error.failure.code)) throw error;
    const settled = options.issuedOn ? withDaysSettled(request, options.issuedOn) : request;
    return refuse(settled, { ...error.failure, path: error.failure.code === 'no-edition' ? 'start' : 'product' });
  }
  return rateBy(tariff, request, options);
}
