import { HOME_CURRENCY, minorDigits, successorOf } from '../../../shared/formats/currency.ts';
import type { TariffProblem } from '../../../shared/tariffs/tariff-finding.ts';
import { excerpt } from '../../../shared/wording/text.ts';
import { operandsOf, partsOf } from '../../rating/formula-tree.ts';
import type { Formula } from '../../rating/tariff.ts';
import { decimalComma, SPLIT_NUMBER } from './decimal-comma.ts';

const IN_QUOTES = /'[^']*'|"[^"]*"/g;
const TOKEN = /[\w.]+|!=|\S/g;

/** Of the same length, with each text in quotes made into one name. */
const masked = (formula: string): string => formula.replace(IN_QUOTES, (text) => '_'.repeat(text.length));

/** The parser takes a space between a function's arguments for a comma. A name before a bracket is a call. */
function lacksComma(left: string, right: string): boolean {
  return right === '(' ? /^[\d)]/.test(left) : /[\w)]$/.test(left) && /^(\w|!$)/.test(right);
}

export function splitNumbers({ path, written }: Omit<Formula, 'expression'>): TariffProblem[] {
  return [...masked(written).matchAll(SPLIT_NUMBER)].map(({ 0: pair, index }) => ({
    ...decimalComma(pair, { ru: `В формуле «${excerpt(written)}»`, en: `In the formula “${excerpt(written)}”` }),
    path,
    offset: index,
  }));
}

function missingCommas({ path, written }: Formula): TariffProblem[] {
  const tokens = [...masked(written).matchAll(TOKEN)];
  return tokens.flatMap(({ 0: token, index }, at): TariffProblem | [] => {
    const next = tokens[at + 1];
    if (!next || !lacksComma(token, next[0])) return [];
    const left = written.slice(index, index + token.length);
    return {
      code: 'missing-comma',
      severity: 'error',
      path,
      offset: next.index,
      text: {
        ru: `В формуле «${excerpt(written)}» после «${left}» нет ни запятой, ни знака действия, и пробел читается как запятая. Поставьте нужный знак; числа пишите без пробелов.`,
        en: `In the formula “${excerpt(written)}”, neither a comma nor an operator follows “${left}”, and the gap is read as a comma. Put in the sign that you mean, and write numbers with no spaces.`,
      },
    };
  });
}

function unknownCurrencies({ path, written, expression }: Formula): TariffProblem[] {
  const codes = partsOf(expression)
    .filter(({ kind }) => kind === 'operator')
    .map(operandsOf)
    .filter((sides) => sides.some((side) => side.kind === 'built-in' && side.name === 'currency'))
    .flatMap((sides) => sides.flatMap((side) => (side.kind === 'literal' ? (side.options ?? []) : [])));
  return codes
    .filter((code) => minorDigits(code) === undefined)
    .map((code) => {
      const capitals = code.trim().toUpperCase();
      const meant = successorOf(capitals) ?? (minorDigits(capitals) === undefined ? HOME_CURRENCY : capitals);
      return {
        code: 'unknown-currency',
        severity: 'error',
        path,
        offset: Math.max(0, written.indexOf(code)),
        text: {
          ru: `В формуле «${excerpt(written)}» валюта сравнивается с «${excerpt(code)}», но расчёта в такой валюте не бывает. Укажите код по ISO 4217, например ${meant}.`,
          en: `The formula “${excerpt(written)}” compares the currency with “${excerpt(code)}”, which no quote can be in. Give an ISO 4217 code, such as ${meant}.`,
        },
      };
    });
}

/** What a formula that compiles says otherwise than it was likely meant to. */
export function formulaMisreadings(formula: Formula): TariffProblem[] {
  return [...splitNumbers(formula), ...missingCommas(formula), ...unknownCurrencies(formula)];
}
