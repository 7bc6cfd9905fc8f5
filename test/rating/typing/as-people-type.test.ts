import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import * as fc from 'fast-check';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { rate } from '../../../main/rating/rate.ts';
import { withDaysSettled } from '../../../main/rating/read/day-words.ts';
import { PACKAGE_ROOT } from '../../../main/storage/places.ts';
import { readTariff } from '../../../main/tariffs/read-tariff.ts';
import { completeTypedDate } from '../../../renderer/kit/inputs/date-typing.ts';
import { meaningsOf, showValue, valueOfText } from '../../../renderer/kit/inputs/number-typing.ts';
import { readNumber } from '../../../shared/formats/read-number.ts';
import { officePc } from '../../archive/office-pc.ts';
import { runCli } from '../../support/cli.ts';
import { temporaryFolder } from '../../support/folders.ts';
import { fileWith, priceFile, priceText } from '../../support/portfolios.ts';
import { price } from '../../support/pricing.ts';

const AMOUNT = { ambiguousMarks: ',.', currency: 'RUB' } as const;
const BASE = { start: '2027-01-01', end: '2027-12-31', sumInsured: '1000000', riskCoefficient: '' };

function requestWith(typed: Record<string, string>) {
  const { start, end, currency, ...inputs } = { ...BASE, currency: 'RUB', ...typed };
  return { product: 'business-interruption', start, end, currency, inputs: { ...inputs, risks: ['fixed-costs'] } };
}

async function rowWith(typed: Record<string, string>, sumHeading = 'sumInsured') {
  const row = { ...BASE, ...typed, risks: 'fixed-costs' };
  const heading = Object.keys(row).join(';').replace('sumInsured', sumHeading);
  return (await priceText(`${heading}\n${Object.values(row).join(';')}\n`)).rows[0]!;
}

afterEach(() => void vi.useRealTimers());

// Fixed costs for a year are 0.21% of the sum.
describe('the form, a request and a portfolio read alike', () => {
  test.each([
    ['1б2 млн', '1200000', '2520.00'],
    ['1Ю2 МЛН', '1200000', '2520.00'],
    ['1?2 vky', '1200000', '2520.00'],
    ['1,2 vky', '1200000', '2520.00'],
    ['1,200 vky/', '1200000', '2520.00'],
    ['1ю200ю000б00', '1200000', '2520.00'],
    ['1ю2ь', '1200000', '2520.00'],
    ['500 т.р.', '500000', '1050.00'],
    ['500тр', '500000', '1050.00'],
    ['500 n/h/', '500000', '1050.00'],
    ['500 nsc. he,.', '500000', '1050.00'],
    ['500000 he,', '500000', '1050.00'],
    ['2 vkhl', '2000000000', '4200000.00'],
    ['=12*450000', '5400000', '11340.00'],
    ['= (1б2 млн + 300 т.р.) × 2 − 1 000 000', '2000000', '4200.00'],
    ['=1000000/3*3', '1000000', '2100.00'],
    ['=(0,1+0,2)*1000000', '300000', '630.00'],
    ['=100000+2*450000', '1000000', '2100.00'],
  ])('the amount %s is %s', async (sumInsured, plain, premium) => {
    expect(valueOfText(sumInsured, AMOUNT)).toBe(plain);
    expect(price(requestWith({ sumInsured })).premium).toBe(premium);
    expect((await rowWith({ sumInsured })).premium).toBe(premium);
  });

  test.each(['1б2', '1ю2', '1б200'])('the coefficient %s is 1.2', async (riskCoefficient) => {
    expect(valueOfText(riskCoefficient, {})).toBe('1.2');
    expect(price(requestWith({ riskCoefficient })).premium).toBe('2520.00');
    expect((await rowWith({ riskCoefficient })).premium).toBe('2520.00');
  });

  test.each([
    ['1б500', 'could be 1500 or'],
    ['1ю500', 'could be 1500 or'],
    ['1,500k', 'could be 1500'],
    ['=1,500*2', 'could be 3000 or 3.'],
    ['=1,500*1,125', '“1,500” in the formula'],
    ['=1000000/3', '333,333.3333…'],
    ['=100001/8', '12,500.125 has too many decimals'],
    ['=1/0', 'divides by zero'],
    ['=5/(1/0)', 'divides by zero'],
    ['=1-2', 'above 0'],
    ['=1e15*10', 'too large'],
    [`=${'1+'.repeat(100)}1`, 'the limit is 200'],
    ...['=', '=2**3', '=(2', '=2(3)', '=()', '=A1*2', '=100+10%', '=12 5'].map((typed) => [typed, 'brackets']),
    ...['500r', '500л', '50 к.', '5б', '1/2'].map((typed) => [typed, 'is not a number']),
    ['500 гыв', 'USD'],
    ['=2*500 USD', 'USD'],
  ])('the amount %s is refused: %s', async (sumInsured, cause) => {
    for (const typed of [sumInsured, valueOfText(sumInsured, AMOUNT)]) {
      const { status, notices } = price(requestWith({ sumInsured: typed }));
      expect([status, notices[0]?.path]).toEqual(['refused', 'inputs.sumInsured']);
      expect(notices[0]?.message).toContain(cause);
    }
    expect((await rowWith({ sumInsured })).status).toBe('refused');
  });

  test.each([
    '31ю12ю2027',
    '31б12б27',
    '31/12/27',
    '12/31/27',
    '31.12.27',
    '31 декабря 2027 года',
    '31 ltrf,hz 2027 ujlf',
    '31 вус 2027',
    'December 31, 2027',
  ])('%s is 31 December 2027', async (end) => {
    expect(completeTypedDate(end, '2027-01-01')).toBe('2027-12-31');
    expect(price(requestWith({ end })).term?.end).toBe('2027-12-31');
    expect((await rowWith({ end })).request.end).toBe('2027-12-31');
  });

  test.each([
    ['01/02/27', 'which is the day'],
    ['27-12-31', 'four digits'],
    ['15.03.85', 'four digits'],
    ['31ю02ю27', 'not in the calendar'],
  ])('the date %s is refused: %s', async (end, cause) => {
    expect(completeTypedDate(end, '2027-01-01')).toBe(end);
    expect(price(requestWith({ end })).notices[0]?.message).toContain(cause);
    expect((await rowWith({ end })).status).toBe('refused');
  });
});

