import { describe, expect, test } from 'vitest';
import { renderOffer } from '../../main/offers/render-offer.ts';
import { makeIndication } from '../../main/workstation/offers/unsigned.ts';
import { addDays, showDate, today } from '../../shared/formats/date.ts';
import { REFERRED, REQUEST } from '../archive/office-pc.ts';
import { hasPdfsig, pdfsig } from '../support/keys.ts';
import { hasPoppler, pagesOf, poppler, saved, squeezed, textOf, wordsOf } from '../support/poppler.ts';
import { example, PRODUCTS } from '../support/pricing.ts';
import { CONTACT, NARROWER, offeringPc } from './offers.ts';

const pc = await offeringPc();
const lacking = (pdf: Uint8Array, texts: string[]) => {
  const printed = squeezed(textOf(pdf));
  return texts.filter((text) => !printed.includes(squeezed(text)));
};

describe.skipIf(!hasPoppler)('an offer’s pages', () => {
  test('say all that the client needs, on one page, in the language asked for', async () => {
    const texts = { subject: 'Завод в г. Примерске', conditions: 'Франшиза 10 дней' };
    const quotes = [await pc.issue(texts), await pc.issue({ ...texts, ...NARROWER })];
    const [russian, english] = [await pc.offer(quotes, 'ru'), await pc.offer(quotes, 'en')];
    const inBoth = ['АО «Страховщик-Пример»', 'ООО «Пример»', '7701234560', ...Object.values(texts), CONTACT];
    expect(
      lacking(russian.bytes, [
        ...inBoth,
        russian.number,
        '01.01.2027 – 30.06.2027',
        '50 000 000,00 ₽ 50 000 000,00 ₽',
        'Недополученная прибыль ✓ —',
        '168 000,00 ₽ Сто шестьдесят восемь тысяч рублей 00 копеек',
        '01.01.2027 168 000,00 ₽ 44 100,00 ₽ 01.04.2027 — 44 100,00 ₽',
        `не позднее ${showDate(addDays(today(), 30), 'ru')}`,
      ]),
    ).toEqual([]);
    expect(lacking(english.bytes, [...inBoth, '88,200.00 RUB Eighty-eight thousand two hundred'])).toEqual([]);
    expect([russian, english].map(({ bytes }) => pagesOf(bytes).length)).toEqual([1, 1]);
  });

  test.each(PRODUCTS)('%s with two options fits one page', async (product) => {
    const request = { ...example(product), subject: 'Завод', conditions: 'Франшиза' };
    const quotes = [await pc.issue(request), await pc.issue({ ...request, payment: { count: 2, everyMonths: 3 } })];
    for (const lang of ['ru', 'en'] as const) expect(pagesOf((await pc.offer(quotes, lang)).bytes)).toHaveLength(1);
  });

  test.skipIf(!hasPdfsig)('it is a signed, tagged PDF/A-3', async () => {
    const { bytes } = await pc.offer([await pc.issue()]);
    expect(pdfsig(saved(bytes))).toMatchObject([{ name: 'Андеррайтер Образцов', valid: true, wholeFile: true }]);
    expect(poppler('pdfinfo', ['-meta', '-'], bytes)).toMatch(/pdfaid:part>3</);
    expect(poppler('pdfinfo', ['-'], bytes)).toMatch(/Tagged:\s+yes/);
  });

  test('the longest texts, largest sums and most instalments lose nothing and keep to the margins', async () => {
    const words = (mark: string) => Array.from({ length: 1500 }, (_, at) => `${mark}${at}`).join(' ');
    const long = (option: number) => ({
      ...example('property'),
      insured: { name: `ООО «${'Очень длинное название '.repeat(20)}»` },
      end: '2031-12-31',
      subject: words('место'),
      conditions: words(`усл${option}-`),
      payment: { count: 60, everyMonths: 1 },
      inputs: {
        objects: Array.from({ length: 50 }, (_, at) => ({
          name: `Корпус-${at}-${'я'.repeat(at === 7 ? 400 : 1)}`,
          kind: 'immovable',
          sumInsured: '999999999999999.99',
          perils: ['fire', ['water', 'glass'][(at * option) % 2]],
        })),
      },
      reasons: {},
    });
    const quotes = [];
    for (const option of [0, 1, 2, 3]) quotes.push(await pc.issue(long(option)));
    for (const offered of [quotes, quotes.slice(0, 1)]) {
      const { bytes, options } = await pc.offer(offered, 'ru');
      const printed = wordsOf(bytes);
      const all = new Set(printed.map(({ text }) => text));
      const wanted = options.flatMap(({ subject, conditions, schedule }) => [
        ...`${subject} ${conditions}`.split(' '),
        ...schedule.map(({ due }) => showDate(due, 'ru')),
      ]);
      const text = squeezed(textOf(bytes));
      expect(wanted.filter((word) => !all.has(word) && !text.includes(word))).toEqual([]);
      expect(text.match(/Корпус-\d+-/g)).toHaveLength(50);
      expect(printed.filter(({ left, right }) => left < 53 || right > 558.5)).toEqual([]);
    }
  });

  test('the stamp never stands alone, however long the conditions', async () => {
    const { bytes, ...record } = await pc.offer([await pc.issue()]);
    for (let lines = 22; lines <= 40; lines += 2) {
      const conditions = Array.from({ length: lines }, (_, at) => `Clause ${at + 1}.`).join('\n');
      const quote = { ...record, options: [{ ...record.options[0]!, conditions }] };
      const drawn = await renderOffer({ quote, tariffSource: '', certificate: pc.signer.certificate });
      expect(pagesOf(drawn.bytes).at(-1), `${lines} lines`).toContain(`Clause ${lines}.`);
    }
  });

  test('an indication is unsigned, and says on every page that it binds no one', async () => {
    const request = { ...REQUEST, ...REFERRED, conditions: 'Условие.\n'.repeat(80) };
    const { bytes } = await makeIndication({ requests: [request], lang: 'en' }, pc.services);
    expect(pagesOf(bytes).length).toBeGreaterThan(1);
    for (const page of pagesOf(bytes)) expect(page).toContain('NOT AN OFFER: indication unsigned, and binding no one');
    expect(textOf(bytes)).toContain('156,000.00');
    expect(textOf(bytes)).not.toMatch(/SIGNED|accept/);
    expect(Buffer.from(bytes).includes('/ByteRange')).toBe(false);
  });
});
