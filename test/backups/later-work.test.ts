import { readdirSync, readFileSync, rmSync, truncateSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import Database from 'better-sqlite3';
import { describe, expect, test } from 'vitest';
import { backUpIfDue } from '../../main/workstation/backups/automatic-backups.ts';
import { failureCode, officePc, REFERRED, REQUEST, tamper } from '../archive/office-pc.ts';
import { runCli } from '../support/cli.ts';
import { temporaryFolder } from '../support/folders.ts';
import { testSigner } from '../support/keys.ts';

const newPc = (name?: string) => officePc(temporaryFolder(), name);
const approver = testSigner('Согласующий Примеров');
const codes = (problems) => problems.map(({ code, number }) => [code, number].join(' ').trim());

test('a backup waits for an archive that another program holds', async () => {
  const pc = await newPc();
  await pc.issue();
  const holder = new Database(pc.database).exec('BEGIN EXCLUSIVE');
  const running = runCli(['backup', join(temporaryFolder(), 'копия'), '--json'], pc);
  setTimeout(() => holder.close(), 3000);
  expect((await running).json()).toMatchObject([{ quotes: 1 }]);
});

test('a restore keeps the approvals and outcomes noted since, and names the quotes that it leaves behind', async () => {
  const pc = await newPc();
  pc.trust(approver);
  const { number } = await pc.issue(REFERRED);
  const stick = await pc.backup();
  await pc.answer(number, approver);
  pc.archive.setOutcome(number, 'accepted', 'Образцов', { policy: 'П-1' });
  const later = await pc.issue();
  await backUpIfDue(pc.services);

  expect(await pc.restore(stick)).toMatchObject({ lost: [], replaced: { numbers: [later.number] } });
  expect(pc.rows()).toMatchObject([{ number, status: 'approved', outcome: 'accepted' }]);
  expect([pc.archive.outcomeDetails([number]), await pc.problems()]).toEqual([[{ policy: 'П-1' }], []]);
});

test.each([
  ['a quote', (pc) => pc.issue()],
  ['an answer', (pc, number) => pc.answer(number, approver)],
  ['an outcome', (pc, number) => pc.archive.setOutcome(number, 'declined', 'Образцов')],
])('an archive copied in by hand that is older by %s is not used until it is repaired', async (_, add) => {
  const pc = await newPc();
  pc.trust(approver);
  const { number } = await pc.issue(REFERRED);
  const older = readFileSync(pc.database);
  await add(pc, number);
  // After a backup no spare copy is left to show the difference.
  await backUpIfDue(pc.services);
  const rows = pc.rows();
  writeFileSync(pc.database, older);

  expect(await pc.problems()).toContain('archive-older');
  await expect(pc.issue()).rejects.toMatchObject(failureCode('archive-older'));
  await expect(pc.backup()).rejects.toMatchObject(failureCode('archive-older'));
  expect(await pc.repair()).toMatchObject({ lost: [] });
  expect([pc.rows(), await pc.problems()]).toEqual([rows, []]);
});

test('no outcome is acknowledged for a quote whose sheet is damaged, since a repair could not keep it', async () => {
  const pc = await newPc();
  const { number } = await pc.issue();
  tamper(pc.database, `UPDATE files SET bytes = x'00'`);
  expect(() => pc.archive.setOutcome(number, 'accepted', 'Образцов')).toThrow(/is damaged/);
  expect(await pc.repair()).toMatchObject({ quotes: 1, lost: [] });
});

describe('repair', () => {
  test('recovers what was merged since the last backup', async () => {
    const [field, head] = [await newPc(), await newPc('Руководитель Примерова')];
    head.trust(approver);
    await head.issue();
    await backUpIfDue(head.services);
    const { number } = await field.issue(REFERRED);
    await field.answer(number, approver);
    field.archive.setOutcome(number, 'accepted', 'Образцов');
    await head.merge(await field.backup());
    head.loseDatabase();
    expect(await head.repair()).toMatchObject({ quotes: 2, lost: [] });
    expect(head.archive.row(number)).toMatchObject({ status: 'approved', outcome: 'accepted' });
  });

  test('names each record that has no copy left, and ends with status 1', async () => {
    const pc = await newPc();
    const { number } = await pc.issue(REFERRED);
    await backUpIfDue(pc.services);
    await pc.answer(number, approver);
    pc.archive.setOutcome(number, 'declined', 'Образцов');
    const later = await pc.issue();
    rmSync(pc.archive.file.paths.spareCopies, { recursive: true });
    pc.loseDatabase();
    const { status, json } = await runCli(['repair', '--json'], pc);
    expect([status, codes(json()[0].lost)]).toEqual([
      1,
      [`answer-lost ${number}`, `outcome-lost ${number}`, `unreadable ${later.number}`],
    ]);
  });
});

describe('a draft', () => {
  async function withDraft() {
    const pc = await newPc();
    await pc.issue();
    const draft = pc.drafts.create({ request: REQUEST });
    return { pc, draft, path: join(pc.data, 'drafts', `${draft.id}.json`) };
  }

  test('that was deleted or issued does not come back, here or on the next laptop', async () => {
    const { pc, draft } = await withDraft();
    const issued = pc.drafts.create({ request: REQUEST });
    const older = await pc.backup();
    await backUpIfDue(pc.services);
    pc.drafts.remove(draft.id);
    await pc.issue({}, { draft: { id: issued.id, option: 0 } });
    const laptop = await newPc();
    await laptop.restore(await pc.backup());
    for (const at of [pc, laptop]) {
      await at.restore(older);
      at.loseDatabase();
      await at.repair();
      expect(at.drafts.all()).toEqual([]);
    }
  });

  test.each([
    ['draft-damaged', (path) => truncateSync(path, 40)],
    ['draft-missing', (path) => rmSync(path)],
  ])('is found by a check as %s, and mended', async (code, damage) => {
    const { pc, draft, path } = await withDraft();
    damage(path);
    expect(await pc.problems()).toEqual([code]);
    expect(await pc.repair()).toMatchObject({ drafts: 1, lost: [] });
    expect([pc.drafts.read(draft.id).draft, await pc.problems()]).toEqual([draft, []]);
  });

  test('with no whole copy is named as lost, and its remains are kept', async () => {
    const { pc, draft, path } = await withDraft();
    truncateSync(path, 40);
    rmSync(join(pc.data, 'backups', 'copies'), { recursive: true });
    expect(codes((await pc.repair()).lost)).toEqual(['draft-lost']);
    expect(readdirSync(join(pc.data, 'backups', 'damaged'))).toEqual([`${draft.id}.json`]);
  });
});

describe('a replacement laptop', async () => {
  const old = await newPc();
  const [limits, insurer] = [
    { [REQUEST.product]: { maxSumInsured: '40000000' } },
    { name: 'АО «Страховщик-Пример»', details: 'Лицензия № 0000' },
  ];
  old.services.settings.change({ limits, insurer, externalSigner: null });
  old.trust(approver);
  const { number } = await old.issue();
  await old.answer(number, approver);
  const stick = await old.backup();

  test('refers what the old one referred, under the same insurer, and honours the same approvers', async () => {
    const laptop = await newPc();
    const { remarks } = await laptop.restore(stick);
    expect(codes(remarks)).toEqual(['limits-restored', 'insurer-restored', 'trust-restored']);
    expect(remarks[0].text.ru).toBe('Восстановлены лимиты полномочий: Перерыв в производстве.');
    expect((await laptop.issue()).quote).toMatchObject({ insurer, result: { status: 'referred' } });
    expect(laptop.archive.row(number).status).toBe('approved');
  });

  test('is unlike a PC in use, which keeps its own settings and trust and is told what differs', async () => {
    const pc = await newPc();
    const own = { [REQUEST.product]: { maxSumInsured: '1000' } };
    pc.services.settings.change({ limits: own });
    await pc.issue();
    expect(codes((await pc.restore(stick)).remarks)).toEqual(['limits-differ', 'insurer-missing', 'trust-differs']);
    expect([pc.services.settings.read().limits, pc.archive.row(number).status]).toEqual([own, 'referred']);
  });

  test('is unlike head office, whose merge takes neither', async () => {
    const head = await newPc();
    await head.merge(stick);
    expect([head.services.settings.read().limits, head.archive.row(number).status]).toEqual([{}, 'referred']);
  });
});
