import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { decodeText } from '../../main/storage/decode-text.ts';
import { addDays, readDate } from '../../shared/formats/date.ts';
import { innFault } from '../../shared/formats/inn.ts';
import { readNumber } from '../../shared/formats/read-number.ts';
import { showMoney, showNumber, showShort } from '../../shared/formats/show-number.ts';
import { countTerm, MONTHS, termEnd } from '../../shared/formats/term.ts';
import { plural } from '../../shared/wording/text.ts';

const amount = (typed) => readNumber(typed, { ambiguousMarks: ',.' });

test.each([
  ['1 500 000,50', '1500000.5'],
  ['1\u202f500\u00a0000.50', '1500000.5'],
  ['1,500,000.50', '1500000.5'],
  ['1.500.000,50', '1500000.5'],
  ['1,5 млн', '1500000'],
  ['250 тыс.', '250000'],
  ['2bn', '2000000000'],
  ['−0,25', '-0.25'],
  ['0,125', '0.125'],
  ['1,5E+07', '15000000'],
  ['999999999999999.99', '999999999999999.99'],
])('%s reads as %s', (typed, value) => {
  expect(amount(typed)).toEqual({ ok: true, value });
});

test.each([
  ['1,500', 'ambiguous'],
  ['1.500', 'ambiguous'],
  ['1 50 000', 'not-a-number'],
  ['1,50,000', 'not-a-number'],
  ['млн', 'not-a-number'],
  ['0x10', 'not-a-number'],
  ['1e400', 'out-of-scale'],
])('%s as an amount is %s', (typed, cause) => {
  expect(amount(typed).cause).toBe(cause);
});

test('a coefficient of 1,125 is not ambiguous', () => {
  expect(readNumber('1,125').value).toBe('1.125');
});

test('an amount as shown reads back the same, in either language', async () => {
  const property = fc.property(
    fc.bigInt({ min: 0n, max: 10n ** 15n }),
    fc.integer({ min: 1, max: 9 }),
    (whole, digit) => {
      const plain = `${whole}.0${digit}`;
      for (const lang of ['ru', 'en'] as const) expect(amount(showNumber(plain, lang)).value).toBe(plain);
    },
  );
  await fc.assert(property, { seed: 1 });
});

test('money has its currency’s minor digits, and a shortened figure is marked', () => {
  expect(showMoney('1500000.5', 'RUB', 'ru')).toBe('1\u00a0500\u00a0000,50\u00a0₽');
  expect(showMoney('1500', 'KWD', 'en')).toBe('1,500.000\u00a0KWD');
  expect(showShort({ value: '0.12345678' }, 'en')).toBe('≈\u00a00.123457');
  expect(showShort({ value: '0.336' }, 'en')).toBe('0.336');
});

test.each([
  ['31.12.2027', '2027-12-31'],
  ['31 Jan 2027', '2027-01-31'],
  ['«9» мая 2027 г.', '2027-05-09'],
  ['1.2.2027', '2027-02-01'],
  ['12/31/2027', '2027-12-31'],
  ['2028-02-29', '2028-02-29'],
  ['01/02/2027', 'ambiguous'],
  ['29.02.2027', 'no-such-day'],
  ['29.02.2100', 'no-such-day'],
  ['0027-01-01', 'out-of-range'],
  ['завтра', 'not-a-date'],
])('the date %s reads as %s', (typed, expected) => {
  const reading = readDate(typed);
  expect(reading.value ?? reading.cause).toBe(expected);
});

test.each([
  ['2027-01-15', 1, '2027-02-14'],
  ['2027-01-31', 1, '2027-02-28'],
  ['2027-01-29', 1, '2027-02-28'],
  ['2028-01-29', 1, '2028-02-28'],
  ['2027-01-01', 12, '2027-12-31'],
  ['2028-02-29', 12, '2029-02-28'],
])('from %s, %i months end on %s, and a day more starts the next', (start, months, end) => {
  expect(termEnd(start, months)).toBe(end);
  expect(countTerm(start, end)).toMatchObject({ months, extraDays: 0 });
  expect(countTerm(start, addDays(end, 1))).toMatchObject({ months: months + 1, wholeMonths: months, extraDays: 1 });
});

test('an INN’s check digits are checked', () => {
  expect(['7701234560', '500100732259'].map(innFault)).toEqual([undefined, undefined]);
  expect(['7701234561', '500100732258', '770123456'].map(innFault)).toEqual(['check-digit', 'check-digit', 'shape']);
});

test('Russian nouns follow their count', () => {
  const counts = [1, 2, 5, 11, 12, 21, 22, 111, '1.5'];
  expect(counts.map((count) => plural(count, MONTHS, 'ru')).join(' ')).toBe(
    'месяц месяца месяцев месяцев месяцев месяц месяца месяцев месяца',
  );
});

test('text reads the same in UTF-8, UTF-16 and Windows-1251, and another code page is named as such', () => {
  const text = '{"a":"ООО «Пример»"}';
  const around = (hex) => Buffer.concat([Buffer.from('{"a":"'), Buffer.from(hex, 'hex'), Buffer.from('"}')]);
  const files = [
    Buffer.from(`\ufeff${text}`),
    Buffer.from(`\ufeff${text}`, 'utf16le'),
    Buffer.from(text, 'utf16le').swap16(),
    around('cecece20abcff0e8ece5f0bb'),
  ];
  expect(files.map(decodeText)).toEqual(Array(4).fill(text));
  const dos = around('8e8e8e208fe0a8aca5e0');
  expect(() => decodeText(dos)).toThrow('Save the file as UTF-8');
});
