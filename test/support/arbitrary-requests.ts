import * as fc from 'fast-check';
import { addDays } from '../../shared/formats/date.ts';
import { readRange } from '../../shared/tariffs/range.ts';
import { PRODUCTS, shelf } from './pricing.ts';

const hundredths = (count: number) =>
  `${count < 0 ? '-' : ''}${Math.floor(Math.abs(count) / 100)}.${String(Math.abs(count) % 100).padStart(2, '0')}`;

function numberFor(input, definition) {
  if (input.oneOf) return fc.constantFrom(...Object.keys(definition.tables[input.oneOf].rows));
  if (input.whole) return fc.integer({ min: 1, max: 14 });
  const { low, high } = readRange(input.range);
  // Near 1 where the range allows, so that most products of coefficients stay within the tariff.
  const top = high ? Math.round(Number(high.value) * 100) : input.unit === 'km' ? 500_000 : 60;
  const bottom = low ? Math.max(1, Math.round(Number(low.value) * 100)) : top - 100;
  const [min, max] = input.unit === 'coefficient' && high ? [Math.max(bottom, 60), Math.min(top, 160)] : [bottom, top];
  return fc.integer({ min, max }).map(hundredths);
}

function valueFor(input, definition) {
  switch (input.type) {
    case 'amount':
      return fc
        .bigInt({ min: 100n, max: 10n ** 17n })
        .map((kopecks) => `${kopecks / 100n}.${String(kopecks % 100n).padStart(2, '0')}`);
    case 'number':
      return numberFor(input, definition);
    case 'choice':
      return fc.constantFrom(...Object.keys(input.options));
    case 'choices':
      return fc.shuffledSubarray(Object.keys(input.options), { minLength: 1 });
    case 'flag':
      return fc.boolean();
    case 'text':
      return fc.constantFrom('Склад', 'Цех № 2');
    case 'group':
      return fieldsFor(input.fields, definition);
    case 'list':
      return fc.array(fieldsFor(input.fields, definition), { minLength: 1, maxLength: 3 });
    default:
      return fc.constant(null);
  }
}

function fieldsFor(fields, definition) {
  const entries = Object.entries(fields).map(([id, input]) => {
    const value = valueFor(input, definition);
    const seldom = fc.oneof({ arbitrary: fc.constant(null), weight: 3 }, { arbitrary: value, weight: 1 });
    return [id, (input.optional && !input.requiredWhen) || input.type === 'flag' ? seldom : value];
  });
  return fc.record(Object.fromEntries(entries), { noNullPrototype: true });
}

/** Plausible requests drawn from a tariff's own inputs. Some break its rules; fields that do not apply are left in. */
export function requestsFor(product: string) {
  // The first edition writes out every input's range.
  const [{ definition }] = shelf.shelfOf(product).editions;
  return fc
    .tuple(fc.nat(800), fc.nat(900), fc.constantFrom('RUB', 'RUB', 'USD'), fieldsFor(definition.inputs, definition))
    .map(([offset, length, currency, inputs]) => {
      const start = addDays('2027-01-01', offset);
      return { product, start, end: addDays(start, length), currency, inputs };
    });
}

export const anyRequest = fc.oneof(...PRODUCTS.map(requestsFor));
