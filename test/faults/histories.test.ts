import { copyFileSync, existsSync, rmSync, statSync, truncateSync } from 'node:fs';
import { join } from 'node:path';
import * as fc from 'fast-check';
import { expect, test, vi } from 'vitest';
import { sha256 } from '../../main/archive/database.ts';
import { inspectSheet } from '../../main/verification/inspect-sheet.ts';
import { backUpIfDue } from '../../main/workstation/backups/automatic-backups.ts';
import { UserError } from '../../shared/wording/user-error.ts';
import { officePc, overwrite, REFERRED } from '../archive/office-pc.ts';
import { answered } from '../signing/sheets.ts';
import { temporaryFolder } from '../support/folders.ts';
import { testSigner } from '../support/keys.ts';

// Signing and verifying are slow, so every history draws on the same few sheets and each is verified once.
vi.mock('../../main/workstation/backups/examine-sheet.ts', async (original) => {
  const { examineSheet } = await original();
  const examined = new Map();
  return {
    examineSheet(sheet) {
      const hash = sha256(sheet);
      if (!examined.has(hash)) examined.set(hash, examineSheet(sheet));
      return examined.get(hash);
    },
  };
});

const [press, approver] = [await officePc(temporaryFolder()), testSigner('Согласующий Примеров')];
const SHEETS = [];
while (SHEETS.length < 6) {
  const { quote, sheet } = await press.issue(REFERRED);
  const tariffSource = press.archive.tariffSource(quote.result.tariff.fingerprint);
  const answers = [await answered(sheet, approver), await answered(sheet, approver, 'declined', 'Нет')];
  SHEETS.push({
    signed: { quote, sheet, tariffSource, signer: press.signer.certificate },
    answers: answers.map((file) => ({ file, answer: inspectSheet(file).answer })),
  });
}

// A record is known by its quote's number, then by its file's hash or its policy: `27-… answer 1ffd…`.
const HELD = `SELECT number || ' quote' AS record FROM quotes
  UNION SELECT number || ' answer ' || a.sheet FROM answers a JOIN quotes q ON q.id = a.quote
  UNION SELECT number || ' outcome ' || reason FROM outcomes o JOIN quotes q ON q.id = o.quote`;
const heldBy = ({ archive }) => new Set(archive.file.read((db) => db.all(HELD)).map(({ record }) => record));
const numberOf = (record: string) => record.split(' ')[0];

const spoil = {
  deleted: (path) => rmSync(path),
  cut: (path, share) => truncateSync(path, Math.floor(statSync(path).size * share)),
  overwritten: (path, share) => overwrite(path, Math.floor((statSync(path).size - 4096) * share), 4096),
};

/** Three PCs and two sticks, with what each has acknowledged. */
async function world() {
  const pcs = [];
  while (pcs.length < 3) pcs.push({ ...(await officePc(temporaryFolder())), owed: new Set(), lacksCopies: false });
  const folder = temporaryFolder();
  const sticks = ['а', 'б'].map((name) => ({ path: join(folder, `${name}.tarifnik`), owed: new Set(), spoilt: false }));
  return { pcs, sticks, issued: 0, noted: 0 };
}

/** Each record that the PC owes or was to take is now there, or is `named`. From then on it owes what it holds. */
function settle(pc, offered: Iterable<string>, named: (record: string) => boolean) {
  const held = heldBy(pc);
  expect([...pc.owed, ...offered].filter((record) => !held.has(record) && !named(record))).toEqual([]);
  pc.owed = held;
}

/** Nothing may be called lost while this PC still has its copies. */
async function settleRebuilt(pc, { lost, replaced }, offered: Iterable<string> = []) {
  if (!pc.lacksCopies) expect(lost).toEqual([]);
  const named = [...lost.map(({ number }) => number), ...(replaced?.numbers ?? [])];
  settle(pc, offered, (record) => named.includes(numberOf(record)));
  expect(await pc.problems()).toEqual([]);
  pc.lacksCopies = false;
}

function oneOfItsSheets({ pc, choice }) {
  const own = SHEETS.filter(({ signed }) => pc.owed.has(`${signed.quote.number} quote`));
  return own[choice % own.length];
}

