import { expect, test, vi } from 'vitest';
import { summarise } from '../../main/signing/certificate.ts';
import { selfSigned } from '../../main/signing/keys/make-key.ts';
import { backUp, check, merge } from '../../main/workstation/backups/backups.ts';
import { createDispatcher } from '../../main/workstation/dispatcher.ts';
import { issueQuote } from '../../main/workstation/issuing/issue-quote.ts';
import type { Services } from '../../main/workstation/services.ts';
import { addTrust, withdrawTrust } from '../../main/workstation/signing/trust.ts';
import { importAnswer } from '../../main/workstation/verification/import-answer.ts';
import { answerReferral, openReferral, type Decision } from '../../main/workstation/verification/referral.ts';
import type { ArchivedQuote } from '../../shared/archive/api.ts';
import {
  answered,
  APPROVER,
  auditOf,
  failure,
  fileOf,
  office,
  RATED,
  REFERRED,
  signedSheet,
  UNDERWRITER,
  verifyAt,
} from '../signing/sheets.ts';
import { installTestKey, testSigner } from '../support/keys.ts';

async function referral(request: object = REFERRED) {
  const [field, head] = [await office(UNDERWRITER), await office(APPROVER)];
  const { sheet, quote } = await issueQuote({ request, lang: 'ru' }, field);
  const trustApprover = () => addTrust(head.keys.exportCertificate(), 'signer', field);
  return { field, head, sheet, number: quote.number, trustApprover };
}

async function answer(at: Services, sheet: Uint8Array, decision: Decision = { decision: 'approved', comment: '' }) {
  return (await answerReferral(await openReferral(fileOf(sheet), 'en', at), decision, at)).bytes;
}

async function archived(services: Services, number: string) {
  const reply = await createDispatcher(services)('archive.quote', { number, lang: 'en' });
  if (!reply.ok) throw new Error(reply.failure.text.en);
  return reply.value as ArchivedQuote;
}

test('a quote beyond the underwriter’s authority shows the approver why, on a PC that has no such limits', async () => {
  const field = await office(UNDERWRITER);
  field.settings.change({ limits: { 'business-interruption': { maxSumInsured: '40000000', minCoefficient: '1.5' } } });
  const { sheet } = await issueQuote({ request: RATED, lang: 'ru' }, field);
  const { passed, approval, findings } = await verifyAt(await office(APPROVER), sheet);
  expect({ passed, approval }).toEqual({ passed: true, approval: 'awaited' });
  expect(findings.find(({ subject }) => subject === 'referral')?.details).toEqual([
    expect.stringMatching(/50,000,000.00.RUB is above .* 40,000,000.00/),
    expect.stringMatching(/1.2 is below .* 1.5/),
  ]);
});

test.each([
  ['approved', 'approved'],
  ['declined', 'rejected'],
] as const)('a trusted approver’s answer, %s, is imported once and shows in the archive', async (decision, status) => {
  const { field, head, sheet, number, trustApprover } = await referral();
  const signed = await answer(head, sheet, { decision, comment: ' Нужен\r\nосмотр <b> ' });
  await trustApprover();
  for (let time = 0; time < 2; time++)
    expect(await importAnswer(fileOf(signed), field)).toMatchObject({ number, trusted: true });

  const answers = [{ decision, comment: 'Нужен осмотр <b>', approver: { name: APPROVER }, trusted: true }];
  expect(await archived(field, number)).toMatchObject({ row: { status }, answers });
  expect((await verifyAt(field, signed)).approval).toBe(decision);
  expect(await field.archive.sheet(number)).toEqual(Buffer.from(sheet));
  expect(auditOf(head)).toContainEqual({ actor: APPROVER, action: `referral-${decision}`, subject: number });
  expect(await archived(head, number)).toMatchObject({ row: { status }, answers });
  expect([await head.archive.sheet(number), (await check(head)).problems]).toEqual([Buffer.from(sheet), []]);
});

test('an approval counts only while its approver is trusted', async () => {
  const { field, head, sheet, number, trustApprover } = await referral();
  const signed = await answer(head, sheet);
  const states = async () => [(await archived(field, number)).row.status, (await verifyAt(field, signed)).approval];
  expect((await importAnswer(fileOf(signed), field)).trusted).toBe(false);
  expect(await states()).toEqual(['referred', 'untrusted']);
  await trustApprover();
  expect(await states()).toEqual(['approved', 'approved']);
  await withdrawTrust(head.keys.exportCertificate(), field);
  expect(await states()).toEqual(['referred', 'untrusted']);
});

test.each(['\n', '\r\n', '\r\n\r\n'])('%j added in the mail, either way, hides no approval', async (lineEnd) => {
  const { field, head, sheet, number, trustApprover } = await referral();
  const mailed = (file: Uint8Array) => Buffer.concat([file, Buffer.from(lineEnd)]);
  const signed = await answer(head, mailed(sheet));
  await trustApprover();
  const { passed, approval, findings } = await verifyAt(field, mailed(signed));
  expect([passed, approval, findings[0].details[1]]).toEqual([true, 'approved', expect.stringContaining('line end')]);
  await importAnswer(fileOf(mailed(signed)), field);
  expect((await archived(field, number)).row.status).toBe('approved');
  expect(await field.archive.answeredSheet(number)).toEqual(Buffer.from(signed));
});

