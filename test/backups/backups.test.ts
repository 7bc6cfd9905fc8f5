import {
  copyFileSync,
  existsSync,
  readdirSync,
  readFileSync,
  rmSync,
  statSync,
  truncateSync,
  utimesSync,
  writeFileSync,
} from 'node:fs';
import { join } from 'node:path';
import Database from 'better-sqlite3';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { keptBackups } from '../../main/archive/backup-folder.ts';
import { backUpIfDue } from '../../main/workstation/backups/automatic-backups.ts';
import { backupStatus } from '../../main/workstation/backups/backups.ts';
import { failureCode, officePc, overwrite, REFERRED, REQUEST, tamper } from '../archive/office-pc.ts';
import { sampleQuote } from '../archive/sample-quotes.ts';
import { temporaryFolder } from '../support/folders.ts';
import { testSigner } from '../support/keys.ts';
import { EXHIBITION } from '../support/tariffs.ts';

const newPc = (name?: string) => officePc(temporaryFolder(), name);
const EDITION = 'property.2027.0123456789abcdef.json';

afterEach(() => vi.useRealTimers());

describe('check', async () => {
  const original = await newPc();
  const [a, b] = [(await original.issue(REFERRED)).number, (await original.issue()).number];
  await original.answer(a, testSigner('Согласующий Примеров'));
  original.archive.setOutcome(b, 'accepted', 'Образцов');

  async function afterTampering(sql: string) {
    const pc = await newPc();
    copyFileSync(original.database, pc.database);
    tamper(pc.database, sql.replaceAll('$a', `'${a}'`).replaceAll('$b', `'${b}'`));
    return (await pc.problems()).map((problem) => problem.replace(a, 'a').replace(b, 'b'));
  }

  test('passes a sound archive', async () => {
    expect(await original.check()).toMatchObject({ quotes: 2, entries: 4, problems: [] });
  });

  test.each([
    [`UPDATE quotes SET record = replace(record, '168000', '16800') WHERE number = $b`, ['record-damaged b']],
    [
      `UPDATE files SET bytes = substr(bytes, 2) WHERE hash = (SELECT sheet FROM quotes WHERE number = $b)`,
      ['sheet-damaged b'],
    ],
    [`UPDATE tariffs SET source = source || ' '`, ['tariff-damaged a', 'tariff-damaged b']],
    [`UPDATE answers SET record = replace(record, 'approved', 'declined')`, ['addition-damaged a']],
    [`UPDATE listing SET premium = '1.00' WHERE number = $a`, ['listing-damaged a']],
    [`UPDATE terms SET later = '1' WHERE id = (SELECT id FROM quotes WHERE number = $a)`, ['listing-damaged a']],
    [`INSERT INTO search (search) VALUES ('delete-all')`, ['listing-damaged a', 'listing-damaged b']],
    [`DELETE FROM answers`, ['record-missing a']],
    [
      `DELETE FROM outcomes; DELETE FROM listing WHERE number = $b; DELETE FROM quotes WHERE number = $b`,
      ['record-missing b'],
    ],
    [`UPDATE audit SET actor = 'Другой' WHERE id = 2`, ['chain-broken']],
    [`DELETE FROM audit WHERE id = 3`, ['orphan-records', 'chain-broken', 'addition-damaged a']],
    [`DROP INDEX listing_by_number`, ['schema-changed']],
  ])('names what `%s` did', async (sql, problems) => {
    expect(await afterTampering(sql)).toEqual(problems);
  });

  test('verifies each sheet, so consistent hashes do not hide a forged record', async () => {
    const pc = await newPc();
    const [quote, unsigned] = [original.archive.quote(b), sampleQuote()];
    const tariffSource = original.archive.tariffSource(quote.result.tariff.fingerprint)!;
    quote.result.premium = '1.00';
    pc.archive.store({ quote, tariffSource, sheet: original.archive.sheet(b), signer: original.signer.certificate });
    pc.archive.store(unsigned);
    expect((await pc.problems()).sort()).toEqual([`record-differs ${b}`, `signature-invalid ${unsigned.quote.number}`]);
  });

  test('notices an older file put in the archive’s place', async () => {
    const pc = await newPc();
    await pc.issue();
    const older = readFileSync(pc.database);
    const { number } = await pc.issue();
    writeFileSync(pc.database, older);
    expect(await pc.problems()).toEqual(['archive-older', `record-missing ${number}`]);
  });
});

