import { readFileSync } from 'node:fs';
import { afterAll, describe, expect, test } from 'vitest';
import { readWorkbook } from '../../main/spreadsheets/workbook-reader.ts';
import { createDispatcher } from '../../main/workstation/dispatcher.ts';
import { renewalTerm } from '../../main/workstation/drafts/draft-from-quote.ts';
import { temporaryFolder } from '../support/folders.ts';
import { testSigner } from '../support/keys.ts';
import { officePc, REFERRED, REQUEST } from './office-pc.ts';
import { sampleQuote } from './sample-quotes.ts';

const pc = await officePc(temporaryFolder());
afterAll(() => pc.services.close());
const dispatch = createDispatcher(pc.services);

// eslint-disable-next-line @typescript-eslint/no-explicit-any
async function call(method: string, input: object = {}): Promise<any> {
  const answer = await dispatch(method, input);
  if (!answer.ok) throw new Error(answer.failure.text.en);
  return answer.value;
}

const first = await pc.issue({ validUntil: '2199-01-01' });

test('a quote issued in Russian reads in English at the same price', async () => {
  const opened = await call('archive.quote', { number: first.number, lang: 'en' });
  expect(opened).toMatchObject({ resultLang: 'en', result: { premium: '168000.00' }, quote: { lang: 'ru' } });
  expect(opened.result.steps.map(({ label }: { label: string }) => label).join()).not.toMatch(/[а-я]/i);
  expect(opened.history).toMatchObject([{ actor: 'Андеррайтер Образцов', action: { en: 'Issued' } }]);
});

test('a quote whose tariff no longer gives its price is shown only as issued', async () => {
  const signed = sampleQuote();
  signed.tariffSource = pc.archive.tariffSource(first.quote.result.tariff.fingerprint)!;
  Object.assign(signed.quote, { request: first.quote.request, result: { ...first.quote.result, premium: '1.00' } });
  pc.archive.store(signed);
  const opened = await call('archive.quote', { number: signed.quote.number, lang: 'en' });
  expect(opened).toMatchObject({ resultLang: 'ru', result: { premium: '1.00' } });
});

test('a revision shows what changed and what that did to the premium', async () => {
  const draft = await call('drafts.fromQuote', { number: first.number, mode: 'revise' });
  expect(draft).toMatchObject({ revises: first.number, priced: { premium: '168000.00' } });
  const { request } = draft.options[0];
  const inputs = { ...request.inputs, riskCoefficient: '1.1' };
  const revision = await pc.issue({ ...request, inputs }, { revises: draft.revises, lang: 'en' });

  const { changes } = await call('archive.quote', { number: revision.number, lang: 'en' });
  // 50,000,000 × 0.4% × 0.7 × (1.1 − 1.2)
  expect(changes.premiumChange).toBe('-14000.00');
  expect(changes.rows).toContainEqual({
    label: expect.stringMatching(/risk coefficient/i),
    before: '1.2',
    after: '1.1',
  });
  expect(changes.rows.map(({ label }: { label: string }) => label)).not.toContain('Sum insured');
  const original = await call('archive.quote', { number: first.number, lang: 'ru' });
  expect(original).toMatchObject({ row: { revised: true }, later: [{ number: revision.number }], changes: null });
});

test('a duplicate has no link, and keeps a validity date only while it is ahead', async () => {
  const stale = sampleQuote();
  stale.quote.request.validUntil = '31.01.2020';
  pc.archive.store(stale);
  const duplicate = (number: string) => call('drafts.fromQuote', { number, mode: 'duplicate' });
  expect(await duplicate(first.number)).not.toHaveProperty('revises');
  expect((await duplicate(first.number)).options[0].request.validUntil).toBe('2199-01-01');
  expect((await duplicate(stale.quote.number)).options[0].request).not.toHaveProperty('validUntil');
});

describe('a renewal', () => {
  test('keeps the cover and drops the old validity date', async () => {
    const draft = await call('drafts.fromQuote', { number: first.number, mode: 'renew' });
    expect(draft.options[0].request).toEqual({ ...REQUEST, start: '2027-07-01', end: '2027-12-31' });
    expect((await call('drafts.list'))[0]).toMatchObject({
      id: draft.id,
      insured: 'ООО «Пример»',
      renews: first.number,
    });
  });

  test.each([
    ['2027-01-01', '2027-12-31', '2028-01-01', '2028-12-31'],
    ['2027-03-01', '2028-02-29', '2028-03-01', '2029-02-28'],
    ['2027-01-31', '2027-02-28', '2027-03-01', '2027-03-31'],
    ['2027-01-15', '2027-02-24', '2027-02-25', '2027-04-03'],
    ['2027-05-05', '2027-05-05', '2027-05-06', '2027-05-06'],
    ['2027-01-02', '2027-01-31', '2027-02-01', '2027-02-28'],
  ])('of %s to %s runs from %s to %s', (start, end, nextStart, nextEnd) => {
    expect(renewalTerm({ start, end })).toEqual({ start: nextStart, end: nextEnd });
  });
});

test('an approval counts only while the approver is trusted here', async () => {
  const { number, sheet } = await pc.issue(REFERRED);
  const approver = testSigner('Согласующий Примеров');
  const answered = await pc.answer(number, approver);
  const seen = async () => {
    const { row, answers } = await call('archive.quote', { number, lang: 'ru' });
    const saved = readFileSync(pc.services.files.pathOf(await call('archive.sheet', { number })));
    const { count } = await call('archive.count', { filter: { status: 'approved' } });
    return [row.status, answers[0].trusted, count, saved.equals(answered), saved.equals(sheet)];
  };
  expect(await seen()).toEqual(['referred', false, 0, false, true]);
  pc.services.trust.add(approver.chain[0]!, 'signer');
  expect(await seen()).toEqual(['approved', true, 1, true, false]);
  pc.services.trust.withdraw(approver.chain[0]!, 'signer');
  expect(await seen()).toEqual(['referred', false, 0, false, true]);
});

test('the exported list holds what the filter finds, with amounts as numbers and names as text', async () => {
  const { number } = await pc.issue({ insured: { name: '=1+1', inn: '0004005000' } });
  await call('archive.setOutcome', { number, outcome: 'accepted' });
  const job = await call('archive.export', { filter: { text: '=1+1' }, lang: 'en' });
  await expect.poll(async () => (await call('jobs.state', job)).state, { timeout: 60_000 }).toBe('done');
  const [sheet] = await readWorkbook(pc.services.files.pathOf((await call('jobs.state', job)).outcome));
  const [header, row, ...others] = sheet!.rows.map(({ cells }) => cells);
  expect(others).toEqual([]);
  expect(Object.fromEntries(header!.map((title, place) => [title, row![place]]))).toMatchObject({
    Number: number,
    Insured: '=1+1',
    INN: '0004005000',
    Product: expect.stringMatching(/business interruption/i),
    Start: { kind: 'date', date: '2027-01-01' },
    Premium: { kind: 'number', value: '168000' },
    Outcome: 'Accepted',
  });
});
