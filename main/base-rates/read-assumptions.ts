import { Decimal } from 'decimal.js';
import {
  alphaFor,
  ASSUMPTION_FIELDS,
  GUARANTEES,
  type AssumptionProblem,
  type Assumptions,
} from '../../shared/base-rates/methodology.ts';
import { ExactDecimal } from '../../shared/formats/exact-decimal.ts';
import { readNumber } from '../../shared/formats/read-number.ts';
import { showNumber } from '../../shared/formats/show-number.ts';
import { excerpt, inBoth, quoted, type Lang, type Text } from '../../shared/wording/text.ts';

const MAX_CONTRACTS = 1_000_000_000;
const MAX_DECIMALS = 20;

const guarantees = (lang: Lang): string =>
  GUARANTEES.map(({ guarantee }) => showNumber(guarantee, lang)).join(lang === 'ru' ? '; ' : ', ');

interface Rule {
  holds(value: Decimal): boolean;
  allowed: Text;
  /** What a typed percent sign multiplies by. */
  percent?: string;
}

const RULES: Record<keyof Assumptions, Rule> = {
  contracts: {
    holds: (value) => value.isInteger() && value.gte(1) && value.lte(MAX_CONTRACTS),
    allowed: {
      ru: `целое число от 1 до ${showNumber(MAX_CONTRACTS, 'ru')}`,
      en: `a whole number from 1 to ${showNumber(MAX_CONTRACTS, 'en')}`,
    },
  },
  probability: {
    holds: (value) => value.gt(0) && value.lt(1),
    allowed: { ru: 'долю больше 0 и меньше 1', en: 'a fraction above 0 and under 1' },
    percent: '0.01',
  },
  severity: {
    holds: (value) => value.gt(0) && value.lte(1),
    allowed: { ru: 'долю больше 0 и не более 1', en: 'a fraction above 0 and at most 1' },
    percent: '0.01',
  },
  guarantee: {
    holds: (value) => alphaFor(value.toFixed()) !== undefined,
    allowed: {
      ru: `одно из значений таблицы: ${guarantees('ru')}`,
      en: `one of the table’s values: ${guarantees('en')}`,
    },
    percent: '0.01',
  },
  loading: {
    holds: (value) => value.gte(0) && value.lt(100),
    allowed: { ru: 'процент от 0, но меньше 100', en: 'a percentage from 0 to under 100' },
    percent: '1',
  },
};

/** A plain decimal, or what is wrong with the words. */
function readField(field: keyof Assumptions, typed: string): string | Text {
  const { holds, allowed, percent } = RULES[field];
  if (typed === '') return { ru: `укажите ${allowed.ru}`, en: `give ${allowed.en}` };
  const inPercent = percent !== undefined && typed.endsWith('%');
  const reading = readNumber(inPercent ? typed.slice(0, -1) : typed, {
    ambiguousMarks: field === 'contracts' ? ',.' : '',
  });
  const echo = inBoth((lang) => quoted(excerpt(typed, 30), lang));
  if (!reading.ok && reading.cause === 'ambiguous') {
    return {
      ru: `${echo.ru} можно понять как ${reading.asThousands} или как ${reading.asFraction}. Укажите число без разделителей`,
      en: `${echo.en} could be ${reading.asThousands} or ${reading.asFraction}. Give it without separators`,
    };
  }
  if (!reading.ok && reading.cause === 'not-a-number') {
    return { ru: `${echo.ru} — не число. Укажите ${allowed.ru}`, en: `${echo.en} is not a number. Give ${allowed.en}` };
  }
  const value = reading.ok ? new ExactDecimal(reading.value).times(inPercent ? percent : 1) : undefined;
  if (!value || !holds(value)) {
    return {
      ru: `значение ${echo.ru} недопустимо. Укажите ${allowed.ru}`,
      en: `${echo.en} is not allowed. Give ${allowed.en}`,
    };
  }
  if (value.decimalPlaces() <= MAX_DECIMALS) return value.toFixed();
  return {
    ru: `допускается не более ${MAX_DECIMALS} знаков после запятой`,
    en: `give at most ${MAX_DECIMALS} decimals`,
  };
}

/** Reads the five figures as people type them, and names every fault at once. */
export function readAssumptions(typed: Assumptions): { assumptions?: Assumptions; problems: AssumptionProblem[] } {
  const assumptions: Partial<Assumptions> = {};
  const problems: AssumptionProblem[] = [];
  for (const field of ASSUMPTION_FIELDS) {
    const words = typed[field].trim();
    const read = readField(field, words);
    if (typeof read === 'string') assumptions[field] = read;
    else problems.push({ field, empty: words === '', cause: inBoth((lang) => `${read[lang]}.`) });
  }
  return problems.length > 0 ? { problems } : { assumptions: assumptions as Assumptions, problems };
}