const STEPS = {
  issue({ pc, all }) {
    const { signed } = SHEETS[all.issued++] ?? {};
    if (!signed) return;
    pc.archive.store(signed);
    pc.owed.add(`${signed.quote.number} quote`);
  },
  answer(step) {
    const { signed, answers } = oneOfItsSheets(step) ?? {};
    if (!signed) return;
    const { file, answer } = answers[step.share < 0.5 ? 0 : 1];
    step.pc.archive.recordAnswer(signed.quote.number, answer, file, approver.chain);
    step.pc.owed.add(`${signed.quote.number} answer ${sha256(file)}`);
  },
  outcome(step) {
    const [number, reason] = [oneOfItsSheets(step)?.signed.quote.number, String(step.all.noted++)];
    if (!number) return;
    step.pc.archive.setOutcome(number, step.share < 0.5 ? 'accepted' : 'declined', 'Образцов', { reason });
    step.pc.owed.add(`${number} outcome ${reason}`);
  },
  async backup({ pc, stick }) {
    await pc.backup(stick.path);
    expect([...stick.owed].filter((record) => !pc.owed.has(record))).toEqual([]);
    Object.assign(stick, { owed: new Set(pc.owed), spoilt: false });
  },
  nightfall: ({ pc }) => existsSync(pc.database) && backUpIfDue(pc.services, { now: true }),
  restore: async ({ pc, stick }) => settleRebuilt(pc, await pc.restore(stick.path), stick.owed),
  async merge({ pc, stick }) {
    const { leftOut } = await pc.merge(stick.path, true);
    if (!stick.spoilt) expect(leftOut).toEqual([]);
    // Where a stick's own lists are gone, the report can only say that it was damaged.
    const isNamed = (record) => leftOut.some(({ number }) => !number || number === numberOf(record));
    for (const record of stick.owed) if (!isNamed(record)) pc.owed.add(record);
    if ((await pc.problems()).length === 0) settle(pc, [], () => false);
  },
  repair: async ({ pc }) => settleRebuilt(pc, await pc.repair()),
  damage: ({ pc, how, share }) => existsSync(pc.database) && spoil[how](pc.database, share),
  copyInByHand: ({ pc, stick }) => existsSync(stick.path) && copyFileSync(stick.path, pc.database),
  loseCopies({ pc }) {
    rmSync(pc.archive.file.paths.spareCopies, { recursive: true, force: true });
    pc.lacksCopies = true;
  },
  damageStick({ stick, how, share }) {
    if (!existsSync(stick.path) || statSync(stick.path).size < 4096) return;
    spoil[how](stick.path, Math.max(share, 0.05));
    Object.assign(stick, how === 'deleted' ? { owed: new Set() } : { spoilt: true });
  },
};

const OFTEN = ['issue', 'issue', 'answer', 'outcome', 'backup', 'backup', 'merge', 'restore', 'damage', 'repair'];
const history = fc.array(
  fc.record({
    step: fc.constantFrom(...OFTEN, ...Object.keys(STEPS)),
    at: fc.constantFrom(0, 0, 1, 2),
    on: fc.nat(1),
    choice: fc.nat(5),
    how: fc.constantFrom(...Object.keys(spoil)),
    share: fc.nat(99).map((percent) => percent / 100),
  }),
  { maxLength: 40, size: 'max' },
);

/** A step may be refused, as long as it says so. */
async function take(step: string, given: object) {
  try {
    await STEPS[step](given);
    return true;
  } catch (error) {
    if (error instanceof UserError) return false;
    throw error;
  }
}

test('in any history on three PCs, every acknowledged record is there or is named as lost', async () => {
  const taken = new Set();
  await fc.assert(
    fc.asyncProperty(history, async (steps) => {
      const all = await world();
      for (const { step, at, on, ...rest } of steps)
        if (await take(step, { all, pc: all.pcs[at], stick: all.sticks[on], ...rest })) taken.add(step);
      for (const pc of all.pcs) {
        if ((await pc.problems()).length === 0) settle(pc, [], () => false);
        else if (!(await take('repair', { pc }))) expect(pc.lacksCopies || pc.owed.size === 0).toBe(true);
      }
    }),
    { seed: Number(process.env.TARIFNIK_SEED ?? 1), numRuns: Number(process.env.TARIFNIK_HISTORIES ?? 25) },
  );
  expect([...taken].sort()).toEqual(Object.keys(STEPS).sort());
}, 3_600_000);
