import { createHash } from 'node:crypto';
import { rmSync } from 'node:fs';
import { expect, test } from 'vitest';
import { z } from 'zod';
import { headerSchema, jsonAttachment, readVersioned, tiesSchema } from '../../main/documents/attachment.ts';
import { letterhead, runningFoot, runningHead } from '../../main/documents/layout/letterhead.ts';
import { signatureBlock, writeStamped } from '../../main/documents/layout/stamps.ts';
import { READERS } from '../../main/verification/readers.ts';
import { issueDocument } from '../../main/workstation/documents/issue-document.ts';
import { PAGES } from '../../main/workstation/documents/pages.ts';
import { importAnswer } from '../../main/workstation/verification/import-answer.ts';
import { answerReferral, openReferral } from '../../main/workstation/verification/referral.ts';
import { localTimestamp } from '../../shared/formats/date.ts';
import { failureCode, officePc, tamper } from '../archive/office-pc.ts';
import { auditOf, fileOf, verifyAt } from '../signing/sheets.ts';
import { temporaryFolder } from '../support/folders.ts';

// A fictional kind: a tally of sums, tied to quotes. A total over 100 needs approval. These two entries are all of it.

PAGES.tally = ({ quote: tally, logo, certificate }) =>
  writeStamped(() => ({
    lang: tally.lang,
    title: tally.number,
    author: tally.underwriter,
    madeAt: tally.issuedAt,
    orientation: 'portrait',
    body: [letterhead({ insurer: tally.insurer, logo }, 'Tally', tally.number), { text: `Total ${tally.total}` }],
    closing: signatureBlock([], { certificate, signedAt: tally.issuedAt, needsApproval: tally.total > 100 }, 'en'),
    header: runningHead([]),
    footer: runningFoot(tally.number, tally.lang),
    attachments: [jsonAttachment('tally.json', 'Tally', { format: 1, ...tally })],
  }));

const tallySchema = headerSchema.extend({
  kind: z.literal('tally'),
  basedOn: tiesSchema,
  parts: z.array(z.int()),
  total: z.int(),
});

READERS.unshift((files) => {
  if (!files.has('tally.json')) return undefined;
  const tally = readVersioned(files, 'tally.json', 1, tallySchema);
  const addsUp = tally.parts.reduce((sum, part) => sum + part) === tally.total;
  return {
    contents: { quote: tally, tariffSource: '' },
    problem: addsUp ? undefined : { ru: 'Итог неверен.', en: 'The total is wrong.' },
    repeated: { ru: 'Итог верен.', en: 'The total is right.' },
    figures: { facts: [{ label: 'Total', value: String(tally.total) }], lines: [] },
    needsApproval: tally.total > 100,
  };
});

const newPc = (name?: string) => officePc(temporaryFolder(), name);
const sha256 = (bytes: Uint8Array) => createHash('sha256').update(bytes).digest('hex');

async function issueTally(pc, basedOn: string[], parts = [1, 2], total = 3) {
  const compose = (header) => ({ quote: { ...header, parts, total }, tariffSource: '' });
  const order = { kind: 'tally', issuedAt: localTimestamp(), lang: 'en', basedOn, compose };
  const { facts, bytes } = await issueDocument(order, pc.services);
  return { number: facts.quote.number, record: facts.quote, bytes: Buffer.from(bytes) };
}

const pc = await newPc();
const [first, second, unrelated] = [await pc.issue(), await pc.issue(), await pc.issue()];
const tally = await issueTally(pc, [first.number, `№ ${second.number}`]);
const ties = [first, second].map(({ number, sheet }) => ({ number, sha256: sha256(sheet) }));

test('it is numbered, archived and tied by hash to its quotes', async () => {
  expect(tally.number).toMatch(/^\d\d(-\d{5}){3}$/);
  expect(pc.archive.sheet(tally.number)).toEqual(tally.bytes);
  expect(pc.archive.record(tally.number)).toMatchObject({ kind: 'tally', basedOn: ties, total: 3 });
  expect([second, unrelated].map(({ number }) => pc.archive.basedOn(number))).toEqual([[tally.record], []]);
  expect(auditOf(pc.services).at(-1)).toMatchObject({ action: 'tally-issued', subject: tally.number });
  await expect(issueTally(pc, ['27-00000-00000-00000'])).rejects.toMatchObject(failureCode('unknown-quote'));
});

