import { Decimal } from 'decimal.js';
import type { ArchiveRow } from '../../../shared/archive/api.ts';
import { HOME_CURRENCY, minorDigits } from '../../../shared/formats/currency.ts';
import { ExactDecimal } from '../../../shared/formats/exact-decimal.ts';
import type { Overview, Tally } from '../../../shared/overview/api.ts';
import type { Text } from '../../../shared/wording/text.ts';

const ZERO = new ExactDecimal(0);

class Counter {
  quotes = 0;
  #accepted = 0;
  readonly #premiums = new Map<string, { quoted: Decimal; accepted: Decimal }>();

  add(currency: string, premium: Decimal, accepted: boolean): void {
    const sums = entry(this.#premiums, currency, () => ({ quoted: ZERO, accepted: ZERO }));
    this.quotes++;
    sums.quoted = sums.quoted.plus(premium);
    if (!accepted) return;
    this.#accepted++;
    sums.accepted = sums.accepted.plus(premium);
  }

  tally(): Tally {
    const place = (currency: string): string => (currency === HOME_CURRENCY ? '' : currency);
    return {
      quotes: this.quotes,
      accepted: this.#accepted,
      acceptedShare: new Decimal(this.#accepted * 100).div(this.quotes || 1).toFixed(1, Decimal.ROUND_HALF_UP),
      premiums: [...this.#premiums]
        .sort(([a], [b]) => (place(a) < place(b) ? -1 : 1))
        .map(([currency, { quoted, accepted }]) => ({
          currency,
          quoted: quoted.toFixed(minorDigits(currency)),
          accepted: accepted.toFixed(minorDigits(currency)),
        })),
    };
  }
}

function entry<Value>(map: Map<string, Value>, key: string, make: () => Value): Value {
  const value = map.get(key) ?? make();
  map.set(key, value);
  return value;
}

function byProduct(counters: Map<string, Counter>): (Tally & { product: string })[] {
  return [...counters]
    .map(([product, counter]) => ({ product, ...counter.tally() }))
    .sort((a, b) => b.quotes - a.quotes || (a.product < b.product ? -1 : 1));
}

/** Takes the version that stands for each deal, and counts it in the month printed on its sheet. */
export function overviewOf(pages: Iterable<ArchiveRow[]>, titleOf: (product: string) => Text): Overview {
  const counter = (): Counter => new Counter();
  const total = counter();
  const products = new Map<string, Counter>();
  const months = new Map<string, { all: Counter; products: Map<string, Counter> }>();
  for (const rows of pages) {
    for (const { issuedAt, product, currency, premium, outcome } of rows) {
      const month = entry(months, issuedAt.slice(0, 7), () => ({ all: counter(), products: new Map() }));
      const amount = new ExactDecimal(premium);
      for (const each of [
        total,
        month.all,
        entry(products, product, counter),
        entry(month.products, product, counter),
      ]) {
        each.add(currency, amount, outcome === 'accepted');
      }
    }
  }
  return {
    total: total.tally(),
    months: [...months]
      .sort(([a], [b]) => (a < b ? -1 : 1))
      .map(([month, { all, products }]) => ({ month, ...all.tally(), products: byProduct(products) })),
    products: byProduct(products).map((tally) => ({ ...tally, title: titleOf(tally.product) })),
  };
}
