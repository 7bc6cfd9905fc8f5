import jsep from 'jsep';
import { PLAIN_DECIMAL } from '../../../shared/tariffs/range.ts';
import { excerpt } from '../../../shared/wording/text.ts';
import { constant } from '../../rating/exact.ts';
import { nameOf } from '../../rating/formula-name.ts';
import type { Expression, ValueType } from '../../rating/tariff.ts';
import { ADDED_FUNCTIONS, SCALE_ENDS } from './added-functions.ts';
import { NEEDS_FORMAT_2, needsFormatTwo } from './first-format.ts';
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

/** The names that a tariff's tables cannot have. */
export function functionNames(format: string): string[] {
  return [...FUNCTIONS.keys(), 'given', ...(format === '1' ? [] : [...ADDED_FUNCTIONS.keys(), ...SCALE_ENDS])];
}

/** Where a table's rows or a degree's bands start or end, so that a formula need not repeat the figure. */
function compileScaleEnd(name: string, node: jsep.CallExpression, scope: Scope, site: Site): Expression | undefined {
  const scale = nameOf(node.arguments[0]);
  if (node.arguments.length !== 1 || scale === undefined) return wrongOperandCount(site, name, 1);
  const table = scope.tables.get(scale);
  const input = table ? undefined : scope.input(scale, site);
  const subject = table ?? input;
  if (!subject) return undefined;
  const bands = input?.kind === 'degree' ? [...input.bands.values()] : table?.row.keys.map(({ interval }) => interval);
  const end = name === 'firstKey' ? bands?.[0]?.low : bands?.at(-1)?.high;
  if (end) return { kind: 'call', name, operands: [], about: [subject], type: 'number', evaluate: () => end };
  const text = {
    ru: `Для «${name}» нужна степень риска или таблица, у которой первый ключ — числа или диапазоны с этой границей.`,
    en: `“${name}” needs a degree, or a table whose first key is numbers or ranges that have this end.`,
  };
  return site.error('type-error', text, name);
}

/** The work, and the sheet, would grow as the square of the list. */
function wholeListInItem(name: string, site: Site): undefined {
  const text = {
    ru: `«${name}» по всему списку повторялось бы для каждой его строки. Вынесите это в шаг без each и назовите здесь этот шаг.`,
    en: `“${name}” over a whole list would be repeated for every item. Put it in a step with no each, and name that step here.`,
  };
  return site.error('type-error', text, name);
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

  const { definition } = scope;
  const isFirstFormat = definition.format === '1';
  const table = scope.tables.get(name);
  if (!isFirstFormat && SCALE_ENDS.includes(name)) return compileScaleEnd(name, node, scope, site);
  const called = (isFirstFormat ? undefined : ADDED_FUNCTIONS.get(name)) ?? FUNCTIONS.get(name);
  if (!called && !table && functionNames('2').includes(name))
    return site.error(NEEDS_FORMAT_2, needsFormatTwo(name), name);

  const compiled = node.arguments.map((operand) => compileNode(operand, scope, site, depth));
  const operands = compiled.filter((operand) => operand !== undefined);
  if (!called && !table)
    return site.unknown(NO_SUCH.table, name, [...scope.tables.keys(), ...functionNames(definition.format)]);
  if (operands.length < compiled.length) return undefined;
  if (isFirstFormat && (name === 'min' || name === 'max') && operands.some(({ type }) => type === 'numbers')) {
    return site.error(NEEDS_FORMAT_2, needsFormatTwo(`${name}(list)`), name);
  }
  const goesOverList = ({ kind, type }: Expression): boolean =>
    kind === 'step-column' || (kind === 'column' && (type === 'numbers' || table !== undefined));
  if (!isFirstFormat && scope.isPerItem && operands.some(goesOverList)) return wholeListInItem(name, site);
  return called ? compileCall(name, called, operands, site) : table && compileLookup(table, operands, definition, site);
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
