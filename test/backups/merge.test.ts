import { readdirSync, readFileSync, statSync, truncateSync } from 'node:fs';
import { describe, expect, test, vi } from 'vitest';
import { ArchiveReads } from '../../main/archive/archive-reads.ts';
import { inspectSheet } from '../../main/verification/inspect-sheet.ts';
import { officePc, REFERRED, REQUEST } from '../archive/office-pc.ts';
import { sampleQuote } from '../archive/sample-quotes.ts';
import { temporaryFolder } from '../support/folders.ts';
import { testSigner } from '../support/keys.ts';

const newPc = (name?: string) => officePc(temporaryFolder(), name);
const codes = (findings: { code: string }[]) => findings.map(({ code }) => code);
const approver = testSigner('Согласующий Примеров');

describe('two PCs that began from one backup', async () => {
  const [north, south] = [await newPc('Андеррайтер Северный'), await newPc('Андеррайтер Южный')];
  const shared = await north.issue(REFERRED);
  await south.restore(await north.backup());
  const issued = [shared, await north.issue(), await south.issue(), await south.issue()];
  north.services.trust.add(approver.chain[0]!, 'signer');
  await north.answer(shared.number, approver);
  north.drafts.create({ request: REQUEST });
  south.archive.setOutcome(shared.number, 'accepted', 'Южный');
  const backups = [await north.backup(), await south.backup()] as const;

  test('merge in any order, any number of times, to the same archive', async () => {
    const [one, other] = [await newPc(), await newPc()];
    expect(await one.merge(backups[0])).toEqual({
      added: 2,
      known: 0,
      answers: 1,
      outcomes: 0,
      conflicts: [],
      leftOut: [],
    });
    expect(await one.merge(backups[1])).toEqual({
      added: 2,
      known: 1,
      answers: 0,
      outcomes: 1,
      conflicts: [],
      leftOut: [],
    });
    for (const backup of [backups[1], backups[0], backups[1]]) await other.merge(backup);

    expect(other.rows()).toEqual(one.rows());
    expect(one.rows()).toHaveLength(4);
    for (const { number, sheet } of issued) expect(other.archive.sheet(number).equals(sheet)).toBe(true);
    const before = await one.check();
    expect(await one.merge(await other.backup())).toMatchObject({ added: 0, known: 4, answers: 0, outcomes: 0 });
    expect(await one.check()).toEqual({ ...before, problems: [] });
  });

  test('bring no key, trust or draft, so their approval counts only once this PC trusts the approver', async () => {
    const office = await newPc();
    const untouched = readFileSync(backups[0]);
    await office.merge(backups[0]);
    const status = () => office.rows().find(({ number }) => number === shared.number)?.status;
    expect(readdirSync(office.data).sort()).toEqual(['archive.lock', 'archive.sqlite', 'backups', 'keys']);
    expect(office.services.keys.certificate()).toEqual(office.signer.certificate);
    expect(status()).toBe('referred');
    office.services.trust.add(approver.chain[0]!, 'signer');
    expect(status()).toBe('approved');
    expect(readFileSync(backups[0]).equals(untouched)).toBe(true);
  });

  test('report outcomes and answers that disagree, and agree on which stands', async () => {
    north.archive.setOutcome(shared.number, 'declined', 'Северный');
    await south.answer(shared.number, testSigner('Согласующий Строгий'), 'declined');
    const [fromNorth, fromSouth] = [await north.backup(), await south.backup()];
    for (const report of [await north.merge(fromSouth), await south.merge(fromNorth)]) {
      expect(codes(report.conflicts)).toEqual(['outcome-conflict', 'answer-conflict']);
    }
    const outcomes = [north, south].map((pc) => pc.rows().find(({ number }) => number === shared.number)?.outcome);
    expect(outcomes).toEqual(['declined', 'declined']);
  });

  test('give up their whole quotes from a cut-off backup, when asked to', async () => {
    const field = await newPc();
    const [whole, , , cut] = [await field.issue(), await field.issue(), await field.issue(), await field.issue()];
    const backup = await field.backup();
    truncateSync(backup, statSync(backup).size - 16_384);
    const office = await newPc();
    const { leftOut } = await office.merge(backup, true);
    expect(office.numbers()).toContain(whole.number);
    expect(leftOut).toContainEqual(expect.objectContaining({ code: 'unreadable', number: cut.number }));
    expect([...office.numbers(), ...leftOut.flatMap(({ number }) => number ?? [])].sort()).toEqual(
      field.numbers().sort(),
    );
  });
});

test('two different sheets under one number are both kept, and reported', async () => {
  const [one, other] = [await newPc(), await newPc()];
  const ours = await one.issue();
  vi.spyOn(ArchiveReads.prototype, 'newNumber').mockReturnValueOnce(ours.number);
  const theirs = await other.issue({ insured: { name: 'АО «Двойник»' } });
  const backup = await other.backup();

  expect(await one.merge(backup)).toMatchObject({
    added: 1,
    conflicts: [{ code: 'number-conflict', number: ours.number }],
  });
  expect(await one.merge(backup)).toMatchObject({ added: 0 });
  const rival = one.numbers().find((number) => number.startsWith(`${ours.number}~`))!;
  expect(one.archive.sheet(ours.number).equals(ours.sheet)).toBe(true);
  expect(one.archive.sheet(rival).equals(theirs.sheet)).toBe(true);
  expect(await other.merge(await one.backup())).toMatchObject({ added: 1, known: 1 });
  expect([await one.problems(), await other.problems()]).toEqual([[], []]);
});

test('a backup’s word is never taken: forged quotes and answers with consistent hashes are left out', async () => {
  const [honest, forger, office] = [await newPc(), await newPc(), await newPc()];
  const [cheaper, referred, answered] = [
    await honest.issue(),
    await honest.issue(REFERRED),
    await honest.issue(REFERRED),
  ];
  const rest = {
    signer: honest.signer.certificate,
    tariffSource: honest.archive.tariffSource(cheaper.quote.result.tariff.fingerprint)!,
  };
  cheaper.quote.result.premium = '1.00';
  forger.archive.store({ ...rest, ...cheaper });
  forger.archive.store({ ...rest, ...referred });
  forger.archive.store({ ...rest, ...answered, sheet: await honest.answer(answered.number, approver) });
  forger.archive.store(sampleQuote());
  // A stranger's real signature, filed under the trusted approver's certificate.
  const signed = await honest.answer(referred.number, testSigner('Посторонний'));
  forger.archive.recordAnswer(referred.number, inspectSheet(signed).answer!, signed, approver.chain);
  office.services.trust.add(approver.chain[0]!, 'signer');

  const backup = await forger.backup();
  const { leftOut } = await office.merge(backup);
  expect(codes(leftOut).sort()).toEqual(['answer-invalid', 'record-differs', 'record-differs', 'signature-invalid']);
  expect(office.rows()).toMatchObject([{ number: referred.number, status: 'referred' }]);
  await expect(office.restore(backup)).rejects.toThrow(/not borne out/);
});
