import { Decimal } from 'decimal.js';

export const MAX_NUMBER_LENGTH = 80;

export type NumberReading =
  | { ok: true; /** A plain decimal: `-1234.5`. */ value: string }
  | { ok: false; cause: 'not-a-number' | 'out-of-scale' }
  | { ok: false; cause: 'ambiguous'; asThousands: string; asFraction: string };

export interface NumberHabits {
  /**
   * The marks that may set off thousands as well as decimals here. Then `1,500` could be either, and is ambiguous.
   * None for a coefficient, where it can only be one and a half.
   */
  ambiguousMarks?: '' | ',' | ',.';
}

const SCALES: [RegExp, number][] = [
  [/ ?(тыс\.?|тысяч[аи]?|k|к|thousand)$/, 3],
  [/ ?(млн\.?|миллион(а|ов)?|m|mn|mln|million)$/, 6],
  [/ ?(млрд\.?|миллиард(а|ов)?|bn|billion)$/, 9],
  [/ ?(трлн\.?|триллион(а|ов)?|tn|trillion)$/, 12],
];

const UNGROUPED = /^(\d*)(?:[.,](\d*))?$/;
const GROUPED = [
  /^([1-9]\d{0,2}(?:[ '’]\d{3})+)(?:[.,](\d*))?$/,
  /^([1-9]\d{0,2}(?:,\d{3})+)(?:\.(\d*))?$/,
  /^([1-9]\d{0,2}(?:\.\d{3})+)(?:,(\d*))?$/,
];
const LONE_MARK = /^([1-9]\d{0,2})([.,])(\d{3})$/;
const MAX_EXPONENT = 40;

/** Reads a number as people type it: `1 500 000,50`, `1,500,000.50`, `1,5 млн`. */
export function readNumber(typed: string, { ambiguousMarks = '' }: NumberHabits = {}): NumberReading {
  if (typed.length > MAX_NUMBER_LENGTH) return { ok: false, cause: 'out-of-scale' };
  let rest = typed.replace(/\s+/g, ' ').trim().toLowerCase();
  const sign = /^[-−–]/.test(rest) ? '-' : '';
  rest = rest.replace(/^[-−–+] ?/, '');

  const [scaleWord, scale] = SCALES.find(([word]) => word.test(rest)) ?? ['', 0];
  rest = rest.replace(scaleWord, '');
  const exponent = /e([-+]?\d+)$/.exec(rest);
  if (exponent) rest = rest.slice(0, exponent.index);
  const power = scale + Number(exponent?.[1] ?? 0);

  const parts = [UNGROUPED, ...GROUPED].map((shape) => shape.exec(rest)).find((match) => match !== null);
  if (!parts || !/\d/.test(rest)) return { ok: false, cause: 'not-a-number' };
  if (Math.abs(power) > MAX_EXPONENT) return { ok: false, cause: 'out-of-scale' };
  const plain = (digits: string): string => new Decimal(`${sign}${digits}e${power}`).toFixed();

  const [, whole, mark, tail] = LONE_MARK.exec(rest) ?? [];
  if (mark && power === 0 && ambiguousMarks.includes(mark)) {
    return {
      ok: false,
      cause: 'ambiguous',
      asThousands: plain(`${whole}${tail}`),
      asFraction: plain(`${whole}.${tail}`),
    };
  }
  return { ok: true, value: plain(`0${parts[1]?.replace(/\D/g, '')}.${parts[2] ?? ''}0`) };
}
