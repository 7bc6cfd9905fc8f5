import { FIRST_YEAR, LAST_YEAR, readDate } from '../../../shared/formats/date.ts';
import { whyNoNumber } from '../../../shared/formats/number-faults.ts';
import { isFormula, MAX_FORMULA_LENGTH } from '../../../shared/formats/read-formula.ts';
import { readNumber, type NumberHabits, type NumberReading } from '../../../shared/formats/read-number.ts';
import { showNumber } from '../../../shared/formats/show-number.ts';
import { nearest } from '../../../shared/wording/nearest.ts';
import { excerpt, type Text } from '../../../shared/wording/text.ts';
import { Exact, typedDecimal, wholeNumber } from '../exact.ts';
import { fault, type Frame } from '../frame.ts';

// Each reader returns the value, or reports the fault and returns undefined.

export const MAX_NAME_LENGTH = 500;
export const MAX_REASON_LENGTH = 20_000;
export const LARGEST_NUMBER = Exact.of('1e15');
const MAX_DECIMALS = 30;

export type Fields = Record<string, unknown>;

export function isFields(value: unknown): value is Fields {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

export function isEmpty(value: unknown): boolean {
  if (typeof value !== 'string') return value === undefined || value === null;
  const first = value.charCodeAt(0);
  return !(first > 0x20 && first < 0x7f) && value.trim() === '';
}

function kindOf(value: unknown): Text {
  if (typeof value === 'string') return { ru: `текст «${excerpt(value)}»`, en: `the text “${excerpt(value)}”` };
  if (typeof value === 'number') return { ru: 'число', en: 'a number' };
  if (typeof value === 'boolean') return { ru: 'значение да/нет', en: 'a yes or no' };
  if (Array.isArray(value)) return { ru: 'список', en: 'a list' };
  return isEmpty(value) ? { ru: 'пустое значение', en: 'an empty value' } : FIELDS;
}

export const FIELDS: Text = { ru: 'набор полей', en: 'a set of fields' };

export function wrongType(frame: Frame, path: string, value: unknown, wanted: Text): undefined {
  return fault(frame, 'wrong-type', path, () => ({
    ru: `ожидается ${wanted.ru}, а здесь ${kindOf(value).ru}.`,
    en: `expected ${wanted.en}, but found ${kindOf(value).en}.`,
  }));
}

export function missing(frame: Frame, path: string, allowed?: () => Text | undefined): undefined {
  return fault(frame, 'required', path, () => {
    const hint = allowed?.();
    return {
      ru: `нужно указать${hint ? ` (${hint.ru})` : ''}.`,
      en: `a value is needed${hint ? ` (${hint.en})` : ''}.`,
    };
  });
}

export function unknownKey(frame: Frame, parent: string, key: string, known: readonly string[]): void {
  const shown = excerpt(key);
  fault(frame, 'unknown-key', parent ? `${parent}.${shown}` : shown, () => {
    const meant = nearest(key, known);
    return {
      ru: `нет поля «${shown}».${meant ? ` Ближайшее известное — «${meant}».` : ''}`,
      en: `there is no field “${shown}”.${meant ? ` The nearest known one is “${meant}”.` : ''}`,
    };
  });
}

/** A set of fields with only the known keys. An empty value counts as a set with none. */
export function readFields(frame: Frame, path: string, value: unknown, known: readonly string[]): Fields | undefined {
  if (!isFields(value)) return isEmpty(value) ? {} : wrongType(frame, path, value, FIELDS);
  for (const key of Object.keys(value)) if (!known.includes(key)) unknownKey(frame, path, key, known);
  return value;
}

export function readText(frame: Frame, path: string, value: unknown, maxLength: number): string | undefined {
  if (typeof value !== 'string') return wrongType(frame, path, value, { ru: 'текст', en: 'text' });
  if (value.length <= maxLength) return value.trim();
  return fault(frame, 'too-long', path, () => tooLong(value.length, maxLength));
}

export function tooLong(length: number, maxLength: number): Text {
  return {
    ru: `текст слишком длинный: знаков — ${showNumber(length, 'ru')}, допускается не более ${showNumber(maxLength, 'ru')}.`,
    en: `the text has ${showNumber(length, 'en')} characters; the limit is ${showNumber(maxLength, 'en')}.`,
  };
}

function outOfScale(frame: Frame, path: string): undefined {
  return fault(frame, 'out-of-scale', path, () => ({
    ru: `число слишком велико или слишком длинно. Допускается не более ${showNumber(LARGEST_NUMBER.toFixed(0), 'ru')} и до ${MAX_DECIMALS} знаков после запятой.`,
    en: `the number is too large or too long. It may be at most ${showNumber(LARGEST_NUMBER.toFixed(0), 'en')}, with up to ${MAX_DECIMALS} decimals.`,
  }));
}

export interface NumberStyle extends NumberHabits {
  /** A unit that may follow the number. */
  suffix?: RegExp;
}

export function readInStyle(typed: string, style: NumberStyle): NumberReading {
  const bare = style.suffix ? typed.replace(style.suffix, '') : typed;
  const reading = readNumber(bare, style);
  // The suffix may be the end of a longer unit, as in `т.р.`.
  return reading.ok || reading.cause === 'ambiguous' || bare === typed ? reading : readNumber(typed, style);
}

/** Within the limits, and never a lone mark before three digits. Programs send nothing else. */
const PLAIN_AND_CLEAR = /^\d{1,15}(\.(\d{1,2}|\d{4,20}))?$/;

export function readDecimal(frame: Frame, path: string, value: unknown, style: NumberStyle = {}): Exact | undefined {
  if (typeof value === 'string' && PLAIN_AND_CLEAR.test(value)) return typedDecimal(value);
  if (typeof value === 'number' && Number.isInteger(value) && Math.abs(value) < 1e15) return wholeNumber(value);
  if (typeof value === 'number' && !Number.isFinite(value)) return outOfScale(frame, path);
  if (typeof value !== 'string' && typeof value !== 'number') {
    return wrongType(frame, path, value, { ru: 'число', en: 'a number' });
  }

  const typed = String(value).trim();
  const reading = readInStyle(typed, typeof value === 'string' ? style : {});
  if (reading.ok) {
    const number = Exact.of(reading.value);
    const fits = number.top.abs().lte(LARGEST_NUMBER.top) && number.top.decimalPlaces() <= MAX_DECIMALS;
    return fits ? number : outOfScale(frame, path);
  }
  if (reading.cause === 'out-of-scale') {
    if (!isFormula(typed) || typed.length <= MAX_FORMULA_LENGTH) return outOfScale(frame, path);
    return fault(frame, 'out-of-scale', path, () => tooLong(typed.length, MAX_FORMULA_LENGTH));
  }
  const { currency } = style;
  if (reading.cause === 'other-currency' && currency) {
    return fault(frame, 'not-a-number', path, () => ({
      ru: `сумма «${excerpt(typed)}» указана в ${reading.currency}, а валюта расчёта — ${currency}. Исправьте сумму или валюту.`,
      en: `“${excerpt(typed)}” is in ${reading.currency}, but the quote is in ${currency}. Correct the amount or the currency.`,
    }));
  }
  const { code, text } = whyNoNumber(typed, reading);
  return fault(frame, code, path, () => text);
}

const DATE_FAULTS = {
  'not-a-date': {
    ru: '— не дата. Напишите её как 31.01.2027 или 2027-01-31.',
    en: 'is not a date. Write it as 2027-01-31 or 31.01.2027.',
  },
  'no-such-day': {
    ru: '— такой даты нет в календаре. Проверьте день и месяц.',
    en: 'is not in the calendar. Check the day and month.',
  },
  'out-of-range': {
    ru: `— год должен быть от ${FIRST_YEAR} до ${LAST_YEAR}.`,
    en: `is out of range: the year must be from ${FIRST_YEAR} to ${LAST_YEAR}.`,
  },
  'short-year': {
    ru: '— неясно, какой это год. Напишите его четырьмя цифрами: 31.01.2027.',
    en: 'does not show which year is meant. Write all four digits: 31.01.2027.',
  },
  ambiguous: {
    ru: '— неясно, где день, а где месяц. Напишите дату как 31.01.2027 или 2027-01-31.',
    en: 'does not show which is the day and which the month. Write it as 2027-01-31 or 31.01.2027.',
  },
} satisfies Record<string, Text>;

export function readDay(frame: Frame, path: string, value: unknown): string | undefined {
  if (isEmpty(value)) return missing(frame, path, () => ({ ru: 'дата', en: 'a date' }));
  if (typeof value !== 'string') {
    return wrongType(frame, path, value, { ru: 'дата вида 31.01.2027', en: 'a date such as 2027-01-31' });
  }
  const reading = readDate(value);
  if (reading.ok) return reading.value;
  const { ru, en } = DATE_FAULTS[reading.cause];
  return fault(frame, 'bad-date', path, () => ({ ru: `«${excerpt(value)}» ${ru}`, en: `“${excerpt(value)}” ${en}` }));
}

export function readAboveZero(frame: Frame, path: string, value: unknown, style?: NumberStyle): Exact | undefined {
  if (isEmpty(value)) return missing(frame, path, () => ({ ru: 'число больше 0', en: 'a number above 0' }));
  const number = readDecimal(frame, path, value, style);
  if (!number || number.sign > 0) return number;
  return fault(frame, 'out-of-range', path, () => ({
    ru: 'значение должно быть больше 0.',
    en: 'the value must be above 0.',
  }));
}

const MAX_LISTED = 40;

/** A long list is cut short, for a message. */
export function someOf<Item>(items: readonly Item[], show: (item: Item) => string): string {
  return items.slice(0, MAX_LISTED).map(show).join(', ') + (items.length > MAX_LISTED ? ', …' : '');
}

/** `index` has the ids as its keys, and spares a search through thousands. */
export function readOption(
  frame: Frame,
  path: string,
  value: unknown,
  ids: readonly string[],
  index?: object,
): string | undefined {
  const has = (id: string): boolean => (index ? Object.hasOwn(index, id) : ids.includes(id));
  // Only a whole number can stand for an id: 1.10 and 1.1 are different codes.
  if (Number.isInteger(value) && has(String(value))) return String(value);
  if (typeof value !== 'string')
    return wrongType(frame, path, value, { ru: 'один из вариантов', en: 'one of the options' });
  if (has(value)) return value;
  const id = value.trim();
  if (has(id)) return id;
  return fault(frame, 'unknown-option', path, () => {
    const [meant, allowed] = [nearest(id, ids), someOf(ids, String)];
    return {
      ru: `нет варианта «${excerpt(id)}». Ближайший — «${meant}». Допустимы: ${allowed}.`,
      en: `there is no option “${excerpt(id)}”. The nearest is “${meant}”. Allowed: ${allowed}.`,
    };
  });
}
