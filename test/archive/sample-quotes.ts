import type { SignedRecord } from '../../main/archive/records.ts';
import type { Quote } from '../../shared/issuing/quote.ts';
import { sha256 } from '../../main/archive/database.ts';
import { drawNumber } from '../../main/archive/document-number.ts';

// Records for testing storage alone: the archive treats a sheet as bytes, so these are not PDFs and are not signed.

export const TARIFF_SOURCE = 'product: sample\n';
const FINGERPRINT = sha256(TARIFF_SOURCE);

export const certificate = (name: string) => ({
  name,
  issuer: name,
  serialNumber: '01',
  validFrom: '2026-01-01T00:00:00Z',
  validTo: '2036-01-01T00:00:00Z',
  fingerprint: sha256(name),
});

const USUAL = {
  name: 'ООО «Пример»',
  inn: '7701234560',
  issuedAt: '2027-01-15T10:00:00+03:00',
  validUntil: '2199-12-31',
  product: 'property',
  underwriter: 'Андеррайтер Образцов',
  currency: 'RUB',
  premium: '168000.00',
  status: 'rated' as 'rated' | 'referred',
  sheetBytes: 0,
  /** More fields of the request. */
  request: {},
};

export type Particulars = Partial<typeof USUAL & { number: string; revises: string; renews: string }>;

export function sampleQuote(particulars: Particulars = {}): SignedRecord & { quote: Quote } {
  const { name, inn, product, currency, premium, status, sheetBytes, request, ...header } = {
    ...USUAL,
    ...particulars,
  };
  const number = header.number ?? drawNumber(header.issuedAt);
  const term = { start: '2027-02-01', end: '2028-01-31' };
  return {
    quote: {
      ...header,
      number,
      lang: 'ru',
      insurer: { name: 'АО «Образец»', details: '' },
      request: { product, insured: { name, inn }, ...term, currency, inputs: {}, ...request },
      result: {
        status,
        currency,
        premium,
        sumInsured: '50000000.00',
        rate: { value: '0.336' },
        combinedCoefficient: { value: '1' },
        tariff: { product, edition: '1', fingerprint: FINGERPRINT },
        term: { ...term, days: 365, months: 12 },
        lines: [],
        steps: [],
        notices: [],
        rulings: [],
        waterfall: [],
        inputs: [],
      },
    },
    sheet: Buffer.from(`${number} ${name} ${premium}`.padEnd(sheetBytes, number)),
    tariffSource: TARIFF_SOURCE,
    signer: certificate(header.underwriter),
  };
}
