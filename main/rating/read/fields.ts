import { HOME_CURRENCY, minorDigits } from '../../../shared/formats/currency.ts';
import type { NumberInput } from '../../../shared/tariffs/definition.ts';
import { showRange } from '../../../shared/tariffs/range.ts';
import { inBoth, plural, type Lang, type Text } from '../../../shared/wording/text.ts';
import type { Exact } from '../exact.ts';
import { fault, type Frame, type Slot } from '../frame.ts';
import type { Interval } from '../interval.ts';
import { matchKey, showKey, type Table } from '../table.ts';
import type { Field } from '../tariff.ts';
import {
  isEmpty,
  MAX_NAME_LENGTH,
  readAboveZero,
  readDay,
  readDecimal,
  readOption,
  readText,
  wrongType,
  type NumberStyle,
} from './scalars.ts';

const ROUBLES: NumberStyle = {
  ambiguousMarks: ',.',
  currency: HOME_CURRENCY,
  suffix: /(руб(\.|лей|ля|ль)?|р\.?|₽|rub)$/i,
};
const QUANTITY: NumberStyle = { ambiguousMarks: ',.' };
const PERCENT: NumberStyle = { suffix: /%$/ };
const DECIMALS = { ru: ['знака', 'знаков', 'знаков'], en: ['decimal', 'decimals'] } as const;
const FLAG_WORDS = new Map([
  ...['yes', 'true', 'да'].map((word) => [word, true] as const),
  ...['no', 'false', 'нет'].map((word) => [word, false] as const),
]);

const clause = ({ source }: { source?: Text }, lang: Lang): string => (source ? ` (${source[lang]})` : '');

const digitsOf = (currency: string | undefined): number =>
  currency === undefined ? Infinity : (minorDigits(currency) ?? 0);

export const amountStyle = (currency: string | undefined): NumberStyle =>
  currency === HOME_CURRENCY ? ROUBLES : { ambiguousMarks: digitsOf(currency) < 3 ? ',.' : ',', currency };

/** What the reading of an input takes from the rest of the request. */
export interface Setting {
  /** Undefined where the request's own is at fault. */
  currency?: string;
  stored?: boolean;
}

const asStored = (style: NumberStyle, stored?: boolean): NumberStyle => (stored ? { ...style, stored } : style);

export function readAmount(
  frame: Frame,
  path: string,
  value: unknown,
  { currency, stored }: Setting,
): Exact | undefined {
  const digits = digitsOf(currency);
  const amount = readAboveZero(frame, path, value, asStored(amountStyle(currency), stored));
  if (!amount || amount.top.decimalPlaces() <= digits) return amount;
  return fault(frame, 'too-many-decimals', path, () => ({
    ru: `в сумме ${amount.show('ru')} лишние знаки после запятой. В валюте ${currency} допускается ${digits ? `не более ${digits} ${plural(digits, DECIMALS, 'ru')}` : 'только целое число'}.`,
    en: `${amount.show('en')} has too many decimals. An amount in ${currency} ${digits ? `has at most ${digits} ${plural(digits, DECIMALS, 'en')}` : 'is a whole number'}.`,
  }));
}

function notListed(frame: Frame, path: string, number: Exact, { row, definition }: Table): undefined {
  return fault(frame, 'not-listed', path, () => {
    const below = row.keys.findLast(({ interval }) => interval?.isBelow(number));
    const above = row.keys.find(({ interval }) => interval?.isAbove(number));
    const neighbours = (lang: Lang): string[] => [below, above].flatMap((key) => (key ? showKey(key, row, lang) : []));
    return {
      ru: `значения ${number.show('ru')} нет в тарифе${clause(definition, 'ru')}. ${below && above ? 'Ближайшие допустимые' : 'Ближайшее допустимое'} — ${neighbours('ru').join(' и ')}.`,
      en: `${number.show('en')} is not in the tariff${clause(definition, 'en')}. The nearest allowed ${below && above ? 'are' : 'is'} ${neighbours('en').join(' and ')}.`,
    };
  });
}

