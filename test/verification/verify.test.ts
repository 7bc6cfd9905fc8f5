import { readdirSync, truncateSync } from 'node:fs';
import { expect, test } from 'vitest';
import { renderJustification } from '../../main/base-rates/render-justification.ts';
import { signPdf } from '../../main/documents/sign-pdf.ts';
import type { SheetFacts } from '../../main/issuing/sheet-facts.ts';
import { sha256 } from '../../main/signing/certificate.ts';
import { rederive } from '../../main/verification/rederive.ts';
import { reproduce } from '../../main/verification/reproduce.ts';
import { issueQuote } from '../../main/workstation/issuing/issue-quote.ts';
import { openSheet } from '../../main/workstation/verification/verify.ts';
import { localTimestamp } from '../../shared/formats/date.ts';
import {
  factsOf,
  failure,
  fileOf,
  office,
  RATED,
  REFERRED,
  signedSheet,
  UNDERWRITER,
  verifyAt,
} from '../signing/sheets.ts';
import { testSigner } from '../support/keys.ts';
import { example, PRODUCTS } from '../support/pricing.ts';

const underwriter = testSigner(UNDERWRITER);
const outcomes = ({ findings }: Awaited<ReturnType<typeof verifyAt>>) =>
  Object.fromEntries(findings.map(({ subject, outcome }) => [subject, outcome]));

test('an empty installation answers each question separately, shows the figures and stores nothing', async () => {
  const empty = await office();
  const verification = await verifyAt(empty, await signedSheet(RATED, underwriter));
  expect(verification).toMatchObject({ passed: true, approval: 'not-needed', verdict: { outcome: 'caution' } });
  expect(outcomes(verification)).toEqual({
    integrity: 'passed',
    underwriter: 'caution',
    calculation: 'passed',
    tariff: 'passed',
  });
  expect(verification.figures?.facts).toEqual(
    expect.arrayContaining([
      { label: 'Insured', value: 'ООО «Пример»' },
      { label: 'Rate', value: '0.336%' },
      { label: 'Premium', value: '168,000.00\u00a0RUB' },
    ]),
  );
  expect(verification.caveat).toMatch(/revoked.*when a signature was truly made/);
  expect(readdirSync(empty.dataFolder)).toEqual([]);
});

test.each(PRODUCTS)('an issued sheet for %s verifies in the other language', async (product) => {
  const services = await office(underwriter);
  const { sheet, quote } = await issueQuote({ request: example(product), lang: 'ru' }, services);
  expect(await verifyAt(services, sheet)).toMatchObject({
    passed: true,
    tariffKnown: true,
    quote: { premium: quote.result.premium },
  });
});

test.each<[string, (facts: SheetFacts) => unknown, string]>([
  ['a premium a kopeck lower', ({ quote }) => (quote.result.premium = '167999.99'), 'give a premium of 168,000.00'],
  ['another request', ({ quote }) => (quote.request.inputs.sumInsured = '100000000'), 'give a premium of 336,000.00'],
  ['another currency', ({ quote }) => (quote.result.currency = 'USD'), 'differs in: premium'],
  ['a changed step', ({ quote }) => (quote.result.steps[1]!.value = '0.123'), 'differs in: steps'],
  ['a changed line', ({ quote }) => (quote.result.lines[0]!.rate = '0.1'), 'differs in: lines'],
  ['another term', ({ quote }) => (quote.result.term.end = '2027-12-31'), 'differs in: term'],
  ['a referral left out', ({ quote }) => (quote.limits = { maxSumInsured: '1000000' }), 'need for approval'],
  ['a known edition’s fingerprint on another tariff', (facts) => (facts.tariffSource += '# \n'), 'tariff edition'],
  ['a request that the tariff refuses', ({ quote }) => (quote.request.inputs.riskCoefficient = '50'), 'refuses'],
  ['a tariff that is no tariff', (facts) => (facts.tariffSource = 'product: ['), 'tariff.yaml'],
])('a validly signed sheet with %s is intact but not reproduced', async (_what, tamper, cause) => {
  const verification = await verifyAt(await office(), await signedSheet(RATED, underwriter, tamper));
  expect(verification).toMatchObject({
    passed: false,
    intact: true,
    reproduced: false,
    verdict: { outcome: 'failed' },
  });
  expect(verification.findings.find(({ subject }) => subject === 'calculation')?.details[0]).toContain(cause);
});

