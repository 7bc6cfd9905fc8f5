import type { TariffProblem } from '../../../shared/tariffs/tariff-finding.ts';
import type { Text } from '../../../shared/wording/text.ts';

/** `0,9` or `1,500.25`: one number to a person, and two to a parser. `0.5,1` can only be two. */
export const SPLIT_NUMBER = /(?<![\w.])\d+,(?:\d{3}\.\d+|\d+)(?![\w.])/g;

export function decimalComma(pair: string, where: Text): Omit<TariffProblem, 'path'> {
  const [one, two] = [pair.replace(',', pair.includes('.') ? '' : '.'), pair.replace(',', ', ')];
  return {
    code: 'decimal-comma',
    severity: 'error',
    text: {
      ru: `${where.ru} запись ${pair} читается как два числа. Дробь пишите с точкой (${one}), тысячи не отделяйте, а между двумя числами ставьте пробел (${two}).`,
      en: `${where.en}, ${pair} is read as two numbers. Write a decimal with a point (${one}) and no mark for thousands, or put a space between two numbers (${two}).`,
    },
  };
}