test('an approval from a PC with a fast clock does not outrank a later refusal, there or after a merge', async () => {
  const { field, head, sheet, number, trustApprover } = await referral();
  const auditor = await office();
  await Promise.all([trustApprover(), addTrust(head.keys.exportCertificate(), 'signer', auditor)]);
  const approver = head.keys.signer();
  const inDays = (days: number) => vi.setSystemTime(vi.getRealSystemTime() + days * 86_400_000);
  try {
    inDays(30);
    const approval = fileOf(await answered(sheet, approver));
    inDays(0);
    await importAnswer(approval, field);
    inDays(1);
    await importAnswer(fileOf(await answered(sheet, approver, 'declined', 'Нет')), field);
    inDays(60);
    const path = fileOf('', 'копия');
    await backUp(path, field);
    await merge({ backup: { path, name: path }, salvage: false }, auditor);
    for (const at of [field, auditor]) expect((await archived(at, number)).row.status).toBe('rejected');
  } finally {
    vi.useRealTimers();
  }
});

test('nobody approves their own quote: not with a new key, under a new name or on another PC', async () => {
  const { field, sheet } = await referral();
  await expect(answer(field, sheet)).rejects.toEqual(failure('own-quote'));
  const renamed = await installTestKey(field.keys, 'Директор Пробный');
  await expect(answer(field, sheet)).rejects.toEqual(failure('own-quote'));
  await expect(importAnswer(fileOf(await answered(sheet, renamed)), field)).rejects.toEqual(failure('own-quote'));
  await expect(answer(await office('ОБРАЗЦОВ  андеррайтер'), sheet)).rejects.toEqual(failure('own-quote'));
});

test('an answer that the underwriter signed with other software is void everywhere, even where they are trusted', async () => {
  const underwriter = testSigner(UNDERWRITER);
  const sheet = await signedSheet(REFERRED, underwriter);
  const sameKey = selfSigned(underwriter.privateKey, 'Директор Пробный', new Date(0), new Date(4e12));
  const auditor = await office();
  for (const signer of [
    underwriter,
    testSigner(UNDERWRITER),
    { ...sameKey, certificate: summarise(sameKey.chain[0]!) },
  ]) {
    await addTrust(signer.chain[0]!, 'signer', auditor);
    const verification = await verifyAt(auditor, await answered(sheet, signer));
    expect(verification).toMatchObject({ passed: false, intact: true, approval: 'void', answer: undefined });
  }
});

test('an answer signed with an expired key is void', async () => {
  const { field, sheet } = await referral();
  const late = await answered(sheet, testSigner(APPROVER, { from: -9, to: -1 }));
  expect((await verifyAt(field, late)).approval).toBe('void');
  await expect(importAnswer(fileOf(late), field)).rejects.toThrow(/outside the validity/);
});

test('only a sound, referred and unanswered sheet can be answered, and declining needs a reason', async () => {
  const { head, sheet } = await referral();
  const underwriter = testSigner(UNDERWRITER);
  const cheap = await signedSheet(REFERRED, underwriter, ({ quote }) => (quote.result.premium = '1.00'));
  await expect(answer(head, cheap)).rejects.toEqual(failure('sheet-unsound'));
  await expect(answer(head, Buffer.concat([sheet, Buffer.from('\n%')]))).rejects.toEqual(failure('sheet-unsound'));
  await expect(answer(head, await signedSheet(RATED, underwriter))).rejects.toEqual(failure('not-referred'));
  await expect(answer(head, await answered(sheet, testSigner('Другой')))).rejects.toEqual(failure('already-answered'));
  await expect(answer(head, sheet, { decision: 'declined', comment: ' ' })).rejects.toEqual(failure('comment'));
  await expect(answer(head, sheet, { decision: 'approved', comment: 'я'.repeat(501) })).rejects.toEqual(
    failure('comment'),
  );
  head.keys.lock();
  await expect(answer(head, sheet)).rejects.toEqual(failure('key-locked'));
  expect(auditOf(head)).toEqual([]);
});

test('an answer is imported only for the very sheet in the archive', async () => {
  const { field, head, sheet, number, trustApprover } = await referral();
  await trustApprover();
  const smaller = { ...REFERRED, inputs: { ...REFERRED.inputs, sumInsured: '1000' } };
  const lookalike = await signedSheet(smaller, field.keys.signer(), ({ quote }) => (quote.number = number));
  const signed = fileOf(await answer(head, sheet));
  await expect(importAnswer(fileOf(await answer(head, lookalike)), field)).rejects.toEqual(
    failure('answer-to-another-sheet'),
  );
  await expect(importAnswer(fileOf(sheet), field)).rejects.toEqual(failure('no-answer'));
  await expect(importAnswer(signed, field, '27-00000-00000-00001')).rejects.toEqual(failure('answer-to-another-quote'));
  await expect(importAnswer(signed, await office())).rejects.toEqual(failure('unknown-quote'));
  expect(await archived(field, number)).toMatchObject({ row: { status: 'referred' }, answers: [] });
});