test('a calculation that never ends is stopped and is not reproduced', () => {
  const facts = factsOf(RATED, underwriter);
  const endless = () => {
    for (;;);
  };
  Object.defineProperty(facts.quote.request, 'inputs', { get: endless });
  expect(reproduce(facts, 'en', 0.2).problem?.en).toContain('could not be repeated in 0.2 s');
});

test('a sheet whose result is worded otherwise is still reproduced', async () => {
  const sheet = await signedSheet(REFERRED, underwriter, ({ quote: { result } }) => {
    for (const step of result.steps) Object.assign(step, { label: 'иначе', formula: 'иначе', source: 'иначе' });
    for (const notice of result.notices) notice.message = 'всё в порядке';
  });
  const { passed, findings } = await verifyAt(await office(), sheet);
  expect(passed).toBe(true);
  expect(findings.find(({ subject }) => subject === 'referral')?.details).toEqual([expect.stringContaining('0.65')]);
});

test('a sheet priced by an edition that is not installed passes, with a caution', async () => {
  const sheet = await signedSheet(RATED, underwriter, (facts) => {
    facts.tariffSource += '# another edition\n';
    facts.quote.result.tariff = {
      ...facts.quote.result.tariff,
      fingerprint: sha256(Buffer.from(facts.tariffSource)).toString('hex'),
    };
  });
  const verification = await verifyAt(await office(underwriter), sheet);
  expect(verification).toMatchObject({ passed: true, tariffKnown: false, verdict: { outcome: 'caution' } });
});

test('a sheet that names one underwriter and is signed by another says so', async () => {
  const sheet = await signedSheet(RATED, underwriter, ({ quote }) => (quote.underwriter = 'Директор Пробный'));
  const { verdict, findings } = await verifyAt(await office(underwriter), sheet);
  expect(verdict.outcome).toBe('caution');
  expect(findings[1]?.details[0]).toContain('Директор Пробный');
});

test('a name cannot rewrite a terminal or reverse a line', async () => {
  const { signers } = await verifyAt(await office(), await signedSheet(RATED, testSigner('А\u001b[2K\r\n\u202eБ')));
  expect(signers[0]?.certificate.name).toBe('А [2K Б');
});

test('a file over 64 MB is refused unread, and a text file is told from a PDF', async () => {
  const [services, huge] = [await office(), fileOf('%PDF-1.7')];
  truncateSync(huge, 64 * 1024 * 1024 + 1);
  await expect(openSheet(huge, 'en', services)).rejects.toEqual(failure('file-too-large'));
  await expect(openSheet(fileOf('{}'), 'en', services)).rejects.toEqual(failure('not-a-pdf'));
});

test('a signed justification of base rates verifies by deriving them again', async () => {
  const risk = {
    name: 'Пожар',
    contracts: '100',
    probability: '0.01',
    severity: '0.5',
    guarantee: '0.95',
    loading: '60',
  };
  const facts = { risks: [risk], lang: 'ru' as const, madeAt: localTimestamp(), insurer: { name: '', details: '' } };
  const pdf = await signPdf(await renderJustification({ ...facts, certificate: underwriter.certificate }), underwriter);
  expect(await verifyAt(await office(), pdf)).toMatchObject({
    passed: true,
    quote: undefined,
    figures: { facts: [{ label: '1. Пожар' }] },
  });

  const invented = { format: 1, risks: [{ ...risk, base: '0.5', riskLoading: '0', net: '0.5', gross: '1.25' }] };
  expect(rederive(Buffer.from(JSON.stringify(invented))).problem?.en).toContain('do not follow');
});
