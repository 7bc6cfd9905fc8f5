import { Decimal } from 'decimal.js';
import jsep from 'jsep';
import { ExactDecimal } from './exact-decimal.ts';

export const MAX_FORMULA_LENGTH = 200;

export type FormulaResult =
  | { ok: true; value: string }
  | { ok: false; cause: 'bad-formula' | 'division-by-zero' }
  | { ok: false; cause: 'endless'; /** Cut to four decimals. */ about: string };

/** Not divided until the end, so that `100/3*3` is 100. */
type Quotient = [top: Decimal, bottom: Decimal];

const ONE = new ExactDecimal(1);
/** More digits than any result that may be used. */
const Dividing = Decimal.clone({ precision: 100, rounding: Decimal.ROUND_DOWN });

const OPERATIONS: Partial<Record<string, (left: Quotient, right: Quotient) => Quotient>> = {
  '+': ([a, b], [c, d]) => [a.times(d).plus(c.times(b)), b.times(d)],
  '-': ([a, b], [c, d]) => [a.times(d).minus(c.times(b)), b.times(d)],
  '*': ([a, b], [c, d]) => [a.times(c), b.times(d)],
  // A divisor that was itself divided by zero must not pass for a number.
  '/': ([a, b], [c, d]) => [a.times(d), d.isZero() ? d : b.times(c)],
};

const OPERAND = /[^-+*/()\s][^-+*/()]*/g;

export const isFormula = (typed: string): boolean => typed.trimStart().startsWith('=');

const withPlainSigns = (formula: string): string =>
  formula.trim().slice(1).replace(/[−–]/g, '-').replace(/[×·]/g, '*').replaceAll('÷', '/').replace(/\s/g, ' ');

/** Whatever stands between the signs and brackets, as it was typed. */
export function operandsOf(formula: string): string[] {
  return Array.from(withPlainSigns(formula).matchAll(OPERAND), ([operand]) => operand.trim());
}

function work(parsed: jsep.Expression, operands: string[]): Quotient | undefined {
  const node = parsed as jsep.CoreExpression;
  if (node.type === 'Literal') return [new ExactDecimal(operands[Number(node.value)] ?? 0), ONE];
  if (node.type !== 'BinaryExpression' && node.type !== 'UnaryExpression') return undefined;
  const [left, right]: (Quotient | undefined)[] =
    node.type === 'BinaryExpression'
      ? [work(node.left, operands), work(node.right, operands)]
      : [[new ExactDecimal(0), ONE], work(node.argument, operands)];
  return left && right && OPERATIONS[node.operator]?.(left, right);
}

function parse(formula: string): jsep.Expression | undefined {
  // The parser would make floats of numbers, so it is given their places instead.
  let place = 0;
  try {
    return jsep(withPlainSigns(formula).replace(OPERAND, () => String(place++)));
  } catch {
    return undefined;
  }
}

/** Works `=12*450000` exactly, given each of its operands as a plain decimal. It never rounds. */
export function workFormula(formula: string, operands: string[]): FormulaResult {
  const tree = parse(formula);
  const [top, bottom] = (tree && work(tree, operands)) ?? [];
  if (!top || !bottom) return { ok: false, cause: 'bad-formula' };
  if (bottom.isZero()) return { ok: false, cause: 'division-by-zero' };
  const result = Dividing.div(top, bottom);
  if (bottom.times(result).eq(top)) return { ok: true, value: result.toFixed() };
  return { ok: false, cause: 'endless', about: result.toFixed(4) };
}
