import { expect, test } from 'vitest';
import { amountInWords } from '../../main/documents/amount-in-words.ts';
import { printable } from '../../main/documents/pdf/printable.ts';
import { CURRENCIES } from '../../shared/formats/currency.ts';

const words = (...given: Parameters<typeof amountInWords>) => amountInWords(...given)?.replaceAll('\u00a0', ' ');

test.each([
  ['0.01', 'RUB', 'Ноль рублей 01 копейка'],
  ['1001.21', 'RUB', 'Одна тысяча один рубль 21 копейка'],
  ['112.12', 'RUB', 'Сто двенадцать рублей 12 копеек'],
  ['168000.00', 'RUB', 'Сто шестьдесят восемь тысяч рублей 00 копеек'],
  ['2002002.02', 'RUB', 'Два миллиона две тысячи два рубля 02 копейки'],
  [
    '9007199254740993.00',
    'RUB',
    'Девять квадриллионов семь триллионов сто девяносто девять миллиардов двести пятьдесят четыре миллиона семьсот сорок тысяч девятьсот девяносто три рубля 00 копеек',
  ],
  ['21.03', 'USD', 'Двадцать один доллар США 03 цента'],
  ['5.00', 'EUR', 'Пять евро 00 центов'],
  ['21.50', 'INR', 'Двадцать одна индийская рупия и 50/100'],
  ['2000002', 'JPY', 'Два миллиона две японские иены'],
  ['3.125', 'KWD', 'Три кувейтских динара и 125/1000'],
  ['2.0000', 'UYW', 'Две единицы валюты UYW и 0000/10000'],
])('%s %s in Russian agrees in gender and number', (amount, currency, expected) => {
  expect(words(amount, currency, 'ru')).toBe(expected);
});

test.each([
  ['1.01', 'RUB', 'One rouble and 01 kopeck'],
  ['168021.50', 'RUB', 'One hundred and sixty-eight thousand and twenty-one roubles and 50 kopecks'],
  ['1000000.02', 'GBP', 'One million British pounds and 02 pence'],
  // Electron's own data lacks the first name, and has an outdated form of the second.
  ['2.00', 'SLE', 'Two Sierra Leonean leones and 00/100'],
  ['1.00', 'KGS', 'One Kyrgyz som and 00/100'],
  ['40', 'JPY', 'Forty Japanese yen'],
])('%s %s in English agrees in number', (amount, currency, expected) => {
  expect(words(amount, currency, 'en')).toBe(expected);
});

test('every ISO currency has printable words in both languages', () => {
  for (const currency of CURRENCIES) {
    expect(printable(words('5', currency, 'ru')!)).toMatch(/^Пять [^[]{3,}$/);
    expect(printable(words('5', currency, 'en')!)).toMatch(/^Five [^[]{3,}$/);
  }
});

test('an amount too large to have a name is left in figures, never misnamed', () => {
  expect(words(`1${'0'.repeat(32)}.00`, 'RUB', 'ru')).toBe('Сто нониллионов рублей 00 копеек');
  expect(words(`1${'0'.repeat(33)}.00`, 'RUB', 'ru')).toBeUndefined();
});