function numberStyle({ unit, whole }: NumberInput, { isMoney }: Field, { currency, stored }: Setting): NumberStyle {
  if (unit === 'percent' || unit === 'points') return PERCENT;
  if (isMoney) return { ...QUANTITY, currency, stored };
  return whole || unit === 'km' ? asStored(QUANTITY, stored) : {};
}

function readNumberField(
  frame: Frame,
  path: string,
  value: unknown,
  field: Field,
  definition: NumberInput,
  setting: Setting,
): Slot {
  const { whole } = definition;
  const number = readDecimal(frame, path, value, numberStyle(definition, field, setting));
  if (!number) return undefined;
  if (!field.required && saysNothing(field, number)) return null;

  const { interval, listed } = field;
  if (listed && !matchKey(listed.row, number)) return notListed(frame, path, number, listed);
  if (whole && !number.top.isInteger()) {
    return fault(frame, 'not-whole', path, () => ({
      ru: `нужно целое число, а не ${number.show('ru')}.`,
      en: `a whole number is needed, not ${number.show('en')}.`,
    }));
  }
  return !interval || interval.has(number) ? number : outOfRange(frame, path, number, interval, definition);
}

export function outOfRange(
  frame: Frame,
  path: string,
  number: Exact,
  interval: Interval,
  definition: { source?: Text },
): undefined {
  return fault(frame, 'out-of-range', path, () => ({
    ru: `значение ${number.show('ru')} вне пределов тарифа. Допускается ${showRange(interval.range, 'ru')}${clause(definition, 'ru')}.`,
    en: `${number.show('en')} is outside the tariff’s range. Allowed: ${showRange(interval.range, 'en')}${clause(definition, 'en')}.`,
  }));
}

function readChoices(frame: Frame, path: string, value: unknown, { options, definition }: Field): Slot {
  if (!Array.isArray(value)) return wrongType(frame, path, value, { ru: 'список вариантов', en: 'a list of options' });
  const faultsBefore = frame.findings.length;
  const chosen: string[] = [];
  for (const item of value as unknown[]) {
    const id = readOption(frame, path, item, options);
    if (id === undefined) continue;
    if (!chosen.includes(id)) chosen.push(id);
    else {
      const label = (definition.type === 'choices' && definition.options[id]?.label) || inBoth(() => id);
      fault(frame, 'repeated', path, () => ({
        ru: `вариант «${label.ru}» указан дважды. Оставьте один.`,
        en: `“${label.en}” is listed twice. Keep one.`,
      }));
    }
  }
  if (frame.findings.length > faultsBefore) return undefined;
  // The tariff's order, so that the order of listing changes nothing, not even the sheet.
  return chosen.length > 1 ? options.filter((id) => chosen.includes(id)) : chosen.length ? chosen : null;
}

function readFlag(frame: Frame, path: string, value: unknown): Slot {
  const flag = typeof value === 'string' ? FLAG_WORDS.get(value.trim().toLowerCase()) : value;
  if (typeof flag !== 'boolean') return wrongType(frame, path, value, { ru: '«да» или «нет»', en: 'yes or no' });
  return flag || null;
}

export function saysNothing({ nothing }: Field, value: Slot): boolean {
  return typeof nothing === 'object' ? nothing.compare(value as Exact) === 0 : value === nothing;
}

export function readField(frame: Frame, path: string, value: unknown, field: Field, setting: Setting): Slot {
  if (isEmpty(value)) return null;
  const { definition } = field;
  switch (definition.type) {
    case 'amount':
      return readAmount(frame, path, value, setting);
    case 'number':
      return readNumberField(frame, path, value, field, definition, setting);
    case 'choice': {
      const id = readOption(frame, path, value, field.options, definition.options);
      return id !== undefined && !field.required && saysNothing(field, id) ? null : id;
    }
    case 'choices':
      return readChoices(frame, path, value, field);
    case 'flag':
      return readFlag(frame, path, value);
    case 'date':
      return readDay(frame, path, value);
    case 'text':
      return readText(frame, path, value, MAX_NAME_LENGTH);
  }
}
