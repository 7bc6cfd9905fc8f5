import { addDays, partsOf, showDate } from '../../../shared/formats/date.ts';
import { countTerm } from '../../../shared/formats/term.ts';
import { Exact, wholeNumber } from '../../rating/exact.ts';
import { fault, sideFrame, type Frame } from '../../rating/frame.ts';
import { MAX_EXPONENT, MAX_POWER_DIGITS, power } from '../../rating/power.ts';
import { newFrame } from '../../rating/rate.ts';
import type { Expression } from '../../rating/tariff.ts';
import type { FormulaFunction } from './functions.ts';
import { neededValue, pathBehind } from './lookups.ts';
import type { Site } from './site.ts';

// The functions that format 2 added.

/** Over all the numbers of its operands, of which there must be at least one. */
function overNumbers(reduce: (numbers: Exact[], site: Site, frame: Frame) => Exact | undefined): FormulaFunction {
  return {
    takes: [['number', 'numbers']],
    repeats: true,
    gives: 'number',
    compile: (operands, site) => (frame) => {
      const numbers = operands.flatMap((operand) => operand.evaluate(frame) as Exact | Exact[] | undefined);
      if (numbers.includes(undefined)) return undefined;
      if (numbers.length > 0) return reduce(numbers as Exact[], site, frame);
      return fault(frame, 'required', pathBehind(operands[0], frame) ?? site.blamedPath(frame), () => ({
        ru: 'нужно хотя бы одно значение.',
        en: 'at least one value is needed.',
      }));
    },
  };
}

function average(numbers: Exact[], site: Site, frame: Frame): Exact | undefined {
  let sum: Exact | undefined = Exact.ZERO;
  for (const number of numbers) sum = sum && site.bounded(frame, sum.plus(number));
  return sum?.dividedBy(wholeNumber(numbers.length));
}

/** The tariff states its rounding, so the decimals cannot depend on a request. */
function statedPlaces(operand: Expression | undefined, least: number, name: string, site: Site): number {
  const isFixed = (part: Expression): boolean =>
    part.kind === 'literal' || part.kind === 'parameter' || (part.kind === 'operator' && part.operands.every(isFixed));
  const value = operand && isFixed(operand) ? (operand.evaluate(newFrame()) as Exact | undefined) : undefined;
  const places = Number(value?.toFigure().value);
  if (Number.isInteger(places) && places >= least && places <= 20) return places;
  const text = {
    ru: `Последний аргумент «${name}» — число знаков после запятой: целое от ${least} до 20 или параметр с таким значением.`,
    en: `The last argument of “${name}” is the number of decimals: a whole number from ${least} to 20, or a parameter that holds one.`,
  };
  return site.error('type-error', text, name) ?? 0;
}

const round: FormulaFunction = {
  takes: [['number'], ['number']],
  gives: 'number',
  compile: ([operand, decimals], site) => {
    const places = statedPlaces(decimals, -9, 'round', site);
    return (frame) => (operand?.evaluate(frame) as Exact | undefined)?.toPlaces(places);
  },
};

const raise: FormulaFunction = {
  takes: [['number'], ['number'], ['number']],
  gives: 'number',
  compile: (operands, site) => {
    const places = statedPlaces(operands[2], 0, 'power', site);
    return (frame) => {
      const [base, exponent] = operands.map((operand) => operand.evaluate(frame) as Exact | undefined);
      if (!base || !exponent) return undefined;
      return (
        power(base, exponent, places) ??
        fault(frame, 'out-of-scale', site.blamedPath(frame), () => ({
          ru: `при этих значениях степень вычислить нельзя: основание должно быть больше 0, показатель — не больше ${MAX_EXPONENT} по модулю, а результат — меньше 10^${MAX_POWER_DIGITS}.`,
          en: `with these values the power cannot be worked out: its base must be above 0, its exponent within ±${MAX_EXPONENT}, and the result under 10^${MAX_POWER_DIGITS}.`,
        }))
      );
    };
  },
};

/** From one date up to another, which is not counted. A later first date, such as a birth after the start, is a fault. */
function span(measure: (term: { days: number; wholeMonths: number }) => number): FormulaFunction {
  return {
    takes: [['date'], ['date']],
    gives: 'number',
    compile: (operands, site) => {
      const readers = operands.map((operand) => neededValue(operand, site));
      const typed = operands.find(({ kind }) => kind === 'field') ?? operands[0];
      return (frame) => {
        const [from, to] = readers.map((read) => read(frame) as string | undefined);
        if (!from || !to) return undefined;
        if (from <= to) return from === to ? Exact.ZERO : wholeNumber(measure(countTerm(from, addDays(to, -1))));
        const isFirst = typed === operands[0];
        const [own, other] = isFirst ? [from, to] : [to, from];
        return fault(frame, 'dates-out-of-order', pathBehind(typed, frame) ?? site.blamedPath(frame), () => ({
          ru: `${showDate(own, 'ru')} не подходит: дата должна быть не ${isFirst ? 'позже' : 'раньше'} ${showDate(other, 'ru')}.`,
          en: `${showDate(own, 'en')} will not do: the date must be no ${isFirst ? 'later' : 'earlier'} than ${showDate(other, 'en')}.`,
        }));
      };
    },
  };
}

function datePart(place: 0 | 1): FormulaFunction {
  return {
    takes: [['date']],
    gives: 'number',
    compile: ([operand], site) => {
      const read = operand && neededValue(operand, site);
      return (frame) => {
        const date = read?.(frame) as string | undefined;
        return date === undefined ? undefined : wholeNumber(partsOf(date)[place]);
      };
    },
  };
}

const listed: FormulaFunction = {
  takes: [['number', 'text', 'numbers', 'texts']],
  gives: 'flag',
  compile: ([lookup], site) => {
    if (lookup?.kind !== 'lookup') {
      const text = {
        ru: 'Для «listed» нужно обращение к таблице: listed(rates(kind)).',
        en: '“listed” needs a table look-up: listed(rates(kind)).',
      };
      site.error('type-error', text, 'listed');
    }
    return (frame) => {
      const aside = sideFrame(frame);
      if (lookup?.evaluate(aside) !== undefined) return true;
      const others = aside.findings.filter(({ code, severity }) => severity === 'error' && code !== 'no-table-value');
      frame.findings.push(...others);
      return others.length === 0 && aside.findings.some(({ code }) => code === 'no-table-value') ? false : undefined;
    };
  },
};

export const ADDED_FUNCTIONS = new Map<string, FormulaFunction>([
  ['min', overNumbers((numbers) => numbers.reduce((least, next) => (next.compare(least) < 0 ? next : least)))],
  ['max', overNumbers((numbers) => numbers.reduce((most, next) => (next.compare(most) > 0 ? next : most)))],
  ['average', overNumbers(average)],
  ['round', round],
  ['power', raise],
  ['fullYears', span(({ wholeMonths }) => Math.floor(wholeMonths / 12))],
  ['fullMonths', span(({ wholeMonths }) => wholeMonths)],
  ['daysBetween', span(({ days }) => days)],
  ['year', datePart(0)],
  ['month', datePart(1)],
  ['listed', listed],
]);

/** They take the name of a table or a degree, not a value. */
export const SCALE_ENDS = ['firstKey', 'lastKey'];