test('it never passes for a quote', async () => {
  expect(pc.numbers().sort()).toEqual([first.number, second.number, unrelated.number].sort());
  for (const read of ['quote', 'row', 'story'])
    await expect(pc.services.archive[read](tally.number)).rejects.toMatchObject(failureCode('unknown-quote'));
  await expect(pc.issue({}, { revises: tally.number })).rejects.toMatchObject(failureCode('unknown-quote'));
});

test('it verifies on a PC with no archive', async () => {
  const verification = await verifyAt((await newPc()).services, tally.bytes);
  expect(verification).toMatchObject({
    passed: true,
    quote: undefined,
    document: { kind: 'tally', number: tally.number, basedOn: ties },
    figures: { facts: [{ label: 'Total', value: '3' }] },
    approval: 'not-needed',
  });
  expect(verification.findings.at(-1)).toMatchObject({ subject: 'calculation', details: ['The total is right.'] });
});

test('a check, a backup, a restore and a merge carry it', async () => {
  expect(await pc.problems()).toEqual([]);
  const [backup, restored, merged] = [await pc.backup(), await newPc(), await newPc()];
  await restored.restore(backup);
  expect(await merged.merge(backup)).toMatchObject({ added: 4, conflicts: [], leftOut: [] });
  expect(await merged.merge(backup)).toMatchObject({ added: 0, known: 4 });
  for (const other of [restored, merged]) {
    expect(other.archive.sheet(tally.number)).toEqual(tally.bytes);
    expect(other.archive.basedOn(first.number)).toEqual([tally.record]);
    const found = other.archive.search({ filter: { text: tally.number } }).rows.map(({ number }) => number);
    expect(found.sort()).toEqual([first.number, second.number].sort());
    expect(await other.problems()).toEqual([]);
  }
});

test('a check finds its record changed, and a repair brings it back, even with the database lost', async () => {
  const own = await newPc();
  const { number, record } = await issueTally(own, [(await own.issue()).number]);
  tamper(own.database, `UPDATE quotes SET record = json_set(record, '$.total', 4) WHERE number = '${number}'`);
  expect(await own.problems()).toEqual([`record-damaged ${number}`]);
  rmSync(own.database);
  expect(await own.repair()).toMatchObject({ lost: [] });
  expect(own.archive.record(number)).toEqual(record);
});

test('a check finds its ties gone from the index, and a repair puts them back', async () => {
  const own = await newPc();
  const quote = await own.issue();
  const { number, record } = await issueTally(own, [quote.number]);
  tamper(own.database, 'DELETE FROM ties');
  expect(await own.problems()).toContain(`listing-damaged ${number}`);
  await own.repair();
  expect([own.archive.basedOn(quote.number), await own.problems()]).toEqual([[record], []]);
});

test('figures that do not repeat fail verifying, checking and merging', async () => {
  const own = await newPc();
  const { number, bytes } = await issueTally(own, [], [1, 2], 4);
  expect(await verifyAt(own.services, bytes)).toMatchObject({ passed: false, intact: true, reproduced: false });
  expect(await own.problems()).toEqual([`not-reproduced ${number}`]);
  const report = await (await newPc()).merge(await own.backup());
  expect(report).toMatchObject({ added: 0, leftOut: [{ code: 'not-reproduced', number }] });
});

test('it is referred and answered as a quote is, and its answer and outcome are merged with it', async () => {
  const [own, approver, office] = [await newPc(), await newPc('Согласующий Примеров'), await newPc()];
  const { number, bytes } = await issueTally(own, [], [100, 1], 101);
  expect(await verifyAt(own.services, bytes)).toMatchObject({ approval: 'awaited' });
  const referral = await openReferral(fileOf(bytes), 'en', approver.services);
  const answered = await answerReferral(referral, { decision: 'approved', comment: '' }, approver.services);
  own.services.trust.add(approver.signer.chain[0]!, 'signer');
  expect(await importAnswer(fileOf(answered.bytes), own.services)).toMatchObject({ number, trusted: true });
  expect(await verifyAt(own.services, own.archive.answeredSheet(number)!)).toMatchObject({ approval: 'approved' });
  own.archive.setOutcome(number, 'declined', 'Андеррайтер Образцов');
  expect(await office.merge(await own.backup())).toMatchObject({ added: 1, answers: 1, outcomes: 1, leftOut: [] });
});