test.each([
  ['1б500', ['1500', '1.5']],
  ['=1.500*2', ['3000', '3']],
  ['1,500k', ['1500000', '1500']],
])('the form offers both meanings of %s', (typed, meanings) => {
  expect(meaningsOf(valueOfText(typed, AMOUNT), AMOUNT)).toEqual(meanings);
});

test('a field that does not know the currency shows the figure, and leaves the currency to the engine', () => {
  const sumInsured = valueOfText('500 т.р.', { ambiguousMarks: ',.' });
  expect(showValue(sumInsured, 'en')).toBe('500,000 RUB');
  expect(price(requestWith({ sumInsured })).premium).toBe('1050.00');
  expect(price(requestWith({ sumInsured, currency: 'USD' })).status).toBe('refused');
});

test.each([
  ['1б2', '2.52'],
  ['=2*500', '2100.00'],
  ['1000.', '2100.00'],
  ['1 vky', '2100.00'],
  ['1000 he,', null],
  ['=2*500 тыс', null],
])('under a heading in thousands, %s gives %s', async (sumInsured, premium) => {
  expect((await rowWith({ sumInsured }, 'Страховая сумма, тыс. руб.')).premium).toBe(premium);
});

test('a formula stays text in the output, and is worked again when that is fed back', async () => {
  const portfolio = fileWith('start;end;sumInsured;risks\n01.01.27;31.12.27;=2*500000;fixed-costs\n');
  const out = join(temporaryFolder(), 'priced.csv');
  await runCli(['batch', portfolio, '--product', 'business-interruption', '--out', out], { data: temporaryFolder() });
  expect(readFileSync(out, 'utf8')).toContain(";'=2*500000;");
  expect((await priceFile(out)).premiums).toEqual(['2100.00']);
});

test('a formula agrees with whole-number arithmetic', async () => {
  const term = fc.bigInt({ min: 1n, max: 10n ** 15n });
  const property = fc.property(term, term, term, term, (a, b, c, d) => {
    expect(readNumber(`=(${a}-${b})/${d}*${c}*${d}+${a}`, AMOUNT)).toEqual({ ok: true, value: `${(a - b) * c + a}` });
  });
  await fc.assert(property, { seed: 1 });
});

test('a stored request keeps the reading of 1,500k that it was priced by', () => {
  expect(price(requestWith({ sumInsured: '1,500k' }), 'en', { stored: true }).premium).toBe('3.15');
});

describe('a day named by a word', () => {
  const onNewYearsEve = () => vi.useFakeTimers({ toFake: ['Date'], now: new Date(2026, 11, 31, 12) });

  test.each([
    ['сегодня', '2026-12-31'],
    ['Ctujlyz', '2026-12-31'],
    ['завтра', '2027-01-01'],
    ['послезавтра', '2027-01-02'],
    ['yesterday', '2026-12-30'],
    ['ещьщккщц', '2027-01-01'],
  ])('%s is %s on the last day of 2026', async (start, date) => {
    onNewYearsEve();
    expect(completeTypedDate(start, '2026-01-01', '2026-12-31')).toBe(date);
    expect(price(requestWith({ start }), 'en', { issuedOn: '2026-12-31' }).term?.start).toBe(date);
    expect((await rowWith({ start })).request.start).toBe(date);
  });

  test('is settled in a tariff’s own dates, and is left alone in a text', () => {
    const tariff = readTariff(readFileSync(join(PACKAGE_ROOT, 'test/fixtures/formats/tariff-2/motor.yaml'), 'utf8'));
    const typed = (day: string) => ({
      subject: 'сегодня',
      exchange: { date: day },
      inputs: { registered: day, drivers: [{}, { licensed: day }] },
    });
    expect(withDaysSettled(typed('today'), '2027-03-01', tariff.definition)).toEqual(typed('2027-03-01'));
    const stored = rate(tariff, { start: 'today' }, { issuedOn: '2027-03-01', stored: true });
    expect(stored.frame.findings).toContainEqual(expect.objectContaining({ code: 'bad-date', path: 'start' }));
  });

  test('is signed as its date, and the quote checks out a year later', async () => {
    onNewYearsEve();
    const pc = await officePc(temporaryFolder());
    const { quote } = await pc.issue({ start: 'завтра', validUntil: 'сегодня' });
    expect(quote.request).toMatchObject({ start: '2027-01-01', validUntil: '2026-12-31' });
    vi.setSystemTime(new Date(2027, 11, 31, 12));
    expect(await pc.problems()).toEqual([]);
  });
});
