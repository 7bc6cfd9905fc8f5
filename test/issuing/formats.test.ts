import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { deriveRate } from '../../main/base-rates/derive.ts';
import { readAttachments, writeAttachments } from '../../main/issuing/attachments.ts';
import { rate } from '../../main/rating/rate.ts';
import { readTariff } from '../../main/tariffs/read-tariff.ts';
import { reproduce } from '../../main/verification/reproduce.ts';
import { formatFixture } from '../support/fixtures.ts';
import { attachmentsOf, hasPoppler } from '../support/poppler.ts';
import { HALF_YEAR } from '../support/requests.ts';
import { bundledSource } from '../support/tariffs.ts';
import { sampleFacts } from './sample-sheets.ts';

const fixture = (path: string) => attachmentsOf(readFileSync(formatFixture(path)));

describe.skipIf(!hasPoppler)('of the first format,', () => {
  test('a sheet’s attachments give its quote, and its premium again', () => {
    const { quote, tariffSource } = readAttachments(fixture('sheet-attachments-1/sheet.pdf'));
    expect(quote).toMatchObject({
      number: '26-00000-11111-22222',
      issuedAt: '2026-12-01T09:30:00+03:00',
      validUntil: '2026-12-31',
      lang: 'ru',
      insurer: { name: 'АО «Страховщик-Пример»', details: 'Лицензия СИ № 0000' },
      underwriter: 'Андеррайтер Образцов',
      limits: { maxSumInsured: '90000000' },
      revises: '26-00000-11111-11111',
      request: { insured: { name: 'ООО «Пример»' } },
      result: {
        premium: '168000.00',
        tariff: { fingerprint: createHash('sha256').update(tariffSource).digest('hex') },
      },
    });
    expect(rate(readTariff(tariffSource), quote.request, { limits: quote.limits }).premium).toBe('168000.00');
  });

  test('a justification’s attachment gives its rates again', () => {
    const { format, risks } = JSON.parse(fixture('base-rates-1/justification.pdf').get('base-rates.json')!.toString());
    expect(format).toBe(1);
    expect(risks).toMatchObject([{ name: 'Все риски', ...deriveRate(risks[0]) }]);
  });
});

describe.skipIf(!hasPoppler)('of the second format,', () => {
  test.each([
    ['motor', '172300.00', 'referred'],
    ['travel', '72.00', 'rated'],
    ['crops', '202000.00', 'rated'],
    ['per-day', '3600.00', 'rated'],
  ])('a sheet for %s gives every figure again', (name, premium, status) => {
    const files = fixture(`sheet-attachments-2/${name}.pdf`);
    const contents = readAttachments(files);
    expect(JSON.parse(files.get('quote.json')!.toString()).format).toBe(2);
    expect(contents.tariffSource).toBe(readFileSync(formatFixture('tariff-2', `${name}.yaml`), 'utf8'));
    expect(reproduce(contents, 'en')).toMatchObject({ problem: undefined, result: { premium, status } });
  });
});

test('a sheet is written in the oldest format that holds it', () => {
  const facts = sampleFacts(HALF_YEAR, 'en', readTariff(bundledSource(HALF_YEAR.product)));
  const formatUnder = (limits) => {
    const [header] = writeAttachments({ ...facts, quote: { ...facts.quote, limits } });
    return JSON.parse(Buffer.from(header.bytes).toString()).format;
  };
  expect([{ maxSumInsured: '90000000' }, { maxPremium: '900000' }].map(formatUnder)).toEqual([1, 2]);
});
