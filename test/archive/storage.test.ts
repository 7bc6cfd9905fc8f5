import { existsSync, readdirSync, readFileSync, rmSync, truncateSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import Database from 'better-sqlite3';
import { describe, expect, test } from 'vitest';
import { ArchiveFile } from '../../main/archive/archive-file.ts';
import { Archive } from '../../main/archive/archive.ts';
import { keptBackups } from '../../main/archive/backup-folder.ts';
import { MIGRATIONS } from '../../main/archive/migrations.ts';
import { Drafts } from '../../main/drafts/drafts.ts';
import { temporaryFolder } from '../support/folders.ts';
import { tamper } from './office-pc.ts';
import { certificate, sampleQuote, TARIFF_SOURCE } from './sample-quotes.ts';

function archiveWithQuote() {
  const archive = new Archive(join(temporaryFolder(), 'data'));
  const signed = sampleQuote({ status: 'referred' });
  archive.store(signed);
  return { archive, signed, number: signed.quote.number, ...archive.file.paths };
}

const answer = {
  decision: 'approved',
  comment: '',
  approver: certificate('Шеф'),
  signedAt: '2027-01-16T10:00:00Z',
} as const;

describe('an issued quote', () => {
  test('comes back with its request, result, tariff and very bytes', () => {
    const { folder, signed, number } = archiveWithQuote();
    const archive = new Archive(folder);
    expect(archive.quote(number)).toEqual(signed.quote);
    expect(archive.sheet(number)).toEqual(signed.sheet);
    expect(archive.tariffSource(signed.quote.result.tariff.fingerprint)).toBe(TARIFF_SOURCE);
    expect([...archive.requests('property')]).toMatchObject([{ number, premium: '168000.00' }]);
  });

  test('is stored whole or not at all', () => {
    const { archive, database } = archiveWithQuote();
    const before = readFileSync(database);
    const broken = sampleQuote();
    // The list's row is written last.
    Object.assign(broken.quote.result, { currency: null });
    expect(() => archive.store(broken)).toThrow();
    expect(readFileSync(database).equals(before)).toBe(true);
  });

  test('cannot be stored again under its number', () => {
    const { archive, number, signed } = archiveWithQuote();
    expect(() => archive.store(sampleQuote({ number, premium: '1.00' }))).toThrow(/already belongs/);
    expect(archive.sheet(number)).toEqual(signed.sheet);
  });

  test.each(['quotes', 'files', 'tariffs', 'answers', 'approvers', 'outcomes', 'audit'])(
    'is guarded by the database itself: %s refuses a change, a removal and a replacement',
    (table) => {
      const { archive, database, number, signed } = archiveWithQuote();
      archive.setOutcome(number, 'accepted', 'Образцов');
      archive.recordAnswer(number, answer, Buffer.concat([signed.sheet, Buffer.from('+')]));
      const db = new Database(database);
      const column = db.prepare(`SELECT * FROM ${table}`).columns()[0]!.name;
      for (const sql of [
        `UPDATE ${table} SET ${column} = ${column}`,
        `DELETE FROM ${table}`,
        `REPLACE INTO ${table} SELECT * FROM ${table}`,
      ]) {
        expect(() => db.exec(sql)).toThrow('Issued records never change');
      }
      db.close();
    },
  );

  test('is refused, not shown, once its figures or its sheet were altered', () => {
    const { archive, database, number } = archiveWithQuote();
    tamper(database, `UPDATE quotes SET record = replace(record, '168000', '100000'); UPDATE files SET bytes = x'00'`);
    expect(() => archive.quote(number)).toThrow(/is damaged/);
    expect(() => archive.sheet(number)).toThrow(/is damaged/);
  });

  test('takes an answer once, and only one signed on its own sheet', () => {
    const { archive, number, signed } = archiveWithQuote();
    const answered = Buffer.concat([signed.sheet, Buffer.from('+')]);
    expect(() => archive.recordAnswer(number, answer, sampleQuote().sheet)).toThrow(/not signed on the sheet/);
    expect([1, 2].map(() => archive.recordAnswer(number, answer, answered))).toEqual([true, false]);
    expect(archive.sheet(number)).toEqual(signed.sheet);
  });
});

describe('a number', () => {
  test('is the year and fifteen digits, each of which takes every value', () => {
    const { archive } = archiveWithQuote();
    const numbers = Array.from({ length: 400 }, () => archive.newNumber('2027-03-01'));
    expect(numbers.filter((number) => !/^27-\d{5}-\d{5}-\d{5}$/.test(number))).toEqual([]);
    expect(new Set(numbers).size).toBe(400);
    for (let place = 2; place < 17; place++) {
      expect(new Set(numbers.map((number) => number.replaceAll('-', '')[place])).size).toBe(10);
    }
  });

  test('is found as it is typed or pasted', () => {
    const { archive, number } = archiveWithQuote();
    for (const typed of [
      `№ ${number}`,
      number.replaceAll('-', ' '),
      number.replaceAll('-', ''),
      ` ${number.replaceAll('-', '–')}\n`,
    ]) {
      expect(archive.quote(typed).number).toBe(number);
    }
    expect(() => archive.quote(number.slice(0, -1))).toThrow(/has no quote/);
  });
});

describe('the file', () => {
  test('is not made by reading', () => {
    const folder = join(temporaryFolder(), 'data');
    expect(new Archive(folder).search().rows).toEqual([]);
    expect(existsSync(folder)).toBe(false);
  });

  test('from a newer version is refused untouched', () => {
    const { archive, database } = archiveWithQuote();
    tamper(database, `PRAGMA user_version = ${MIGRATIONS.length + 1}`);
    const before = readFileSync(database);
    expect(() => archive.search()).toThrow(/newer version/);
    expect(() => archive.store(sampleQuote())).toThrow(/newer version/);
    expect(readFileSync(database).equals(before)).toBe(true);
  });

  test.each([
    ['cut to nothing', (path: string) => truncateSync(path, 0)],
    ['cut in half', (path: string) => truncateSync(path, 60_000)],
    ['overwritten', (path: string) => writeFileSync(path, 'x'.repeat(5000))],
  ])('%s is never replaced by an empty one', (_, damage) => {
    const { archive, database } = archiveWithQuote();
    damage(database);
    const before = readFileSync(database);
    expect(() => archive.search()).toThrow(/is damaged/);
    expect(() => archive.store(sampleQuote())).toThrow(/is damaged/);
    expect(readFileSync(database).equals(before)).toBe(true);
  });

  test('that has gone is missed, not made again', () => {
    const { archive, database } = archiveWithQuote();
    rmSync(database);
    expect(() => archive.store(sampleQuote())).toThrow(/is missing/);
    expect(existsSync(database)).toBe(false);
  });

  test('works though its lock file is overwritten or gone', () => {
    const { archive, gate } = archiveWithQuote();
    writeFileSync(gate, 'x'.repeat(5000));
    archive.store(sampleQuote());
    rmSync(gate);
    expect(archive.count()).toBe(2);
  });

  test('is backed up before each migration', () => {
    const { folder } = archiveWithQuote();
    const file = new ArchiveFile(folder, [...MIGRATIONS, 'CREATE TABLE a (x)', 'CREATE TABLE b (x)']);
    expect(file.read((db) => db.value('SELECT count(*) FROM quotes LEFT JOIN a LEFT JOIN b'))).toBe(1);
    const versions = keptBackups(file.paths).map(({ kind, path }) => [kind, readFileSync(path).readUInt32BE(60)]);
    expect(versions).toEqual([
      ['before-upgrade', MIGRATIONS.length + 1],
      ['before-upgrade', MIGRATIONS.length],
    ]);
  });

  test('is left as it was by a migration that fails', () => {
    const { folder, database } = archiveWithQuote();
    const before = readFileSync(database);
    const file = new ArchiveFile(folder, [...MIGRATIONS, 'CREATE TABLE a (x); DELETE FROM quotes']);
    expect(() => file.read(() => undefined)).toThrow();
    expect(readFileSync(database).equals(before)).toBe(true);
  });
});

describe('a draft', () => {
  const request = { product: 'property', start: '31.0', end: '', inputs: { sumInsured: '1 5' } };

  test('is kept as typed, even while the archive is damaged', () => {
    const { database, drafts } = archiveWithQuote();
    truncateSync(database, 0);
    const draft = new Drafts(drafts).create({ request });
    expect(new Drafts(drafts).read(draft.id).draft.options).toEqual([{ name: '', request }]);
    new Drafts(drafts).remove(draft.id);
    expect(() => new Drafts(drafts).read(draft.id)).toThrow(/is gone/);
  });

  test('that is damaged or newer stays on the disk and hides no other', () => {
    const { drafts } = archiveWithQuote();
    const [good, cut, newer] = [1, 2, 3].map(() => new Drafts(drafts).create({ request }));
    truncateSync(join(drafts, `${cut!.id}.json`), 20);
    writeFileSync(
      join(drafts, `${newer!.id}.json`),
      JSON.stringify({ ...new Drafts(drafts).read(newer!.id), format: 2 }),
    );
    expect(new Drafts(drafts).all().map(({ draft }) => draft.id)).toEqual([good!.id]);
    expect(() => new Drafts(drafts).read(newer!.id)).toThrow(/newer version/);
    expect(readdirSync(drafts)).toHaveLength(3);
  });
});
