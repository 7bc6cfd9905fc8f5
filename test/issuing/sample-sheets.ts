import { renderSheet } from '../../main/issuing/render-sheet.ts';
import type { SheetFacts } from '../../main/issuing/sheet-facts.ts';
import { derivationsFor, describe } from '../../main/rating/describe/describe.ts';
import { rate } from '../../main/rating/rate.ts';
import type { Tariff } from '../../main/rating/tariff.ts';
import { rateRequest } from '../../main/workstation/rating/rate-request.ts';
import type { QuoteRequest } from '../../shared/rating/request.ts';
import type { Lang } from '../../shared/wording/text.ts';
import { shelf } from '../support/pricing.ts';

export const CERTIFICATE = {
  name: 'Андеррайтер Образцов',
  issuer: 'Андеррайтер Образцов',
  serialNumber: '4F1A22C09B7E4D11',
  validFrom: '2026-01-15T12:00:00Z',
  validTo: '2029-01-15T12:00:00Z',
  fingerprint: 'ab'.repeat(32),
};

export function sampleFacts(request: QuoteRequest, lang: Lang = 'en', tariff?: Tariff): SheetFacts {
  const rating = tariff ? rate(tariff, request) : rateRequest(request, shelf);
  const result = describe(rating, lang);
  if (result.status === 'refused') throw new Error(result.notices.map(({ message }) => message).join('\n'));
  return {
    quote: {
      number: '26-00000-11111-22222',
      issuedAt: '2026-12-01T09:30:00+03:00',
      validUntil: '2026-12-31',
      lang,
      insurer: { name: 'АО «Страховщик-Пример»', details: 'Лицензия СИ № 0000' },
      underwriter: CERTIFICATE.name,
      request,
      result,
    },
    definition: rating.tariff!.definition,
    tariffSource: rating.tariff!.source,
    derivations: derivationsFor(rating),
    certificate: CERTIFICATE,
  };
}

export async function sampleSheet(request: QuoteRequest, lang: Lang = 'en', changes: Partial<SheetFacts> = {}) {
  const facts = { ...sampleFacts(request, lang), ...changes };
  return { ...facts, result: facts.quote.result, ...(await renderSheet(facts)) };
}
