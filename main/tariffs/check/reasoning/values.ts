import { blendsCells } from '../../../../shared/tariffs/table-keys.ts';
import type { BuiltIn } from '../../../rating/built-ins.ts';
import { Exact } from '../../../rating/exact.ts';
import type { Table } from '../../../rating/table.ts';
import type { Expression, Field, Input, Step, Tariff } from '../../../rating/tariff.ts';
import { Effort } from './effort.ts';
import { assume, firstFacts, isGiven, knownSpan, type Facts, type Judge } from './facts.ts';
import * as spans from './span.ts';
import { ABOVE_ZERO, ANY, both, either, negated, wholes, ZERO_OR_MORE, type Span } from './span.ts';
import { allSteps, constantOf, keyOf } from './terms.ts';

const BUILT_IN_SPANS: Partial<Record<BuiltIn, Span>> = {
  days: wholes(1),
  months: wholes(1),
  wholeMonths: wholes(0),
  extraDays: wholes(0, 30),
  extraMonthDays: wholes(28, 31),
  premium: ZERO_OR_MORE,
};

const pointAt = (value: Exact): Span => spans.point(value.toFigure().value);
const isAlwaysThere = ({ required, when }: Input): boolean => required && !when;

/** A single number, or a list that has at least one member. */
function hasMembers(part: Expression): boolean {
  if (part.type === 'number' || part.type === 'text') return true;
  if (part.kind === 'field') return part.type === 'texts' && isAlwaysThere(part.field);
  if (part.kind === 'column') return isAlwaysThere(part.list) && isAlwaysThere(part.field);
  if (part.kind === 'step-column') return isAlwaysThere(part.list);
  if (part.kind === 'lookup') return part.operands.every((key) => key.type === 'flag' || hasMembers(key));
  const [list, flag] = (part.kind === 'call' && part.type === 'items' && part.about) || [];
  return list !== undefined && !flag && 'required' in list && isAlwaysThere(list);
}

function cellsSpan({ cells, definition: { row, column } }: Table): Span {
  if (row.match === 'graduated') return ANY;
  const span = either(cells.flat().flatMap((cell) => (cell?.value instanceof Exact ? pointAt(cell.value) : [])));
  return [row, column].some(blendsCells) ? { low: span.low, high: span.high } : span;
}

function callSpan(name: string, operands: Expression[], members: Span[]): Span {
  const [first = ANY, second = ANY] = members;
  const ofLists = (whole: (member: Span, surely: boolean) => Span): Span[] =>
    operands.map(
      (part, at) => (part.type === 'number' ? members[at] : whole(members[at] ?? ANY, hasMembers(part))) ?? ANY,
    );
  const sure = members.filter((_, at) => operands[at] && hasMembers(operands[at]));
  switch (name) {
    case 'sum':
      return ofLists((member, surely) =>
        member.low.at.lt(0) ? ANY : surely ? spans.andAbove(member) : ZERO_OR_MORE,
      ).reduce(spans.plus);
    case 'product':
      return ofLists((member) => (spans.isPositive(member) ? ABOVE_ZERO : ANY)).reduce(spans.times);
    case 'min':
      return sure.reduce(spans.lesser, either(members));
    case 'max':
      return sure.reduce(spans.greater, either(members));
    case 'average':
      return { ...either(members), whole: false, notZero: false };
    case 'ceil':
      return spans.ceiling(first);
    case 'floor':
      return negated(spans.ceiling(negated(first)));
    case 'round':
      return spans.rounded(first, second.low.at.toNumber());
    case 'power':
      return spans.isPositive(first) ? ABOVE_ZERO : ZERO_OR_MORE;
    case 'count':
      return wholes(sure.length);
    case 'month':
      return wholes(1, 12);
    case 'year':
      return wholes(1);
    case 'fullYears':
    case 'fullMonths':
    case 'daysBetween':
      return wholes(0);
    default:
      return ANY;
  }
}

function operatorSpan(operator: string, [left = ANY, right]: Span[]): Span {
  if (!right) return negated(left);
  if (operator === '+' || operator === '-') return spans.plus(left, operator === '+' ? right : negated(right));
  return spans.times(left, operator === '*' ? right : spans.inverse(right));
}

/** Tells, with no request, which values a tariff's formulas may take and which conditions may hold. */
export class Values {
  readonly atFirst: Facts[];
  readonly #known = new Map<Step | Table | Field, Span>();
  readonly #judge: Judge = { effort: new Effort(), spanOf: (part, facts) => this.#span(part, facts, false) };

  constructor(tariff: Tariff) {
    this.atFirst = [firstFacts(tariff.definition)];
    for (const step of allSteps(tariff)) this.#known.set(step, this.#whereItApplies(step));
  }

