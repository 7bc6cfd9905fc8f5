import * as fc from 'fast-check';
import { existsSync, readFileSync } from 'node:fs';
import { basename } from 'node:path';
import { afterEach, expect, test } from 'vitest';
import { safeFileName } from '../../main/storage/file-name.ts';
import { HeldFiles, withoutHeldFolders } from '../../main/storage/held-files.ts';

const files = new HeldFiles();
afterEach(() => files.close());

test.each([
  ['ООО «Пример» 2027.pdf', 'ООО «Пример» 2027.pdf'],
  ['ООО "Пример": цех 1/2.pdf', 'ООО Пример_ цех 1_2.pdf'],
  ['../../settings.json', '_.._settings.json'],
  ['CON.csv', '_CON.csv'],
  ['лист\r\n1. ', 'лист 1'],
  ['лист\u202Efdp.exe', 'листfdp.exe'],
  ['..', 'file'],
  [`${'я'.repeat(300)}.xlsx`, `${'я'.repeat(97)}.xlsx`],
])('name %# becomes one that Windows and Linux both take', (words, name) => {
  expect(safeFileName(words)).toBe(name);
});

test('a file of any name can be held and read back', async () => {
  const holds = fc.property(fc.string({ unit: 'binary', maxLength: 300, size: 'max' }), (name) => {
    const ref = files.hold(name, 'content');
    expect(basename(files.pathOf(ref))).toBe(ref.name);
    expect(readFileSync(files.pathOf(ref), 'utf8')).toBe('content');
  });
  await fc.assert(holds, { seed: 1 });
});

test('past 500 files, the one unused for longest is let go', () => {
  const [used, unused] = [files.hold('a', 'a'), files.hold('b', 'b')];
  const path = files.pathOf(unused);
  files.pathOf(used);
  for (let count = 2; count <= 500; count++) files.create('c');
  expect(existsSync(files.pathOf(used))).toBe(true);
  expect(existsSync(path)).toBe(false);
  expect(() => files.pathOf(unused)).toThrow('no longer available');
});

test('a message names a held file without its temporary folder', () => {
  const { path } = files.create('портфель.csv');
  expect(withoutHeldFolders(`Cannot read “${path}”.`)).toBe('Cannot read “портфель.csv”.');
});
