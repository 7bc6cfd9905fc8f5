import { HOME_CURRENCY, isInUse, isNotMoney, minorDigits, successorOf } from '../../../shared/formats/currency.ts';
import { showDate } from '../../../shared/formats/date.ts';
import { innFault } from '../../../shared/formats/inn.ts';
import { countTerm, type Term } from '../../../shared/formats/term.ts';
import { PARTICULARS, type Particular } from '../../../shared/rating/particulars.ts';
import { REQUEST_FIELDS } from '../../../shared/rating/path-labels.ts';
import { ownCurrency } from '../../../shared/tariffs/traits.ts';
import { excerpt, type Text } from '../../../shared/wording/text.ts';
import { wholeNumber, type Exact } from '../exact.ts';
import { fault, type Frame } from '../frame.ts';
import type { Tariff } from '../tariff.ts';
import { readInputs } from './inputs.ts';
import { readOverrides, readReasons, type Overrides } from './justifications.ts';
import { readPayment, type Payment } from './payment.ts';
import {
  isEmpty,
  MAX_NAME_LENGTH,
  readAboveZero,
  readDay,
  readFields,
  readText,
  wrongType,
  type Fields,
} from './scalars.ts';

const REQUEST_KEYS = Object.keys(REQUEST_FIELDS).filter((path) => !path.includes('.'));

/** What a request says besides its inputs. A part that is at fault is absent. */
export interface Envelope {
  currency?: string;
  period?: { start: string; end: string; term: Term };
  exchange?: { rate: Exact; date: string };
  payment?: Payment;
  reasons?: Map<string, string>;
  overrides?: Overrides;
}

const INN_FAULTS: Record<NonNullable<ReturnType<typeof innFault>>, (digits: string) => Text> = {
  shape: (digits) => ({
    ru: `«${excerpt(digits)}» не подходит: нужно 10 цифр для организации или 12 для физического лица.`,
    en: `“${excerpt(digits)}” will not do: a company’s has 10 digits and a person’s 12.`,
  }),
  zeros: () => ({
    ru: 'номера из одних нулей не бывает. Если ИНН неизвестен, оставьте поле пустым.',
    en: 'no number is all zeros. If it is not known, leave the field empty.',
  }),
  'check-digit': (digits) => ({
    ru: `в номере ${digits} не сходится контрольная цифра. Проверьте, нет ли опечатки.`,
    en: `the check digit of ${digits} does not match. Look for a typing slip.`,
  }),
};

function checkInsured(frame: Frame, value: unknown, stored: boolean): void {
  const { name, inn } = readFields(frame, 'insured', value, ['name', 'inn']) ?? {};
  if (!isEmpty(name)) readText(frame, 'insured.name', name, MAX_NAME_LENGTH);
  if (isEmpty(inn)) return;
  const digits = readText(frame, 'insured.inn', typeof inn === 'number' ? String(inn) : inn, MAX_NAME_LENGTH);
  const cause = digits === undefined ? undefined : innFault(digits);
  if (!digits || !cause || (stored && cause === 'zeros')) return;
  fault(frame, 'bad-inn', 'insured.inn', () => INN_FAULTS[cause](digits));
}

function whyNotPriced(code: string, typed: string): Text {
  const successor = successorOf(code);
  if (successor) {
    return {
      ru: `валюта ${code} выведена из обращения, её заменяет ${successor}. Укажите ${successor} и суммы в этой валюте.`,
      en: `${code} has been withdrawn and replaced by ${successor}. Use ${successor}, with the amounts in that currency.`,
    };
  }
  const [ru, en] = isNotMoney(code)
    ? ['не валюта, а код расчётной единицы, металла или служебный', 'a fund, metal or test code, not a currency']
    : ['не код валюты по ISO 4217', 'not an ISO 4217 currency code'];
  return {
    ru: `«${excerpt(typed)}» — ${ru}. Укажите, например, RUB, USD, EUR или CNY.`,
    en: `“${excerpt(typed)}” is ${en}. Use one such as RUB, USD, EUR or CNY.`,
  };
}

function readCurrency(frame: Frame, value: unknown, stored: boolean): string | undefined {
  if (isEmpty(value)) return HOME_CURRENCY;
  if (typeof value !== 'string')
    return wrongType(frame, 'currency', value, { ru: 'код валюты', en: 'a currency code' });
  const code = minorDigits(value) === undefined ? value.trim().toUpperCase() : value;
  if (stored ? minorDigits(code) !== undefined : isInUse(code)) return code;
  return fault(frame, 'unknown-currency', 'currency', () => whyNotPriced(code, value));
}

