import { Decimal } from 'decimal.js';
import { readTypedMeasure } from './measure.ts';
import { isFormula, MAX_FORMULA_LENGTH, operandsOf, workFormula, type FormulaResult } from './read-formula.ts';
import { withMarksMeant } from './wrong-layout.ts';

export const MAX_NUMBER_LENGTH = 80;

export type NumberReading =
  | { ok: true; /** A plain decimal: `-1234.5`. */ value: string }
  | { ok: false; cause: 'not-a-number' | 'out-of-scale' }
  | { ok: false; cause: 'ambiguous'; asThousands: string; asFraction: string }
  | { ok: false; cause: 'ambiguous-operand'; operand: string }
  | { ok: false; cause: 'other-currency'; currency: string }
  | FormulaResult;

export interface NumberHabits {
  /**
   * The marks that may set off thousands as well as decimals here. Then `1,500` could be either, and is ambiguous.
   * None for a coefficient, where it can only be one and a half. A quantity, which has some, also takes a formula.
   */
  ambiguousMarks?: '' | ',' | ',.';
  /** The one currency that may be named after the number. */
  currency?: string;
  /** Issued quotes may hold `1,500k`, and were priced with it as one and a half thousand. */
  stored?: boolean;
}

const WORDS_AFTER = / ?([\p{L}\p{Sc}][\p{L}\p{Sc} .,/]*)$/u;
const UNGROUPED = /^(\d*)(?:[.,](\d*))?$/;
const GROUPED = [
  /^([1-9]\d{0,2}(?:[ '’]\d{3})+)(?:[.,](\d*))?$/,
  /^([1-9]\d{0,2}(?:,\d{3})+)(?:\.(\d*))?$/,
  /^([1-9]\d{0,2}(?:\.\d{3})+)(?:,(\d*))?$/,
];
const LONE_MARK = /^([1-9]\d{0,2})([.,])(\d{3})$/;
const MAX_EXPONENT = 40;

/** `1,500 млн` is a million and a half, but `1,500k` may well be English. */
export function marksBeforeScale(words: string): '' | ',' {
  return /[а-я]/i.test(words) ? '' : ',';
}

function readFigure(typed: string, { ambiguousMarks = '', currency, stored }: NumberHabits): NumberReading {
  if (typed.length > MAX_NUMBER_LENGTH) return { ok: false, cause: 'out-of-scale' };
  let rest = withMarksMeant(typed).replace(/\s+/g, ' ').trim().toLowerCase();
  const sign = /^[-−–]/.test(rest) ? '-' : '';
  rest = rest.replace(/^[-−–+] ?/, '');

  const after = WORDS_AFTER.exec(rest);
  if (after) rest = rest.slice(0, after.index);
  const exponent = /e([-+]?\d+)$/.exec(rest);
  if (exponent) rest = rest.slice(0, exponent.index);
  const parts = [UNGROUPED, ...GROUPED].map((shape) => shape.exec(rest)).find((match) => match !== null);
  if (!parts || !/\d/.test(rest)) return { ok: false, cause: 'not-a-number' };

  const { measure, words = '' } = after ? (readTypedMeasure(after[1] ?? '') ?? {}) : { measure: {} };
  if (!measure || measure.unit || measure.vague) return { ok: false, cause: 'not-a-number' };
  if (measure.currency && measure.currency !== currency) {
    return { ok: false, cause: 'other-currency', currency: measure.currency };
  }
  const power = (measure.scale ?? 0) + Number(exponent?.[1] ?? 0);
  if (Math.abs(power) > MAX_EXPONENT) return { ok: false, cause: 'out-of-scale' };
  const plain = (digits: string): string => new Decimal(`${sign}${digits}e${power}`).toFixed();

  const [, whole, mark, tail] = LONE_MARK.exec(rest) ?? [];
  const inDoubt = power === 0 || (!exponent && !stored && marksBeforeScale(words) === mark);
  if (mark && inDoubt && ambiguousMarks.includes(mark)) {
    return {
      ok: false,
      cause: 'ambiguous',
      asThousands: plain(`${whole}${tail}`),
      asFraction: plain(`${whole}.${tail}`),
    };
  }
  return { ok: true, value: plain(`0${parts[1]?.replace(/\D/g, '')}.${parts[2] ?? ''}0`) };
}

function readFormula(typed: string, habits: NumberHabits): NumberReading {
  if (typed.length > MAX_FORMULA_LENGTH) return { ok: false, cause: 'out-of-scale' };
  const operands: [asThousands: string, asFraction: string][] = [];
  const doubtful: string[] = [];
  for (const operand of operandsOf(typed)) {
    const reading = readFigure(operand, { ...habits, stored: false });
    if (reading.ok) operands.push([reading.value, reading.value]);
    else if (reading.cause === 'not-a-number') return { ok: false, cause: 'bad-formula' };
    else if (reading.cause !== 'ambiguous') return reading;
    else {
      operands.push([reading.asThousands, reading.asFraction]);
      doubtful.push(operand);
    }
  }
  const worked = (meaning: 0 | 1): NumberReading => {
    const plain = operands.map((meanings) => meanings[meaning]);
    const result = workFormula(typed, plain);
    return result.ok && result.value.length > MAX_NUMBER_LENGTH ? { ok: false, cause: 'out-of-scale' } : result;
  };
  const [first, operand] = [worked(0), doubtful[0]];
  if (operand === undefined || (!first.ok && first.cause === 'bad-formula')) return first;
  // Two doubtful operands have four meanings, which is too many to offer.
  const second = doubtful.length === 1 ? worked(1) : undefined;
  if (!first.ok || !second?.ok) return { ok: false, cause: 'ambiguous-operand', operand };
  if (first.value === second.value) return first;
  return { ok: false, cause: 'ambiguous', asThousands: first.value, asFraction: second.value };
}

/** Reads a number as people type it, in either keyboard layout: `1 500 000,50`, `1б2 млн`, `500 т.р.`, `=12*450000`. */
export function readNumber(typed: string, habits: NumberHabits = {}): NumberReading {
  return habits.ambiguousMarks && isFormula(typed) ? readFormula(typed, habits) : readFigure(typed, habits);
}
