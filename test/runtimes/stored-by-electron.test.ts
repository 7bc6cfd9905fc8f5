import { cpSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { readWholeRecord, type RecordRow } from '../../main/archive/records.ts';
import { openQuote } from '../../main/workstation/archive/open-quote.ts';
import { officePc } from '../archive/office-pc.ts';
import { formatFixture } from '../support/fixtures.ts';
import { temporaryFolder } from '../support/folders.ts';

// Release 1.0 wrote these fixtures under Electron 41.1.0, in Vladivostok's time zone.
const BACKUP = formatFixture('backup-1-electron', 'usb.tarifnik');

const newPc = () => officePc(temporaryFolder());

function pcOfElectron({ without = '' } = {}) {
  const folder = temporaryFolder();
  cpSync(formatFixture('archive-1-electron'), join(folder, 'data'), { recursive: true });
  if (without) rmSync(join(folder, 'data', without));
  return officePc(folder);
}

const onlyRecord = (pc) => pc.archive.file.read((db) => readWholeRecord(db, db.get<RecordRow>('SELECT * FROM quotes')));

async function expectWhole(pc) {
  // 50,000,000 × 0.4% × 1.2 × 0.65, the overridden term.
  expect(pc.rows()).toMatchObject([{ premium: '156000.00', outcome: 'accepted' }]);
  const { signer, answers } = await openQuote(pc.numbers()[0], 'ru', pc.services);
  expect([signer, ...answers.map(({ approver }) => approver)].map(({ serialNumber }) => serialNumber)).toEqual([
    expect.stringMatching(/^[\dA-F]{24}$/),
    expect.stringMatching(/^[\dA-F]{24}$/),
  ]);
  expect(await pc.problems()).toEqual([]);
}

test('an archive with serial numbers in lower case passes its check, and its approval counts', async () => {
  const pc = await pcOfElectron();
  const { signer, answers } = onlyRecord(pc);
  for (const { serialNumber } of [signer, answers[0].answer.approver]) expect(serialNumber).toMatch(/[a-f]/);
  await expectWhole(pc);
  expect(pc.rows()).toMatchObject([{ status: 'approved' }]);
});

test('its backup restores and merges', async () => {
  const [laptop, headOffice] = [await newPc(), await newPc()];
  expect(await laptop.restore(BACKUP)).toMatchObject({ quotes: 1, drafts: 1 });
  expect(await headOffice.merge(BACKUP)).toMatchObject({ added: 1, answers: 1, outcomes: 1, leftOut: [] });
  await expectWhole(laptop);
  await expectWhole(headOffice);
});

test('its spare copy repairs it', async () => {
  const pc = await pcOfElectron({ without: 'archive.sqlite' });
  expect(await pc.repair()).toMatchObject({ quotes: 1, lost: [] });
  await expectWhole(pc);
});

async function pcWithSerials(change: (serialNumber: string) => string) {
  const [pc, record] = [await newPc(), onlyRecord(await pcOfElectron())];
  const changed = (certificate) => ({ ...certificate, serialNumber: change(certificate.serialNumber) });
  const [{ answer, sheet, certificates }] = record.answers;
  pc.archive.store({ ...record, signer: changed(record.signer) });
  return Object.assign(pc, {
    addAnswer: () =>
      pc.archive.recordAnswer(
        record.quote.number,
        { ...answer, approver: changed(answer.approver) },
        sheet,
        certificates,
      ),
  });
}

test('the same quote and answer, stored in the two cases, are one', async () => {
  const [upper, lower] = [await pcWithSerials((serial) => serial.toUpperCase()), await pcOfElectron()];
  upper.addAnswer();
  const same = { added: 0, known: 1, answers: 0, conflicts: [], leftOut: [] };
  expect(await lower.merge(await upper.backup())).toMatchObject(same);
  expect(await upper.merge(BACKUP)).toMatchObject(same);
  await expectWhole(upper);
});

test('a stored serial number that differs in more than its case is found', async () => {
  const pc = await pcWithSerials((serial) => `0${serial.slice(1)}`);
  expect((await pc.check()).problems).toMatchObject([{ code: 'record-differs' }]);
  pc.addAnswer();
  expect((await pc.check()).problems).toMatchObject([{ code: 'answer-invalid' }]);
});
