import { expect, test } from 'vitest';
import { completeTypedDate, readTypedDate, showDateValue } from '../../../renderer/kit/inputs/date-typing.ts';
import { dateIn } from '../../../shared/formats/date.ts';

test.each([
  '31.01.2027',
  '2027-01-31',
  '31012027',
  '31,01,2027',
  '31 01 2027',
  '31/1/2027',
  '31 Jan 2027',
  '31 января 2027',
])('%s is 31 January 2027', (typed) => expect(readTypedDate(typed)).toBe('2027-01-31'));

test.each(['31.02.2027', '01/02/2027', 'завтра'])('%s is kept as typed, for the form to explain', (typed) =>
  expect(readTypedDate(typed)).toBe(typed),
);

test.each(['31.01.20', '310120', '31 января 20', '15.03.19'])('%s is no date yet while its year is typed', (typed) => {
  expect(dateIn(readTypedDate(typed))).toBeUndefined();
  expect(completeTypedDate(typed, '2028-01-01')).toMatch(/^20(20-01-31|19-03-15)$/);
});

test('a word is settled as it is typed, so that a draft never holds it', () => {
  expect(readTypedDate('Завтра', '2027-12-31')).toBe('2028-01-01');
});

test.each([
  ['31.01.27', '2027-01-31'],
  ['310127', '2027-01-31'],
  ['5.3', '2028-03-05'],
  ['5ю3', '2028-03-05'],
  ['5 vfz', '2028-05-05'],
  ['0503', '2028-03-05'],
  ['5 мая', '2028-05-05'],
  ['30.02', '30.02'],
])('finished typing of %s in 2028 gives %s', (typed, value) =>
  expect(completeTypedDate(typed, '2028-01-01')).toBe(value),
);

test.each([
  ['15.01', '2026-09-23', '2027-01-15'],
  ['20.12', '2026-09-23', '2026-12-20'],
  ['23.09', '2026-09-23', '2026-09-23'],
  ['29.02', '2027-09-23', '2028-02-29'],
  ['29.02', '2026-09-23', '29.02'],
])('%s typed for the year from %s is %s', (typed, from, value) => expect(completeTypedDate(typed, from)).toBe(value));

test('every date reads back as it is shown, in both languages', () => {
  for (let month = 1; month <= 12; month++) {
    const date = `2027-${String(month).padStart(2, '0')}-09`;
    expect(readTypedDate(showDateValue(date, 'ru'))).toBe(date);
    expect(readTypedDate(showDateValue(date, 'en'))).toBe(date);
  }
});
