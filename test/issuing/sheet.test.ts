import { describe, expect, test } from 'vitest';
import { LANGS } from '../../shared/wording/text.ts';
import { hasPoppler, pagesOf, squeezed, textOf, wordsOf } from '../support/poppler.ts';
import { example, PRODUCTS } from '../support/pricing.ts';
import { HALF_YEAR } from '../support/requests.ts';
import { sampleSheet } from './sample-sheets.ts';

const A4_HEIGHT = 841.89;

const REQUEST = { ...HALF_YEAR, reasons: { riskCoefficient: 'Один производственный корпус' } };
const OVERRIDDEN = { ...REQUEST, overrides: { term: { value: '0.65', reason: 'Seasonal plant' } } };

describe.skipIf(!hasPoppler)('a sheet', () => {
  test('lists an item’s rate as a marked decimal, with the fraction in its working', async () => {
    const object = { kind: 'movable', sumInsured: '1200000', perils: ['fire'] };
    const request = { ...REQUEST, product: 'property', end: '2028-01-01', reasons: {} };
    const { bytes } = await sampleSheet({ ...request, inputs: { objects: [object, object] } });
    // 0.2% × 13/12.
    expect(squeezed(textOf(bytes))).toContain(squeezed('1,200,000.00 ≈ 0.216667 2,600.00'));
    expect(squeezed(textOf(bytes))).toContain(squeezed('0.2 × (13/12)'));
  });

  test('gives its number, parties, term, premium, steps, degree, edition and stamp', async () => {
    const { bytes, result } = await sampleSheet(REQUEST, 'ru');
    const text = squeezed(textOf(bytes));
    for (const words of [
      'АО «Страховщик-Пример» Лицензия СИ № 0000',
      '№ 26-00000-11111-22222 от 01.12.2026',
      'Страхователь ООО «Пример» ИНН 7701234560',
      '01.01.2027 – 30.06.2027 (6 месяцев)',
      'действует до 31.12.2026',
      '168 000,00 ₽ Сто шестьдесят восемь тысяч рублей 00 копеек',
      'от 0,1 до 9,94 п. 2.2 1,2 Обоснование: Один производственный корпус',
      'Тариф = 0,4 × 0,7 × 1,2 п. 3.3 0,336 %',
      'Выше средней',
      result.tariff.fingerprint,
      'ПОДПИСАН ЭЛЕКТРОННОЙ ПОДПИСЬЮ Владелец Андеррайтер Образцов Сертификат 4F1A22C09B7E4D11',
      'с 15.01.2026 по 15.01.2029',
    ]) {
      expect(text).toContain(squeezed(words));
    }
    expect(text.match(/Одинпроизводственныйкорпус/g)).toHaveLength(1);
    expect(text).not.toMatch(/согласовани|ЧЕРНОВИК|квалифицированн/);
  });

  test('shows the premium after each step that moves it', async () => {
    expect(textOf((await sampleSheet(REQUEST)).bytes)).toMatch(
      /0\.4% 200,000\.00 .+ × 0\.7 −60,000\.00 140,000\.00 .+ × 1\.2 \+28,000\.00 168,000\.00 Premium 168,000\.00/,
    );
  });

  test.each(PRODUCTS.flatMap((product) => LANGS.map((lang) => [product, lang] as const)))(
    'for %s in %s takes at most two numbered pages and holds every step, reason, notice and ruling',
    async (product, lang) => {
      const { bytes, result, quote } = await sampleSheet(example(product), lang);
      const pages = pagesOf(bytes);
      expect(pages.length).toBeLessThanOrEqual(2);
      for (const [index, page] of pages.entries()) {
        expect(page).toMatch(new RegExp(`(Страница|Page) ${index + 1} (из|of) ${pages.length}`));
      }
      const text = squeezed(pages.join(' '));
      const steps = [...result.steps, ...result.lines.flatMap((line) => line.steps)];
      for (const words of [
        ...steps.flatMap(({ label, source, range = '' }) => [label, source, range]),
        ...steps.flatMap(({ parts }) => parts.flatMap(({ label, range = '' }) => [label, range])),
        ...Object.values(quote.request.reasons ?? {}),
        ...result.notices.map(({ message }) => message),
        ...result.rulings.map(({ text }) => text),
        ...(result.riskDegree?.grounds ?? []).flatMap(({ label, note = '' }) => [label, note]),
      ]) {
        expect(text).toContain(squeezed(words));
      }
      expect(text).not.toMatch(/\[U\+|undefined|NaN|\[object/);
    },
  );

  test('shows an override as the tariff’s value, the value used and the reason', async () => {
    expect(textOf((await sampleSheet(OVERRIDDEN)).bytes)).toContain(
      'By the tariff: 0.7; set and used: 0.65. Reason: Seasonal plant',
    );
    const cargo = example('cargo-delay');
    const overrides = { period: { value: '1.5', reason: 'Agreed' } };
    const beyondTable = { ...cargo, inputs: { ...cargo.inputs, indemnityMonths: 48 }, overrides };
    expect(textOf((await sampleSheet(beyondTable)).bytes)).toContain('The tariff has no value; set and used: 1.5.');
  });

  test('that is referred says so on every page, with the cause, and keeps a place for the approver', async () => {
    const long = { ...OVERRIDDEN, reasons: { riskCoefficient: 'One building. '.repeat(1200) } };
    const { bytes, result, signatureBox, approvalBox } = await sampleSheet(long);
    const pages = pagesOf(bytes);
    expect(pages.length).toBeGreaterThan(2);
    for (const page of pages) expect(page).toContain('Needs approval');
    expect(pages[0]).toContain(result.notices.find(({ severity }) => severity === 'referral')!.message);

    const inside = ({ page, x, y, width, height } = signatureBox) =>
      wordsOf(bytes)
        .filter((word) => word.page === page && word.left > x && word.right < x + width)
        .filter(({ top, bottom }) => A4_HEIGHT - bottom > y && A4_HEIGHT - top < y + height)
        .map(({ text }) => text)
        .join(' ');
    expect(inside(signatureBox)).toMatch(/^THIS DOCUMENT IS ELECTRONICALLY SIGNED .*UTC\+03:00\)$/);
    expect(inside(approvalBox)).toBe('Place for the approver’s signature');
    expect((await sampleSheet(REQUEST)).approvalBox).toBeUndefined();
  });

  test('starts a very long reason on its first page', async () => {
    const { bytes } = await sampleSheet({ ...REQUEST, reasons: { risks: 'One building. '.repeat(1200) } });
    expect(pagesOf(bytes)[0]).toContain('Reason: One building.');
  });

  test('keeps the largest amounts on one line', async () => {
    const { bytes } = await sampleSheet({
      ...OVERRIDDEN,
      inputs: { ...REQUEST.inputs, sumInsured: '1000000000000000' },
      overrides: { term: { value: '1000', reason: 'Test' } },
    });
    // In the summary, the last step, and the last two bars.
    expect(wordsOf(bytes).filter(({ text }) => text === '4,800,000,000,000,000.00')).toHaveLength(4);
  });

  test('in draft says so on every page, and has no number and no stamp', async () => {
    const pages = pagesOf((await sampleSheet(example('cargo-delay'), 'en', { certificate: undefined })).bytes);
    expect(pages).toHaveLength(2);
    for (const page of pages) expect(page).toContain('DRAFT: not issued and not signed');
    expect(pages.join(' ')).not.toMatch(/26-00000|ELECTRONICALLY SIGNED/);
  });

  test('for a delay product derives the base rates that it uses, and no others', async () => {
    expect(textOf((await sampleSheet(example('construction-delay'))).bytes)).toContain(
      '70 0.000075 0.2 0.9986 3 60 0.0015 0.0745 0.0760 0.19',
    );
    const cargo = textOf((await sampleSheet(example('cargo-delay'))).bytes);
    expect(cargo).toContain('50 0.00036 0.5 0.95 1.645 60 0.018 0.2648 0.2828 0.71');
    expect(cargo).toContain('0.0028 0.0391 0.0419 0.10');
    expect(cargo).not.toContain('0.2335');
  });

  test('in a foreign currency gives the rouble equivalent with its rate and date', async () => {
    const request = { ...REQUEST, currency: 'USD', exchange: { rate: '90.5', date: '2026-12-01' } };
    const text = textOf((await sampleSheet(request)).bytes);
    expect(text).toContain('One hundred and sixty-eight thousand US dollars and 00 cents');
    expect(text).toContain(
      'Premium 15,204,000.00 RUB and sum insured 4,525,000,000.00 RUB at 90.5 RUB to 1 USD on 1 Dec 2026',
    );
  });
});
