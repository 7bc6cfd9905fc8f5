import type { TargetAnswer, TargetMiss, TargetPoint } from '../../shared/rating/api.ts';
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

/** A tick is the last of this many decimals, which is finer than a kopeck of the largest premium. */
const DECIMALS = 20;
/** An end that the range leaves open, or that another rule sets, is shown to six decimals. */
const END_STEP = 10n ** BigInt(DECIMALS - 6);
/** Stands in for an end that the range leaves unbounded. */
const FAR = Exact.of(1000);
/** Each coefficient costs several ratings of every line, so a quote with many lines tries fewer. */
const MAX_LINES_TRIED = 10_000;

interface Trial extends TargetPoint {
  ticks: bigint;
  amount: Exact;
}

/** Undefined where the value is refused. */
type Attempt = (ticks: bigint) => Trial | undefined;

const toTicks = (value: Exact): bigint => BigInt(value.shifted(DECIMALS).toFixed(0));
const fromTicks = (ticks: bigint): Exact => Exact.of(String(ticks)).shifted(-DECIMALS);
const floorTo = (ticks: bigint, step: bigint): bigint => ticks - (((ticks % step) + step) % step);
const distance = (a: Exact, b: Exact): Exact => (a.compare(b) < 0 ? b.minus(a) : a.minus(b));

function permittedRange(tariff: Tariff, path: string, ranges?: Record<string, string>): Interval {
  const input = findInput(tariff.definition, path.replace(/^inputs\./, ''))?.found;
  if (input?.type !== 'number' || input.unit !== 'coefficient') {
    throw new UserError('not-discretionary', {
      ru: 'Подобрать можно только коэффициент, который выбирает андеррайтер.',
      en: 'Only a coefficient that the underwriter chooses can be solved for.',
    });
  }
  return new Interval(readRange(ranges?.[path] ?? input.range ?? '') ?? {});
}

/**
 * Halves the way from ticks that pass towards ticks that do not, over whole multiples of `step`. Returns the
 * neighbouring multiples between which passing ends; the first may lie just behind `from`.
 */
function boundary(from: bigint, towards: bigint, step: bigint, passes: (ticks: bigint) => boolean): [bigint, bigint] {
  const way = towards > from ? 1n : -1n;
  let [good, bad] = [floorTo(from * way, step), -floorTo(-towards * way, step)];
  while (bad - good > step) {
    const middle = floorTo((good + bad) / 2n, step);
    if (passes(middle * way)) good = middle;
    else bad = middle;
  }
  return [good * way, bad * way];
}

/** 1, the ends, then ever finer points between them, since other rules may leave only part of the range. */
function* seeds(low: bigint, high: bigint): Generator<bigint> {
  yield* [toTicks(Exact.ONE), low, high];
  for (let parts = 2n; parts <= 128n; parts *= 2n) {
    for (let part = 1n; part < parts; part += 2n) yield floorTo(low + ((high - low) * part) / parts, END_STEP);
  }
}

/**
 * Closes in on a premium from a trial that falls short of it, a decimal at a time, so the first value that gives it
 * is the shortest. Returns that one, or else the trials on either side of the gap.
 */
function approach(goal: Exact, from: Trial, limit: bigint, attempt: Attempt): Trial[] {
  const side = from.amount.compare(goal);
  const way = limit > from.ticks ? 1n : -1n;
  let [short, beyond] = [from, limit];
  for (let step = 10n ** BigInt(DECIMALS); step > 0n; step /= 10n) {
    const [good, bad] = boundary(short.ticks, beyond, step, (ticks) => attempt(ticks)?.amount.compare(goal) === side);
    const first = attempt(bad);
    if (first?.amount.compare(goal) === 0) return [first];
    if (good * way > short.ticks * way) short = attempt(good) ?? short;
    if (bad * way < beyond * way) beyond = bad;
  }
  return [short, attempt(beyond) ?? short];
}

