import { expect, onTestFinished, test } from 'vitest';
import { describe } from '../../main/rating/describe/describe.ts';
import { rate } from '../../main/rating/rate.ts';
import { openServices } from '../../main/workstation/services.ts';
import { candidateOf } from '../../main/workstation/tariffs/candidate.ts';
import { installEdition } from '../../main/workstation/tariffs/install.ts';
import { confirmRuling, unconfirmedRulings } from '../../main/workstation/tariffs/rulings.ts';
import { addDays, today } from '../../shared/formats/date.ts';
import { temporaryFolder } from '../support/folders.ts';
import { PRODUCTS } from '../support/pricing.ts';
import { bundledSource, changed } from '../support/tariffs.ts';

const ORDER = { ruling: 'zeta', title: 'Приказ', number: '№ 12-од', date: '01.02.2026', effectiveFrom: today() };
const INTERRUPTION = 'business-interruption';

function newPc() {
  const services = openServices(temporaryFolder(), { threads: false });
  onTestFinished(() => services.close());
  const install = (source: string) => installEdition(candidateOf({ source }, 'file'), true, services);
  const make = (product: string, typed = {}) =>
    confirmRuling(services.tariffs.inForce(product, today()).ref.fingerprint, { ...ORDER, ...typed }, services);
  return {
    install,
    make,
    confirm: (product: string, typed = {}) => install(make(product, typed).source),
    list: () => unconfirmedRulings(services),
    /** 50 000 000 × 0.21% × 30 / (50 × ζ). */
    quote(start = today(), lang: 'ru' | 'en' = 'ru') {
      const inputs = { sumInsured: '50000000', risks: ['fixed-costs'], pml: '30000000' };
      const overrides = { term: { value: '1', reason: 'Год' } };
      const request = { product: INTERRUPTION, start, end: addDays(start, 364), inputs, overrides };
      return describe(rate(services.tariffs.inForce(INTERRUPTION, start), request), lang);
    },
  };
}

const productsOf = (ruling) => ruling.editions.map(({ product }) => product);
const figuresOf = ({ premium, alternatives }) => [premium, ...alternatives.map((one) => [one.premium, one.percent])];

test('ζ comes first, and each ruling shows what it does to a sample premium', async () => {
  const all = await newPc().list();
  const [zeta, term, points, discounts] = all;
  expect(all.filter(({ toConfirm }) => toConfirm).map(({ id }) => id)).toEqual([
    'zeta',
    'no-term-scale',
    'points',
    'discounts-add',
  ]);
  expect(productsOf(zeta)).toEqual([INTERRUPTION, 'product-liability', 'property']);
  // 200 000 × 30 / (50 × ζ), at 0.5, 0.25 and 1.
  expect(figuresOf(zeta.editions[0].sample)).toEqual(['240000.00', ['480000.00', '100.0'], ['120000.00', '-50.0']]);
  // Half a year of 200 000 000 × 0.71% × 0.35, charged as 12 months and as 6.
  expect(figuresOf(term.editions[0].sample)).toEqual(['497000.00', ['248500.00', '-50.0']]);
  // 0.3 points of 200 000 000 are 600 000.
  expect(figuresOf(points.editions[0].sample)).toEqual(['1295800.00', ['695800.00', '-46.3']]);
  expect(figuresOf(discounts.editions[0].sample)).toEqual(['347900.00', ['497000.00', '42.9']]);
  expect(all.filter(({ editions }) => editions.some(({ sample }) => !sample)).map(({ id }) => id)).toEqual([]);
  expect(all.find(({ id }) => id === 'added-cover').editions[0].sample.refers).toBe(true);
});

