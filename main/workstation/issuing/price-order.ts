import { addDays, readDate, showDate } from '../../../shared/formats/date.ts';
import type { AuthorityLimits, QuoteRequest } from '../../../shared/rating/request.ts';
import type { Notice, PricedResult, QuoteResult, RefusedResult } from '../../../shared/rating/result.ts';
import { allVisible } from '../../../shared/wording/invisible.ts';
import { excerpt, inBoth, type Lang, type Text } from '../../../shared/wording/text.ts';
import { UserError } from '../../../shared/wording/user-error.ts';
import { describe } from '../../rating/describe/describe.ts';
import type { Rating } from '../../rating/rate.ts';
import { limitsFor, rateRequest, settledOn } from '../rating/rate-request.ts';
import type { Services } from '../services.ts';

export interface IssueOrder {
  /** Anything: the engine checks it. */
  request: unknown;
  lang: Lang;
  revises?: string;
  renews?: string;
  /** A quote of the same deal, where no draft says so. */
  optionOf?: string;
  /** The premium that the underwriter saw. The quote is not issued at any other. */
  premium?: string;
  /** The draft's option that becomes this quote. */
  draft?: { id: string; option: number };
}

/** A request that cannot be issued, with every cause. */
export class RefusedQuote extends UserError {
  readonly result: RefusedResult;

  constructor(results: Record<Lang, RefusedResult>, lang: Lang) {
    const errors = (each: Lang): Notice[] => results[each].notices.filter(({ severity }) => severity === 'error');
    const causes = inBoth((each) =>
      errors(each)
        .map(({ message }) => message)
        .join(' '),
    );
    super('quote-refused', causes, { path: errors(lang)[0]?.path });
    this.result = results[lang];
  }
}

type Obstacle = Pick<Notice, 'code' | 'path'> & { text: Text };

/** What stops a request from being issued, though it can be priced. */
function obstacles(request: Partial<QuoteRequest>, date: string, needsName: boolean): Obstacle[] {
  const found: Obstacle[] = [];
  const name: unknown = request.insured?.name ?? '';
  if (needsName && typeof name === 'string' && !/[^\s\p{C}]/u.test(name)) {
    const text = {
      ru: 'Страхователь: укажите наименование, без него расчёт нельзя выпустить.',
      en: 'Insured: give a name, since a quote cannot be issued without one.',
    };
    found.push({ code: 'required', path: 'insured.name', text });
  }
  const validUntil = namedValidity(request);
  if (validUntil && validUntil < date) {
    const text = {
      ru: `Срок действия расчёта истёк ${showDate(validUntil, 'ru')}. Укажите ${showDate(date, 'ru')} или более позднюю дату.`,
      en: `The quote’s validity ended on ${showDate(validUntil, 'en')}. Give ${showDate(date, 'en')} or a later date.`,
    };
    found.push({ code: 'valid-until-past', path: 'validUntil', text });
  }
  return found;
}

function namedValidity({ validUntil }: Partial<QuoteRequest>): string | undefined {
  const reading = typeof validUntil === 'string' ? readDate(validUntil) : undefined;
  return reading?.ok ? reading.value : undefined;
}

function asRefused(result: QuoteResult, found: Obstacle[], lang: Lang): RefusedResult {
  const { currency, steps, rulings, riskDegree, term, tariff } = result;
  const added = found.map(({ code, path, text }): Notice => ({ code, severity: 'error', path, message: text[lang] }));
  const notices = [...added, ...result.notices];
  return { status: 'refused', currency, premium: null, lines: [], steps, notices, rulings, riskDegree, term, tariff };
}

/** Prices under this PC's authority limits. */
export function rateWithinLimits(
  request: unknown,
  services: Services,
  issuedOn: string,
): { rating: Rating; limits?: AuthorityLimits } {
  const limits = limitsFor(request, services.settings.read().limits);
  return { rating: rateRequest(request, services.tariffs, { limits, issuedOn }), limits };
}

const LINKS = {
  revises: { ru: 'заменяет', en: 'revises' },
  renews: { ru: 'продлевает', en: 'renews' },
  optionOf: { ru: 'дополняет как вариант', en: 'is an option beside' },
};

/** The earlier quote's number as it is filed. */
async function linkedNumber(
  link: keyof typeof LINKS,
  order: IssueOrder,
  product: string,
  { archive }: Services,
): Promise<string | undefined> {
  const typed = order[link];
  if (typed === undefined) return undefined;
  const [named, { ru, en }] = [excerpt(typed), LINKS[link]];
  if (!(await archive.holds(typed))) {
    throw new UserError('unknown-quote', {
      ru: `Этот расчёт ${ru} № ${named}, но в архиве нет расчёта с таким номером. Проверьте номер, объедините архив с копией, где он есть, или уберите связь с ним.`,
      en: `The archive has no quote No. ${named}, which this one ${en}. Check the number, merge a backup that has it, or remove the link.`,
    });
  }
  const earlier = await archive.row(typed);
  if (earlier.product === product) return earlier.number;
  throw new UserError('another-product', {
    ru: `Этот расчёт (${product}) ${ru} № ${named}, выпущенный по другому продукту (${earlier.product}). Укажите расчёт по тому же продукту или уберите связь.`,
    en: `Quote No. ${named}, which this one ${en}, is for ${earlier.product}, not ${product}. Name a quote of the same product, or remove the link.`,
  });
}

export interface PricedOrder extends Pick<IssueOrder, 'revises' | 'renews' | 'optionOf'> {
  request: QuoteRequest;
  result: PricedResult;
  rating: Rating;
  tariff: NonNullable<Rating['tariff']>;
  limits?: AuthorityLimits;
  validUntil: string;
}

/** Prices an order as of a date, or throws `RefusedQuote`. A draft needs no insured. */
export async function priceOrder(
  order: IssueOrder,
  date: string,
  services: Services,
  { draft = false } = {},
): Promise<PricedOrder> {
  const given = settledOn(date, allVisible(order.request), services.tariffs);
  const request = Object(given) as QuoteRequest;
  const { rating, limits } = rateWithinLimits(given, services, date);
  const result = describe(rating, order.lang);
  const found = obstacles(request, date, !draft);
  if (result.status === 'refused' || !rating.tariff || found.length > 0) {
    const worded = (lang: Lang): RefusedResult => asRefused(describe(rating, lang), found, lang);
    throw new RefusedQuote({ ru: worded('ru'), en: worded('en') }, order.lang);
  }
  const validUntil = namedValidity(request) ?? addDays(date, services.settings.read().validityDays);
  const revises = await linkedNumber('revises', order, result.tariff.product, services);
  const renews = await linkedNumber('renews', order, result.tariff.product, services);
  const optionOf = await linkedNumber('optionOf', order, result.tariff.product, services);
  return { request, result, rating, tariff: rating.tariff, limits, validUntil, revises, renews, optionOf };
}