function solveWithin(range: Interval, target: Exact, price: Attempt): Omit<TargetAnswer, 'path'> | undefined {
  const [low, high] = [toTicks(range.low ?? FAR.negated()), toTicks(range.high ?? FAR)];
  const tried = new Map<bigint, Trial | undefined>();
  const attempt: Attempt = (ticks) => {
    if (ticks < low || ticks > high || !range.has(fromTicks(ticks))) return undefined;
    if (!tried.has(ticks)) tried.set(ticks, price(ticks));
    return tried.get(ticks);
  };

  let found: Trial | undefined;
  for (const ticks of seeds(low, high)) if ((found = attempt(ticks))) break;
  const seed = found;
  if (!seed) return undefined;
  const endAt = (limit: bigint, inwards: bigint): Trial =>
    attempt(limit) ??
    attempt(limit + inwards) ??
    attempt(boundary(seed.ticks, limit, END_STEP, (ticks) => attempt(ticks) !== undefined)[0]) ??
    seed;
  const [first, last] = [endAt(low, END_STEP), endAt(high, -END_STEP)];
  const slope = last.amount.compare(first.amount);
  const [lowest, highest] = slope < 0 ? [last, first] : [first, last];
  const [downwards, upwards] = slope < 0 ? [high + 1n, low - 1n] : [low - 1n, high + 1n];
  const around = (goal: Exact): Trial[] =>
    goal.compare(lowest.amount) > 0
      ? approach(goal, lowest, upwards, attempt)
      : approach(goal, highest, downwards, attempt);

  const point = ({ value, premium, status }: Trial): TargetPoint => ({ value, premium, status });
  const answer = (nearest: Trial, miss?: TargetMiss): Omit<TargetAnswer, 'path'> => ({
    reachable: miss === undefined || miss === 'between-steps',
    miss,
    nearest: point(nearest),
    lowest: point(miss === 'too-low' ? nearest : lowest),
    highest: point(miss === 'too-high' ? nearest : highest),
  });
  // An optional coefficient may be 1, which is not to apply it, even where its range starts higher.
  const unapplied = price(toTicks(Exact.ONE));
  if (unapplied?.amount.compare(target) === 0) return answer(unapplied);
  if (slope === 0) return answer(seed, seed.amount.compare(target) === 0 ? undefined : 'no-effect');

  const beyond =
    target.compare(lowest.amount) < 0 ? 'too-low' : target.compare(highest.amount) > 0 ? 'too-high' : undefined;
  const end = beyond === 'too-low' ? lowest : highest;
  // Past an end that was cut to six decimals, more of them may still get there.
  const candidates = beyond && (end.ticks === low || end.ticks === high) ? [end] : around(target);
  const nearest = candidates.reduce((best, trial) =>
    distance(trial.amount, target).compare(distance(best.amount, target)) < 0 ? trial : best,
  );
  if (nearest.amount.compare(target) === 0) return answer(nearest);
  const shortest = around(nearest.amount).find(({ premium }) => premium === nearest.premium);
  return answer(shortest ?? nearest, beyond ?? 'between-steps');
}

/**
 * Finds the value with the fewest decimals at which a discretionary coefficient gives a premium. Where the first
 * coefficient cannot, `others` are tried in turn; where none can, the answer is the one that comes nearest.
 */
export function solveTarget(
  tariff: Tariff,
  request: QuoteRequest,
  firstPath: string,
  target: Exact,
  options: RatingOptions,
  others: string[] = [],
): TargetAnswer | undefined {
  const { ranges } = settleForm(tariff, request).form;
  // The degree follows the coefficient, so the one that the request names must not hold it back.
  const free = tariff.degree ? withValue(request, tariff.degree.input.path, '') : request;
  const missedBy = ({ nearest }: TargetAnswer): Exact => distance(Exact.of(nearest.premium), target);
  let best: TargetAnswer | undefined;
  let [linesTried, linesEach] = [0, 1];
  for (const path of new Set([firstPath, ...others])) {
    if (linesTried > MAX_LINES_TRIED) return best && { ...best, untried: true };
    const found = solveWithin(permittedRange(tariff, path, ranges), target, (ticks) => {
      const { value } = fromTicks(ticks).toFigure();
      const { status, premium, lines } = rate(tariff, withValue(free, path, value), options);
      linesEach = lines.length || linesEach;
      linesTried += linesEach;
      return status === 'refused' || !premium
        ? undefined
        : { ticks, value, status, premium, amount: Exact.of(premium) };
    });
    const answer = found && { ...found, path };
    if (answer && !answer.miss) return answer;
    if (answer && (!best || missedBy(answer).compare(missedBy(best)) < 0)) best = answer;
  }
  return best;
}
