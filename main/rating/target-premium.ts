import type { TargetAnswer, TargetPoint } from '../../shared/rating/api.ts';
import { findInput } from '../../shared/rating/path-labels.ts';
import { withValue } from '../../shared/rating/request-paths.ts';
import type { QuoteRequest } from '../../shared/rating/request.ts';
import { readRange } from '../../shared/tariffs/range.ts';
import { UserError } from '../../shared/wording/user-error.ts';
import { Exact } from './exact.ts';
import { settleForm } from './form-state.ts';
import { Interval } from './interval.ts';
import { rate, type RatingOptions } from './rate.ts';
import type { Tariff } from './tariff.ts';

/** The search is over whole multiples of this many decimals: a coefficient that a person could type. */
const DECIMALS = 6;
/** Stands in for an end that the range leaves unbounded. */
const FAR = Exact.of(1000);

interface Trial extends TargetPoint {
  ticks: bigint;
  amount: Exact;
}

const toTicks = (value: Exact): bigint => BigInt(value.shifted(DECIMALS).toFixed(0));
const fromTicks = (ticks: bigint): Exact => Exact.of(String(ticks)).shifted(-DECIMALS);

function permittedTicks(tariff: Tariff, request: QuoteRequest, path: string): [bigint, bigint] {
  const input = findInput(tariff.definition, path.replace(/^inputs\./, ''))?.found;
  if (input?.type !== 'number' || input.unit !== 'coefficient') {
    throw new UserError('not-discretionary', {
      ru: 'Подобрать можно только коэффициент, который выбирает андеррайтер.',
      en: 'Only a coefficient that the underwriter chooses can be solved for.',
    });
  }
  const range = settleForm(tariff, request).form.ranges?.[path] ?? input.range;
  const interval = new Interval(readRange(range ?? '') ?? {});
  const [low, high] = [toTicks(interval.low ?? FAR.negated()), toTicks(interval.high ?? FAR)];
  return [interval.has(fromTicks(low)) ? low : low + 1n, interval.has(fromTicks(high)) ? high : high - 1n];
}

/** Halves the way from a trial that passes to ticks that do not, and returns the last trial that passes. */
function lastPassing(from: Trial, towards: bigint, attempt: (ticks: bigint) => Trial | undefined): Trial {
  let [good, bad] = [from, towards];
  for (let gap = bad - good.ticks; gap > 1n || gap < -1n; gap = bad - good.ticks) {
    const middle = good.ticks + gap / 2n;
    const trial = attempt(middle);
    if (trial) good = trial;
    else bad = middle;
  }
  return good;
}

/** 1, the ends, then ever finer points between them, since other rules may leave only part of the range. */
function* seeds(low: bigint, high: bigint): Generator<bigint> {
  const one = toTicks(Exact.ONE);
  if (one >= low && one <= high) yield one;
  yield* [low, high];
  for (let parts = 2n; parts <= 128n; parts *= 2n) {
    for (let part = 1n; part < parts; part += 2n) yield low + ((high - low) * part) / parts;
  }
}

/** Finds the value of one discretionary coefficient that brings the premium nearest to a target. */
export function solveTarget(
  tariff: Tariff,
  request: QuoteRequest,
  path: string,
  target: Exact,
  options: RatingOptions,
): TargetAnswer | undefined {
  const [low, high] = permittedTicks(tariff, request, path);
  // The degree follows the coefficient, so the one that the request names must not hold it back.
  const free = tariff.degree ? withValue(request, tariff.degree.input.path, '') : request;
  const attempt = (ticks: bigint): Trial | undefined => {
    if (ticks < low || ticks > high) return undefined;
    const { value } = fromTicks(ticks).toFigure();
    const { status, premium } = rate(tariff, withValue(free, path, value), options);
    return status === 'refused' || !premium ? undefined : { ticks, value, status, premium, amount: Exact.of(premium) };
  };

  let seed: Trial | undefined;
  for (const ticks of seeds(low, high)) if ((seed = attempt(ticks))) break;
  if (!seed) return undefined;
  const ends = [attempt(low) ?? lastPassing(seed, low, attempt), attempt(high) ?? lastPassing(seed, high, attempt)];
  const [lowest = seed, highest = seed] = ends.sort((a, b) => a.amount.compare(b.amount));

  const goal = [lowest.amount, target, highest.amount].sort((a, b) => a.compare(b))[1] ?? target;
  const upwards = highest.ticks >= lowest.ticks ? 1n : -1n;
  const under = (ticks: bigint): Trial | undefined => {
    const trial = attempt(ticks);
    return trial && trial.amount.compare(goal) < 0 ? trial : undefined;
  };
  const last = under(lowest.ticks) && lastPassing(lowest, highest.ticks, under);
  const edge =
    last ??
    lastPassing(lowest, highest.ticks + upwards, (ticks) => {
      const trial = attempt(ticks);
      return trial?.amount.compare(goal) === 0 ? trial : undefined;
    });

  // Of the values that come equally near, the one with the fewest digits wins: it is tried first.
  const candidates = Array.from({ length: DECIMALS + 1 }, (_, digits) => {
    const unit = 10n ** BigInt(DECIMALS - digits);
    const rounded = (edge.ticks / unit) * unit;
    return [rounded, rounded + unit, rounded - unit].flatMap((ticks) => attempt(ticks) ?? []);
  }).flat();
  const miss = ({ amount }: Trial): Exact => (amount.compare(target) < 0 ? target.minus(amount) : amount.minus(target));
  const nearest = [...candidates, lowest, highest].reduce((best, trial) =>
    miss(trial).compare(miss(best)) < 0 ? trial : best,
  );

  const point = ({ value, premium, status }: Trial): TargetPoint => ({ value, premium, status });
  return {
    reachable: goal.compare(target) === 0,
    nearest: point(nearest),
    lowest: point(lowest),
    highest: point(highest),
  };
}