describe('a backup', () => {
  test('gives a new laptop the quotes, drafts and editions, but no key and no program to run', async () => {
    const old = await newPc();
    const { number, sheet } = await old.issue();
    const draft = old.drafts.create({ request: REQUEST });
    old.services.settings.change({ externalSigner: { program: 'secret-program', arguments: [] } });
    await old.install(EXHIBITION);
    const backup = await old.backup();
    expect(readFileSync(backup).includes('secret-program')).toBe(false);

    const fresh = await newPc();
    rmSync(fresh.data, { recursive: true });
    expect(await fresh.restore(backup)).toMatchObject({
      quotes: 1,
      drafts: 1,
      editions: 1,
      rescued: 0,
      lost: [],
      replaced: null,
      remarks: [{ code: 'edition-restored' }, { code: 'external-signer-missing' }, { code: 'key-missing' }],
    });
    expect(readdirSync(fresh.data).sort()).toEqual(['archive.lock', 'archive.sqlite', 'backups', 'drafts', 'tariffs']);
    expect(fresh.archive.sheet(number).equals(sheet)).toBe(true);
    expect(fresh.drafts.read(draft.id).draft).toEqual(draft);
    expect(await fresh.problems()).toEqual([]);
  });

  test('can write nothing but drafts and editions', async () => {
    const [other, pc] = [await newPc(), await newPc()];
    const backup = await other.backup();
    const planted = [
      ['.', 'trust.json'],
      ['drafts', '../trust.json'],
      ['tariffs', `a.b/../../${EDITION}`],
      ['keys', 'other.json'],
    ];
    tamper(
      backup,
      planted.map(([folder, name]) => `INSERT INTO carried VALUES ('${folder}', '${name}', x'00')`).join(';'),
    );
    expect(await pc.restore(backup)).toMatchObject({ drafts: 0, editions: 0 });
    expect(readdirSync(pc.data).sort()).toEqual(['archive.lock', 'archive.sqlite', 'backups', 'keys']);
  });

  test('replaces an older one of the same archive, but never the archive or a backup that holds more', async () => {
    const [pc, fresh] = [await newPc(), await newPc()];
    await pc.issue();
    const backup = await pc.backup();
    await pc.issue();
    await pc.backup(backup);
    await expect(pc.backup(pc.database)).rejects.toMatchObject(failureCode('archive-own-file'));
    await expect(fresh.backup(backup)).rejects.toMatchObject(failureCode('backup-holds-more'));
    expect(await fresh.restore(backup)).toMatchObject({ quotes: 2 });
  });
});

describe('restore', async () => {
  const pc = await newPc();
  const first = await pc.issue();
  const backup = await pc.backup();
  const second = await pc.issue();

  test.each<[string, (path: string) => void, string]>([
    ['an empty file', (path) => truncateSync(path, 0), 'not-a-backup'],
    ['a sheet', (path) => writeFileSync(path, first.sheet), 'not-a-backup'],
    [
      'another program’s database',
      (path) => (rmSync(path), new Database(path).exec('CREATE TABLE a (x)').close()),
      'not-a-backup',
    ],
    ['a newer backup', (path) => tamper(path, 'PRAGMA user_version = 99'), 'archive-too-new'],
    ['a cut-off backup', (path) => truncateSync(path, statSync(path).size - 5000), 'backup-damaged'],
    [
      'a backup with one bad byte in a sheet',
      (path) => overwrite(path, readFileSync(path).indexOf('%PDF') + 99, 1),
      'backup-damaged',
    ],
    [
      'a backup with a trigger of its own',
      (path) => tamper(path, 'CREATE TRIGGER t AFTER INSERT ON audit BEGIN DELETE FROM listing; END'),
      'backup-damaged',
    ],
    ['a missing file', (path) => rmSync(path), 'file-unreadable'],
  ])('and merge refuse %s and change nothing', async (_, spoil, code) => {
    const path = join(temporaryFolder(), 'копия');
    copyFileSync(backup, path);
    spoil(path);
    const [before, files] = [readFileSync(pc.database), readdirSync(pc.data)];
    await expect(pc.restore(path)).rejects.toMatchObject(failureCode(code));
    await expect(pc.merge(path)).rejects.toMatchObject(failureCode(code));
    expect(readFileSync(pc.database).equals(before)).toBe(true);
    expect(readdirSync(pc.data)).toEqual(files);
  });

  test('keeps what it replaces, reuses no number, and leaves later drafts alone', async () => {
    const draft = pc.drafts.create({ request: REQUEST });
    const { replaced } = await pc.restore(backup);
    expect([pc.numbers(), replaced?.quotesLeftThere, await pc.problems()]).toEqual([[first.number], 1, []]);
    const third = await pc.issue();
    await pc.merge(replaced!.path);
    expect(pc.numbers().sort()).toEqual([first.number, second.number, third.number].sort());
    expect(pc.drafts.read(draft.id).draft).toEqual(draft);
  });

  test('does not replace an archive from a newer version', async () => {
    const newer = await newPc();
    await newer.issue();
    tamper(newer.database, 'PRAGMA user_version = 99');
    await expect(newer.restore(backup)).rejects.toMatchObject(failureCode('archive-too-new'));
  });
});