test('a confirmed ruling keeps the premium, cites its document and leaves the list', async () => {
  const { confirm, list, quote } = newPc();
  const { changes, edition, warnings } = await confirm(INTERRUPTION, {
    values: { zeta: '0,50' },
  });
  expect([edition, warnings, changes.map(({ path }) => path.join('.'))]).toEqual([
    today(),
    [],
    ['rulings.zeta.confirmed'],
  ]);
  expect(changes[0].after.ru).toBe('Приказ №\u00a012-од от 01.02.2026');
  expect(quote().premium).toBe('126000.00');
  expect(quote().rulings[0]).toMatchObject({ toConfirm: false, confirmed: 'Приказ №\u00a012-од от 01.02.2026' });
  expect(quote(addDays(today(), -1)).rulings[0].toConfirm).toBe(true);
  expect(productsOf((await list())[0])).toEqual(['product-liability', 'property']);
});

test('a changed value prices quotes and the worked examples', async () => {
  const { confirm, quote } = newPc();
  const title = `Письмо: «О'кей», {ζ} #1`;
  const { changes } = await confirm(INTERRUPTION, {
    values: { zeta: '0,4' },
    title,
    titleInEnglish: 'true',
    number: '',
  });
  expect(quote().premium).toBe('157500.00');
  expect(quote().rulings[0].value).toMatch(/: 0,4$/);
  expect([quote(), quote(today(), 'en')].map(({ rulings }) => rulings[0].confirmed)).toEqual([
    `${title} от 01.02.2026`,
    expect.stringMatching(/^true of /),
  ]);
  expect(changes.find(({ kind }) => kind === 'example').values.after).toBe('rated 300000');
});

test.each(PRODUCTS)('every ruling of %s can be confirmed on one day, each on top of the last', async (product) => {
  const { confirm, list } = newPc();
  const own = async () => (await list()).filter((ruling) => productsOf(ruling).includes(product));
  for (const { id } of await own()) expect((await confirm(product, { ruling: id })).outrankedBy).toBeUndefined();
  expect(await own()).toEqual([]);
});

test('the insurer’s own edition of format 1 keeps its rates, and gives way on its own date', async () => {
  const { install, confirm, quote } = newPc();
  const own = changed(bundledSource(INTERRUPTION).replace(/^examples:[^]*/m, ''), {
    "edition: '1'": `edition: own\neffectiveFrom: ${today()}`,
    'fixed-costs: 0.21': 'fixed-costs: 0.3',
  });
  await install(own);
  expect(await confirm(INTERRUPTION, { values: { zeta: '0.6' } })).toMatchObject({ edition: 'own.2' });
  expect(quote()).toMatchObject({ premium: '150000.00', rulings: [{ value: expect.stringMatching(/0,6$/) }, {}] });
});

test('an edition still to come is listed too, and is never replaced by a copy of today’s', async () => {
  const { install, make, list } = newPc();
  const from = addDays(today(), 30);
  await install(changed(bundledSource(INTERRUPTION, '2'), { "edition: '2'": `edition: next\neffectiveFrom: ${from}` }));
  expect((await list())[0].editions.slice(0, 2)).toMatchObject([
    { edition: '2', effectiveFrom: undefined },
    { edition: 'next', effectiveFrom: from },
  ]);
  expect(() => make(INTERRUPTION, { effectiveFrom: from })).toThrow(/not in force/);
});

test.each([
  [{ title: ' ' }, 'title'],
  [{ date: '31.02.2026' }, 'date'],
  [{ effectiveFrom: '' }, 'effectiveFrom'],
  [{ values: { zeta: '0' } }, 'values.zeta'],
  [{ values: { zeta: '50' } }, 'values.zeta'],
  [{ values: { zeta: 'half' } }, 'values.zeta'],
  [{ values: { ratedMonths: '6' } }, 'values'],
  [{ ruling: 'constructor' }, 'ruling'],
])('%j is refused at %s', (typed, path) => {
  expect(() => newPc().make(INTERRUPTION, typed)).toThrow(
    expect.objectContaining({ failure: expect.objectContaining({ code: 'bad-confirmation', path }) }),
  );
});