function readPeriod(frame: Frame, request: Fields): Envelope['period'] {
  const start = readDay(frame, 'start', request.start);
  const end = readDay(frame, 'end', request.end);
  if (!start || !end) return undefined;
  if (end >= start) return { start, end, term: countTerm(start, end) };
  return fault(frame, 'end-before-start', 'end', () => ({
    ru: `${showDate(end, 'ru')} раньше начала срока. Укажите ${showDate(start, 'ru')} или более позднюю дату.`,
    en: `${showDate(end, 'en')} is before the start. Give ${showDate(start, 'en')} or a later date.`,
  }));
}

function readExchange(frame: Frame, value: unknown, currency: string | undefined): Envelope['exchange'] {
  const given = readFields(frame, 'exchange', value, ['rate', 'date']);
  if (!given || (isEmpty(given.rate) && isEmpty(given.date))) return undefined;
  if (currency === HOME_CURRENCY) {
    return fault(frame, 'not-applicable', 'exchange.rate', () => ({
      ru: 'указывается только для иностранной валюты. Уберите курс и его дату.',
      en: 'this applies only to a foreign currency. Leave the rate and its date empty.',
    }));
  }
  const rate = readAboveZero(frame, 'exchange.rate', given.rate);
  const date = readDay(frame, 'exchange.date', given.date);
  return rate && date ? { rate, date } : undefined;
}

function checkParticular(frame: Frame, particular: Particular, value: unknown): void {
  if (isEmpty(value)) return;
  if (particular.kind === 'date') readDay(frame, particular.id, value);
  else readText(frame, particular.id, value, particular.maxLength);
}

function checkProduct(frame: Frame, value: unknown, { product }: Tariff['ref']): void {
  if (value === product) return;
  fault(frame, 'wrong-product', 'product', () => ({
    ru: `этот тариф рассчитывает только продукт «${product}».`,
    en: `this tariff prices only the product “${product}”.`,
  }));
}

function checkCurrency(frame: Frame, currency: string | undefined, { definition }: Tariff): void {
  const own = ownCurrency(definition);
  if (!own || !currency || currency === own) return;
  fault(frame, 'wrong-currency', 'currency', () => ({
    ru: `суммы этого тарифа установлены в ${own}, а расчёт — в ${currency}. Укажите валюту ${own}.`,
    en: `this tariff’s amounts are in ${own}, but the quote is in ${currency}. Give the currency as ${own}.`,
  }));
}

/** Reads all of a request into the frame, and reports every fault. Without a tariff, reads what needs none. */
export function readRequest(frame: Frame, tariff: Tariff | undefined, request: Fields, stored = false): Envelope {
  readFields(frame, '', request, REQUEST_KEYS);
  if (request.insured !== undefined) checkInsured(frame, request.insured, stored);
  const period = readPeriod(frame, request);
  const currency = readCurrency(frame, request.currency, stored);
  const exchange = request.exchange === undefined ? undefined : readExchange(frame, request.exchange, currency);
  const payment = request.payment === undefined ? undefined : readPayment(frame, request.payment, period);
  for (const particular of PARTICULARS) checkParticular(frame, particular, request[particular.id]);
  if (!tariff) return { currency, period };

  checkProduct(frame, request.product, tariff.ref);
  checkCurrency(frame, currency, tariff);
  // In the order of BUILT_INS.
  const { slots } = frame;
  const term = period?.term;
  slots[0] = currency;
  slots[1] = term && wholeNumber(term.days);
  slots[2] = term && wholeNumber(term.months);
  slots[3] = term && wholeNumber(term.wholeMonths);
  slots[4] = term && wholeNumber(term.extraDays);
  slots[5] = term && wholeNumber(term.extraMonthDays);
  slots[6] = period?.start;
  slots[7] = period?.end;
  readInputs(frame, tariff, request.inputs, { currency, stored });

  const reasons = isEmpty(request.reasons) ? undefined : readReasons(frame, tariff, request.reasons);
  const overrides = isEmpty(request.overrides) ? undefined : readOverrides(frame, tariff, request.overrides);
  return { currency, period, exchange, payment, reasons, overrides };
}
