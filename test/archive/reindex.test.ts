import { cpSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { keptBackups } from '../../main/archive/backup-folder.ts';
import { Connection } from '../../main/archive/database.ts';
import { formatFixture } from '../support/fixtures.ts';
import { temporaryFolder } from '../support/folders.ts';
import { officePc, overwrite, tamper } from './office-pc.ts';

const [DECLINED, ACCEPTED] = ['26-11352-26317-01861', '26-17495-45726-52447'];

const finds = ({ archive }, text: string): string[] =>
  archive.search({ filter: { text } }).rows.map(({ number }) => number);

function pcWith(fixture: string, change?: (database: string) => void) {
  const folder = temporaryFolder();
  cpSync(formatFixture(fixture), join(folder, 'data'), { recursive: true });
  change?.(join(folder, 'data', 'archive.sqlite'));
  return officePc(folder);
}

const storedIn = (path: string, tables = ['quotes', 'files', 'answers', 'audit', 'listing']) =>
  new Connection(path, { readonly: true }).use((db) => tables.map((table) => db.all(`SELECT * FROM ${table}`)));

describe.each([
  [1, { 'примером ghbvth': ['26-38774-41439-97257'] }],
  [2, { 'примером ghbvth': [ACCEPTED, DECLINED], 'ПП-27/001': [ACCEPTED] }],
])('format %i', (format, expected) => {
  const backup = formatFixture(`backup-${format}`, 'usb.tarifnik');
  async function expectIndexed(pc) {
    expect(Object.fromEntries(Object.keys(expected).map((text) => [text, finds(pc, text)]))).toEqual(expected);
    expect(await pc.problems()).toEqual([]);
  }

  test('an archive is indexed anew, after a backup, and none of its records changes', async () => {
    const pc = await pcWith(`archive-${format}`);
    await expectIndexed(pc);
    expect(storedIn(pc.database)).toEqual(storedIn(formatFixture(`archive-${format}`, 'archive.sqlite')));
    const kept = keptBackups(pc.archive.file.paths).map(({ path }) => readFileSync(path).readUInt32BE(60));
    expect([readFileSync(pc.database).readUInt32BE(60), kept.at(-1)]).toEqual([3, format]);
  });

  test.each(['restore', 'merge'] as const)('a backup is indexed by a %s', async (take) => {
    const pc = await officePc(temporaryFolder());
    await pc[take](backup);
    await expectIndexed(pc);
  });

  test.each([
    `substr(record, 1, 40)`,
    `'null'`,
    `json_remove(record, '$.request')`,
    `json_set(record, '$.result.lines', 7, '$.basedOn', 'x')`,
  ])('a record damaged to %s is kept and found, and a repair mends it', async (damage) => {
    let before: unknown;
    const pc = await pcWith(`archive-${format}`, (database) => {
      tamper(database, `UPDATE quotes SET record = ${damage} WHERE id = (SELECT min(id) FROM quotes)`);
      before = storedIn(database);
    });
    expect(finds(pc, 'примером')).toEqual(expected['примером ghbvth']);
    expect(storedIn(pc.database)).toEqual(before);
    expect(await pc.problems()).toEqual([expect.stringMatching(/^record-damaged /)]);
    expect(await pc.repair()).toMatchObject({ lost: [] });
    await expectIndexed(pc);
  });
});

const breaking = (name: string) => (database: string) => {
  const [page, size] = new Connection(database).use((db) => [
    db.value<number>('SELECT rootpage FROM sqlite_schema WHERE name = ?', name)!,
    db.value<number>('PRAGMA page_size')!,
  ]);
  overwrite(database, (page! - 1) * size!, size!);
};

test.each(['quotes', 'outcomes', 'files'])('a broken page of %s does not stop the migration', async (table) => {
  const pc = await pcWith('archive-2', breaking(table));
  expect(finds(pc, 'примером')).toEqual([ACCEPTED, DECLINED]);
  expect(await pc.problems()).toContain('database-damaged');
  expect(await pc.repair()).toMatchObject({ lost: [] });
  expect([finds(pc, 'ПП-27/001'), await pc.problems()]).toEqual([[ACCEPTED], []]);
});

test.each(['listing', 'search_data'])('an archive with a broken page of %s is repaired and indexed', async (table) => {
  const pc = await pcWith('archive-2', breaking(table));
  expect(await pc.repair()).toMatchObject({ quotes: 2, lost: [] });
  expect([finds(pc, 'ПП-27/001'), await pc.problems()]).toEqual([[ACCEPTED], []]);
});
