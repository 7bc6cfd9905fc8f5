import { excerpt, type Text } from '../wording/text.ts';
import { isFormula } from './read-formula.ts';
import type { NumberReading } from './read-number.ts';
import { showNumber } from './show-number.ts';

/** Why a text is no number, in words that follow the field's label and a colon. The code is the notice's. */
export function whyNoNumber(typed: string, reading: NumberReading & { ok: false }): { code: string; text: Text } {
  const shown = excerpt(typed);
  const said = (code: string, ru: string, en: string): { code: string; text: Text } => ({ code, text: { ru, en } });
  switch (reading.cause) {
    case 'ambiguous':
      return isFormula(typed) || !reading.asFraction.includes('.')
        ? said(
            'ambiguous-number',
            `«${shown}» можно прочитать и как ${showNumber(reading.asThousands, 'ru')}, и как ${showNumber(reading.asFraction, 'ru')}. Отделите тысячи пробелом или допишите к дробной части ноль.`,
            `“${shown}” could be ${reading.asThousands} or ${reading.asFraction}. Write thousands with no mark, or add a zero to the decimals.`,
          )
        : said(
            'ambiguous-number',
            `«${shown}» можно прочитать и как ${showNumber(reading.asThousands, 'ru')}, и как дробное число. Отделите тысячи пробелом или напишите дробную часть другим числом знаков.`,
            `“${shown}” could be ${reading.asThousands} or a number with three decimals. Write thousands with no mark, or use another number of decimals.`,
          );
    case 'ambiguous-operand':
      return said(
        'ambiguous-number',
        `«${reading.operand}» в формуле можно прочитать и как тысячи, и как дробное число. Отделите тысячи пробелом или допишите к дробной части ноль.`,
        `“${reading.operand}” in the formula could be thousands or a number with three decimals. Write thousands with no mark, or add a zero to the decimals.`,
      );
    case 'endless':
      return said(
        'too-many-decimals',
        `«${shown}» даёт бесконечную дробь ${showNumber(reading.about, 'ru')}… Округлите её и введите число.`,
        `“${shown}” gives ${showNumber(reading.about, 'en')}…, which never ends. Round it and type the number.`,
      );
    case 'division-by-zero':
      return said(
        'not-a-number',
        `в формуле «${shown}» деление на ноль. Исправьте делитель.`,
        `the formula “${shown}” divides by zero. Correct the divisor.`,
      );
    case 'bad-formula':
      return said(
        'not-a-number',
        `формула «${shown}» непонятна. Допускаются числа, знаки + − * / и скобки, например =12*450000.`,
        `the formula “${shown}” is not understood. It may have numbers, + − * / and brackets, as in =12*450000.`,
      );
    default:
      return said(
        'not-a-number',
        `«${shown}» — не число. Напишите, например, 1,25 или 1 500 000,50.`,
        `“${shown}” is not a number. Write it as 1.25 or 1,500,000.50.`,
      );
  }
}
