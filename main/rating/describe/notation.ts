import { plural, type Lang, type Text } from '../../../shared/wording/text.ts';
import type { Exact } from '../exact.ts';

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

export function figureIn(value: Exact | undefined, lang: Lang): Written {
  if (!value) return atom('—');
  const text = value.show(lang);
  // Brackets keep a fraction or a negative figure whole among its neighbours.
  return { text, binding: value.sign < 0 || text.includes('/') ? BINDING.condition : BINDING.atom };
}

const FUNCTION_WORDS: Partial<Record<string, Text>> = {
  ceil: { ru: 'округл. вверх', en: 'round up' },
  floor: { ru: 'округл. вниз', en: 'round down' },
  round: { ru: 'округл.', en: 'round' },
  average: { ru: 'среднее', en: 'average' },
  year: { ru: 'год', en: 'year' },
  month: { ru: 'месяц', en: 'month' },
  listed: { ru: 'есть в таблице', en: 'listed' },
  firstKey: { ru: 'начало шкалы', en: 'start of the scale' },
  lastKey: { ru: 'конец шкалы', en: 'end of the scale' },
};

const SPAN_WORDS: Partial<Record<string, Text>> = {
  fullYears: { ru: 'полных лет', en: 'full years' },
  fullMonths: { ru: 'полных месяцев', en: 'full months' },
  daysBetween: { ru: 'дней', en: 'days' },
};

const DECIMALS = { ru: ['знака', 'знаков', 'знаков'], en: ['decimal', 'decimals'] } as const;

/** `с округлением до 2 знаков`. */
export function roundedTo(places: number, lang: Lang): string {
  const lead = lang === 'ru' ? 'с округлением до' : 'rounded to';
  if (places > 0) return `${lead} ${places}\u00a0${plural(places, DECIMALS, lang)}`;
  if (places === 0) return `${lead} ${lang === 'ru' ? 'целых' : 'a whole number'}`;
  return `${lead} ${lang === 'ru' ? '' : 'the nearest '}1${'0'.repeat(-places)}`;
}

/** Russian writes a decimal comma, so it parts a function's arguments with a semicolon. */
export function applied(name: string, operands: Written[], lang: Lang): Written {
  const [first = atom(''), second = atom(''), third] = operands;
  const span = SPAN_WORDS[name];
  if (span) {
    const [from, to] = lang === 'ru' ? ['с', 'по'] : ['from', 'to'];
    return { text: `${span[lang]} ${from} ${first.text} ${to} ${second.text}`, binding: BINDING.condition };
  }
  if (name === 'power' && third) {
    const raised = `${bracketed(first, BINDING.atom)} ^ ${bracketed(second, BINDING.atom)}`;
    const rounding = /^\d+$/.test(third.text) ? roundedTo(Number(third.text), lang) : third.text;
    return { text: `${raised} ${rounding}`, binding: BINDING.condition };
  }
  const called = FUNCTION_WORDS[name]?.[lang] ?? name;
  return atom(`${called}(${operands.map(({ text }) => text).join(lang === 'ru' ? '; ' : ', ')})`);
}
