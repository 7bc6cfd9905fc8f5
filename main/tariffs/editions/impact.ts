import { Decimal } from 'decimal.js';
import { minorDigits } from '../../../shared/formats/currency.ts';
import { ExactDecimal } from '../../../shared/formats/exact-decimal.ts';
import type { QuoteRequest } from '../../../shared/rating/request.ts';
import type { EditionImpact, ImpactBand } from '../../../shared/tariffs/api.ts';
import { rate } from '../../rating/rate.ts';
import type { Tariff } from '../../rating/tariff.ts';
import { causeOf } from '../check/examples.ts';
import { percentChange } from './percent-change.ts';

export interface ArchivedRequest {
  number: string;
  request: QuoteRequest;
  currency: string;
  premium: string;
}

/** In percent, on each side of no change. */
const BAND_ENDS = [0, 5, 10, 20];
const QUOTES_NAMED = 5;

function emptyHistogram(): ImpactBand[] {
  const rises = BAND_ENDS.map((from, index) => ({ from, to: BAND_ENDS[index + 1] ?? null, quotes: 0 }));
  const falls = rises.map(({ from, to }) => ({ from: to && -to, to: 0 - from, quotes: 0 })).reverse();
  return [...falls, { from: 0, to: 0, quotes: 0 }, ...rises];
}

/**
 * Prices archived requests by an edition and by the one it replaces. Comparing with the premium as issued would mix
 * in the changes of editions between; that premium is used only where the replaced edition refuses the request.
 */
export class ImpactTally {
  readonly #old: Tariff;
  readonly #next: Tariff;
  readonly #totals = new Map<string, { quotes: number; before: Decimal; after: Decimal }>();
  readonly #impact: Omit<EditionImpact, 'totals'> = {
    quotes: 0,
    histogram: emptyHistogram(),
    largest: [],
    newlyReferred: 0,
    refused: 0,
    refusals: [],
  };

  constructor(old: Tariff, next: Tariff) {
    this.#old = old;
    this.#next = next;
  }

  add({ number, request, currency, premium }: ArchivedRequest): void {
    const impact = this.#impact;
    const [old, next] = [rate(this.#old, request, { stored: true }), rate(this.#next, request, { stored: true })];
    impact.quotes += 1;
    if (next.premium === null) {
      if (++impact.refused <= QUOTES_NAMED) impact.refusals.push({ number, cause: causeOf(next) });
      return;
    }
    if (next.status === 'referred' && old.status === 'rated') impact.newlyReferred += 1;

    const [before, after] = [old.premium ?? premium, next.premium];
    const total = this.#totals.get(currency) ?? { quotes: 0, before: new ExactDecimal(0), after: new ExactDecimal(0) };
    this.#totals.set(currency, {
      quotes: total.quotes + 1,
      before: total.before.plus(before),
      after: total.after.plus(after),
    });

    const change = new ExactDecimal(after).minus(before);
    const endsPassed = BAND_ENDS.filter((end) =>
      change.abs().times(100).gt(new ExactDecimal(before).times(end)),
    ).length;
    const band = impact.histogram[BAND_ENDS.length + change.cmp(0) * endsPassed];
    if (band) band.quotes += 1;

    const percent = change.isZero() ? undefined : percentChange(before, after);
    if (percent === undefined) return;
    impact.largest.push({ number, currency, before, after, percent });
    impact.largest.sort((a, b) => new Decimal(b.percent).abs().cmp(new Decimal(a.percent).abs())).splice(QUOTES_NAMED);
  }

  result(): EditionImpact {
    const totals = [...this.#totals].map(([currency, { quotes, before, after }]) => {
      const amount = (value: Decimal): string => value.toFixed(minorDigits(currency));
      const percent = percentChange(before, after) ?? null;
      return {
        currency,
        quotes,
        before: amount(before),
        after: amount(after),
        change: amount(after.minus(before)),
        percent,
      };
    });
    return {
      ...this.#impact,
      totals: totals.sort((a, b) => b.quotes - a.quotes || (a.currency < b.currency ? -1 : 1)),
    };
  }
}