  /** With no condition, nothing changes. */
  assume(situations: Facts[], condition: Expression | undefined, holds = true): Facts[] {
    return condition ? assume(situations, condition, holds, this.#judge) : situations;
  }

  /** Of a number, or of each member of a list. */
  spanOf(part: Expression, situations: Facts[]): Span {
    return either(situations.map((facts) => this.#span(part, facts, true)));
  }

  /** `closely` follows conditions and steps, whose own parts are then not followed: that would multiply the work. */
  #span(part: Expression, facts: Facts, closely: boolean): Span {
    this.#judge.effort.spendOn(facts);
    const own = this.#ownSpan(part, facts, closely);
    return both(own, knownSpan(facts, keyOf(part))) ?? own;
  }

  #ownSpan(part: Expression, facts: Facts, closely: boolean): Span {
    const constant = constantOf(part);
    if (constant !== undefined) return spans.point(constant);
    const inner = (operand: Expression): Span => this.#span(operand, facts, closely);
    switch (part.kind) {
      case 'built-in':
        return BUILT_IN_SPANS[part.name] ?? ANY;
      case 'field':
      case 'column':
        return this.#field(part.field, facts);
      case 'group':
        return either([...part.group.fields.values()].map((field) => this.#field(field, facts)));
      case 'step':
      case 'step-column':
        return this.#step(part.step, facts, closely && part.kind === 'step');
      case 'lookup':
        return this.#once(part.table, () => cellsSpan(part.table));
      case 'call':
        return callSpan(part.name, part.operands, part.operands.map(inner));
      case 'operator':
        return operatorSpan(part.operator, part.operands.map(inner));
      case 'conditional':
        return either(
          [part.then, part.otherwise].flatMap((branch, at) =>
            (closely ? this.assume([facts], part.test, at === 0) : [facts]).map((one) =>
              this.#span(branch, one, false),
            ),
          ),
        );
      default:
        return ANY;
    }
  }

  #once(thing: Table | Field, work: () => Span): Span {
    let span = this.#known.get(thing);
    if (!span) {
      // Two inputs may limit each other.
      this.#known.set(thing, ANY);
      this.#known.set(thing, (span = work()));
    }
    return span;
  }

  #field(field: Field, facts: Facts): Span {
    const { definition, interval, listed, limits, fallback } = field;
    const typed = this.#once(field, () => {
      const demands = [
        definition.type === 'amount' ? ABOVE_ZERO : { ...ANY, whole: definition.type === 'number' && definition.whole },
        spans.within(interval?.range ?? {}),
        either(listed?.row.keys.map(({ key }) => spans.point(key)) ?? []),
        limits?.min ? spans.andAbove(this.#span(limits.min, new Map(), false)) : ANY,
        limits?.max ? spans.andBelow(this.#span(limits.max, new Map(), false)) : ANY,
      ];
      return demands.reduce((sofar, next) => both(sofar, next) ?? sofar);
    });
    if (!isGiven(field, facts)) return fallback instanceof Exact ? either([typed, pointAt(fallback)]) : typed;
    const zeroIsNothing = !field.required && field.nothing instanceof Exact && field.nothing.sign === 0;
    return zeroIsNothing ? (both(typed, { ...ANY, notZero: true }) ?? typed) : typed;
  }

  #step(step: Step, facts: Facts, closely: boolean): Span {
    const { when, cases, places, bounds, limits, definition } = step;
    const isPlain = cases.length === 1 && places === undefined && !bounds && !limits;
    const anywhere = this.#known.get(step) ?? ANY;
    const here = closely && isPlain && cases[0] && both(anywhere, this.#span(cases[0].formula, facts, false));
    const applies = !when || (closely && this.assume([facts], when, false).length === 0);
    return either([
      here || anywhere,
      ...(applies ? [] : [pointAt(step.neutral)]),
      ...(definition.override ? [ABOVE_ZERO] : []),
    ]);
  }

  #whereItApplies({ when, cases, places, bounds, limits }: Step): Span {
    let left = this.assume(this.atFirst, when);
    const values = cases.flatMap((one) => {
      const situations = this.assume(left, one.when);
      left = this.assume(left, one.when, false);
      return situations.length > 0 ? this.spanOf(one.formula, situations) : [];
    });
    const { low, high } = bounds?.range ?? {};
    const limit = (formula?: Expression, written?: { value: string }): Span[] => [
      ...(formula ? [this.spanOf(formula, this.atFirst)] : []),
      ...(written ? [spans.point(written.value)] : []),
    ];
    const free = places === undefined ? either(values) : spans.rounded(either(values), places);
    return limit(limits?.max, high).reduce(spans.lesser, limit(limits?.min, low).reduce(spans.greater, free));
  }
}