/** Everywhere that one starts, since a page's free space can hold a stale copy. */
function overwriteSheets(path: string) {
  for (const { index } of readFileSync(path, 'latin1').matchAll(/%PDF/g)) overwrite(path, index + 99, 20);
}

describe.each<[string, (path: string) => void]>([
  ['deleted', (path) => rmSync(path)],
  ['cut to nothing', (path) => truncateSync(path, 0)],
  ['cut short', (path) => truncateSync(path, statSync(path).size - 30_000)],
  ['overwritten at its start', (path) => overwrite(path, 0, 8192)],
  ['overwritten in its sheets', overwriteSheets],
])('an archive that was %s', (_, damage) => {
  test.each(['restore', 'repair'])('loses no quote or outcome to %s', async (cure) => {
    const pc = await newPc();
    const issued = [await pc.issue()];
    const usb = await pc.backup();
    issued.push(await pc.issue());
    await backUpIfDue(pc.services);
    issued.push(await pc.issue());
    pc.archive.setOutcome(issued[0]!.number, 'accepted', 'Образцов');
    const rows = pc.rows();
    damage(pc.database);
    const remains = existsSync(pc.database) ? readFileSync(pc.database) : undefined;
    expect(await pc.problems()).not.toEqual([]);

    const report = await (cure === 'restore' ? pc.restore(usb) : pc.repair());
    expect(report).toMatchObject({ quotes: 3, rescued: cure === 'restore' ? 2 : 1, lost: [] });
    expect(new Set(pc.rows())).toEqual(new Set(rows));
    for (const { number, sheet } of issued) expect(pc.archive.sheet(number).equals(sheet)).toBe(true);
    expect(await pc.problems()).toEqual([]);
    if (remains) expect(readFileSync(report.replaced!.path).equals(remains)).toBe(true);
  });
});

describe('repair with no copy at all', () => {
  test('keeps each quote whose sheet is whole, and names the lost one', async () => {
    const pc = await newPc();
    const [lost, whole] = [await pc.issue(), await pc.issue()];
    rmSync(pc.archive.file.paths.backups, { recursive: true });
    tamper(
      pc.database,
      `UPDATE files SET bytes = x'00' WHERE hash = (SELECT sheet FROM quotes WHERE number = '${lost.number}')`,
    );
    tamper(pc.database, `UPDATE tariffs SET source = 'broken'`);
    expect(await pc.repair()).toMatchObject({ quotes: 1, lost: [{ number: lost.number }] });
    expect(pc.numbers()).toEqual([whole.number]);
    await expect(pc.repair()).rejects.toMatchObject(failureCode('nothing-to-repair'));
  });

  test('does not put an empty archive in the damaged one’s place', async () => {
    const pc = await newPc();
    writeFileSync(pc.database, 'x'.repeat(5000));
    await expect(pc.repair()).rejects.toMatchObject(failureCode('nothing-to-repair-from'));
    expect(readFileSync(pc.database, 'utf8')).toBe('x'.repeat(5000));
  });
});

describe('automatic backups', () => {
  async function onDay(day: number, pc: Awaited<ReturnType<typeof newPc>>, work = true) {
    vi.setSystemTime(new Date(Date.UTC(2030, 0, day, 9)));
    if (work) {
      pc.archive.store(sampleQuote());
      utimesSync(pc.database, new Date(Date.now() - 1000), new Date(Date.now() - 1000));
    }
    const warning = await backUpIfDue(pc.services);
    return warning?.en ?? keptBackups(pc.archive.file.paths).map(({ madeAt }) => Number(madeAt.slice(8, 10)));
  }

  test('are made once a day while the archive changes, and the last seven are kept', async () => {
    const pc = await newPc();
    expect(await onDay(1, pc, false)).toEqual([]);
    for (const day of [1, 1, 2, 3, 4, 5, 6, 7, 8]) await onDay(day, pc);
    expect(await onDay(9, pc)).toEqual([9, 8, 7, 6, 5, 4, 3]);
    expect(await onDay(20, pc, false)).toEqual([9, 8, 7, 6, 5, 4, 3]);
    expect(readdirSync(pc.archive.file.paths.spareCopies)).toEqual([]);
  });

  test('go on after the clock is set back', async () => {
    const pc = await newPc();
    await onDay(25, pc);
    expect(await onDay(2, pc)).toEqual([2, 25]);
  });

  test('stop with a warning when the archive is damaged, and keep the good ones', async () => {
    const pc = await newPc();
    await onDay(1, pc);
    tamper(pc.database, `UPDATE files SET bytes = x'00'`);
    expect(await onDay(2, pc)).toMatch(/automatic backup was not made.*is damaged/);
    expect(await backupStatus(pc.services)).toMatchObject({
      failure: { code: 'archive-damaged' },
      backups: [{ kind: 'automatic' }],
    });
    expect(readdirSync(pc.archive.file.paths.spareCopies)).toHaveLength(1);
  });
});
