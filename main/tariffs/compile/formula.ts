import jsep from 'jsep';
import { PLAIN_DECIMAL } from '../../../shared/tariffs/range.ts';
import { excerpt } from '../../../shared/wording/text.ts';
import { constant } from '../../rating/exact.ts';
import { nameOf } from '../../rating/formula-name.ts';
import type { Expression, ValueType } from '../../rating/tariff.ts';
import { compileCall, compileGiven, FUNCTIONS, wrongOperandCount } from './functions.ts';
import { compileLookup } from './lookups.ts';
import { compileBinary, compileConditional, compileUnary } from './operators.ts';
import { NO_SUCH } from './problems.ts';
import type { Scope } from './scope.ts';
import type { Site } from './site.ts';

export const MAX_FORMULA_LENGTH = 2000;
export const MAX_FORMULA_DEPTH = 40;

function notAFormula(site: Site): undefined {
  return site.error('syntax-error', {
    ru: 'Формула должна быть одним выражением из чисел, имён, операторов, функций и обращений к таблицам.',
    en: 'A formula must be one expression of numbers, names, operators, functions and table look-ups.',
  });
}

function tooBig(site: Site): undefined {
  return site.error('formula-too-large', {
    ru: `Формула слишком велика: допускается до ${MAX_FORMULA_LENGTH} знаков и до ${MAX_FORMULA_DEPTH} уровней вложенности. Разбейте её на шаги.`,
    en: `The formula is too large: the limits are ${MAX_FORMULA_LENGTH} characters and ${MAX_FORMULA_DEPTH} levels. Split it into steps.`,
  });
}

function compileLiteral({ value, raw }: jsep.Literal, site: Site): Expression | undefined {
  if (typeof value === 'boolean') return { kind: 'literal', type: 'flag', evaluate: () => value };
  if (typeof value === 'string') return { kind: 'literal', type: 'text', options: [value], evaluate: () => value };
  // The parser's own value is a float; the digits are in `raw`.
  if (PLAIN_DECIMAL.test(raw)) {
    const number = constant(raw);
    return { kind: 'literal', type: 'number', evaluate: () => number };
  }
  const text = {
    ru: `«${excerpt(raw)}» — не число. Пишите цифрами с точкой, без порядка: 0.25.`,
    en: `“${excerpt(raw)}” is not a number. Write digits with a point and no exponent: 0.25.`,
  };
  return site.error('bad-number', text, raw);
}

function compileApplication(
  node: jsep.CallExpression,
  scope: Scope,
  site: Site,
  depth: number,
): Expression | undefined {
  const name = nameOf(node.callee);
  if (name === undefined) return notAFormula(site);
  if (name === 'given') {
    const inputName = nameOf(node.arguments[0]);
    if (node.arguments.length !== 1 || inputName === undefined) return wrongOperandCount(site, name, 1);
    const input = scope.input(inputName, site);
    return input && compileGiven(input);
  }

  const compiled = node.arguments.map((operand) => compileNode(operand, scope, site, depth));
  const operands = compiled.filter((operand) => operand !== undefined);
  const called = FUNCTIONS.get(name);
  const table = scope.tables.get(name);
  if (!called && !table)
    return site.unknown(NO_SUCH.table, name, [...scope.tables.keys(), ...FUNCTIONS.keys(), 'given']);
  if (operands.length < compiled.length) return undefined;
  return called ? compileCall(name, called, operands, site) : table && compileLookup(table, operands, site);
}

function compileNode(parsed: jsep.Expression, scope: Scope, site: Site, depth: number): Expression | undefined {
  if (depth > MAX_FORMULA_DEPTH) return tooBig(site);
  const inner = (child: jsep.Expression): Expression | undefined => compileNode(child, scope, site, depth + 1);
  const node = parsed as jsep.CoreExpression | undefined;
  const name = nameOf(node);
  if (name !== undefined) return scope.value(name, site);

  switch (node?.type) {
    case 'Literal':
      return compileLiteral(node, site);
    case 'CallExpression':
      return compileApplication(node, scope, site, depth + 1);
    case 'UnaryExpression': {
      const operand = inner(node.argument);
      return operand && compileUnary(node.operator, operand, site);
    }
    case 'BinaryExpression': {
      const [left, right] = [inner(node.left), inner(node.right)];
      return left && right && compileBinary(node.operator, left, right, site);
    }
    case 'ConditionalExpression': {
      const [test, then, otherwise] = [inner(node.test), inner(node.consequent), inner(node.alternate)];
      return test && then && otherwise && compileConditional(test, then, otherwise, site);
    }
    default:
      return notAFormula(site);
  }
}

function parse(site: Site): jsep.Expression | undefined {
  if (site.formula.length > MAX_FORMULA_LENGTH) return tooBig(site);
  try {
    return jsep(site.formula);
  } catch (error) {
    if (error instanceof RangeError) return tooBig(site);
    const { index = 0, description } = error as { index?: number; description?: string };
    const text = {
      ru: `Ошибка в записи формулы у знака ${index + 1}. Проверьте скобки, кавычки и операторы.`,
      en: `The formula cannot be read at character ${index + 1} (${description}). Check brackets, quotes and operators.`,
    };
    return site.error('syntax-error', text, index);
  }
}

/** Parses a formula, checks its names and types, and turns it into a closure. */
export function compileFormula(site: Site, scope: Scope, type: ValueType): Expression | undefined {
  const tree = parse(site);
  const expression = tree && compileNode(tree, scope, site, 0);
  return expression && site.expect(expression, [type]) ? expression : undefined;
}
