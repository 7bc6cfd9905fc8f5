import type { Lang } from '../../../shared/wording/text.ts';

/** A piece of a formula in writing, and how tightly it holds together. */
export interface Written {
  text: string;
  binding: number;
}

export const BINDING = { condition: 0, or: 1, and: 2, comparison: 3, sum: 4, product: 5, atom: 6 } as const;

const OPERATORS: Record<string, { sign: string | Record<Lang, string>; binding: number }> = {
  '||': { sign: { ru: 'или', en: 'or' }, binding: BINDING.or },
  '&&': { sign: { ru: 'и', en: 'and' }, binding: BINDING.and },
  '==': { sign: '=', binding: BINDING.comparison },
  '!=': { sign: '≠', binding: BINDING.comparison },
  '<': { sign: '<', binding: BINDING.comparison },
  '<=': { sign: '≤', binding: BINDING.comparison },
  '>': { sign: '>', binding: BINDING.comparison },
  '>=': { sign: '≥', binding: BINDING.comparison },
  '+': { sign: '+', binding: BINDING.sum },
  '-': { sign: '−', binding: BINDING.sum },
  '*': { sign: '×', binding: BINDING.product },
  '/': { sign: '/', binding: BINDING.product },
};

export const atom = (text: string): Written => ({ text, binding: BINDING.atom });

export const bracketed = ({ text, binding }: Written, needed: number): string =>
  binding < needed ? `(${text})` : text;

export function joined(operator: string, left: Written, right: Written, lang: Lang): Written {
  const { sign, binding } = OPERATORS[operator] ?? { sign: operator, binding: BINDING.condition };
  const orderMatters = operator === '-' || operator === '/';
  const between = typeof sign === 'string' ? sign : sign[lang];
  return {
    text: `${bracketed(left, binding)} ${between} ${bracketed(right, binding + Number(orderMatters))}`,
    binding,
  };
}

/** Russian writes a decimal comma, so it parts a function's arguments with a semicolon. */
export function applied(name: string, operands: Written[], lang: Lang): Written {
  const words = { ceil: { ru: 'округл. вверх', en: 'round up' }, floor: { ru: 'округл. вниз', en: 'round down' } };
  const called = name === 'ceil' || name === 'floor' ? words[name][lang] : name;
  return atom(`${called}(${operands.map(({ text }) => text).join(lang === 'ru' ? '; ' : ', ')})`);
}
