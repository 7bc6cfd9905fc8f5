import { copyFileSync, readFileSync, statSync, symlinkSync, truncateSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { requireRoomFor } from '../../main/workstation/backups/backups.ts';
import { failureCode, officePc, overwrite, REFERRED, REQUEST } from '../archive/office-pc.ts';
import { runCli } from '../support/cli.ts';
import { temporaryFile, temporaryFolder } from '../support/folders.ts';
import { testSigner } from '../support/keys.ts';
import { EXHIBITION } from '../support/tariffs.ts';

const newPc = () => officePc(temporaryFolder());

describe('an output', async () => {
  const [pc, other, folder] = [await newPc(), await newPc(), temporaryFolder()];
  const { number } = await pc.issue();
  await other.issue();
  const request = temporaryFile('запрос.json', JSON.stringify(REQUEST));
  const key = join(pc.data, 'keys', 'key.json');
  const backup = await pc.backup(join(folder, 'копия.pdf'));
  const draft = join(pc.data, 'drafts', `${pc.drafts.create({ request: REQUEST }).id}.json`);
  copyFileSync(key, join(folder, 'ключ.txt'));
  symlinkSync(pc.data, join(folder, 'ссылка'), 'junction');

  test.each([
    ['issue', request, '--out', backup],
    ['show', number, '--out', backup],
    ['tariff', 'export', 'property', '--out', draft],
    ['key', 'export', key],
    ['backup', key],
  ])('of `%s` is refused before any work', async (...args) => {
    const before = readFileSync(args.at(-1));
    expect(await runCli(args, pc)).toMatchObject({ status: 2, stderr: expect.stringContaining('left as it is') });
    expect(readFileSync(args.at(-1)).equals(before)).toBe(true);
    expect(pc.numbers()).toEqual([number]);
  });

  test.each([
    ['a backup under any name', backup],
    ['a copy of a key', join(folder, 'ключ.txt')],
    ['a file in the data folder, through a link', join(folder, 'ссылка', 'keys', 'key.json')],
    ['a name that the program will need', join(pc.data, 'trust.json')],
    ['another data folder’s archive', other.database],
    ['another data folder’s settings', join(other.data, 'settings.json')],
  ])('from the window never replaces %s', async (_, path) => {
    await expect(requireRoomFor(request, path, pc.services)).rejects.toMatchObject(failureCode('protected-file'));
  });

  test('still replaces an ordinary file', async () => {
    const sheet = temporaryFile('лист.pdf', 'прежний');
    expect((await runCli(['show', number, '--out', sheet], pc)).status).toBe(0);
    expect(readFileSync(sheet).equals(pc.archive.sheet(number))).toBe(true);
  });
});

describe('a new backup leaves alone a file with', async () => {
  const origin = await newPc();
  const { number } = await origin.issue(REFERRED);
  const common = await origin.backup();
  type Pc = typeof origin;

  async function twins() {
    const pair = [await newPc(), await newPc()] as const;
    for (const pc of pair) await pc.merge(common);
    return pair;
  }

  async function expectKept(pc: Pc, path: string, cause: string) {
    const before = readFileSync(path);
    await expect(pc.backup(path)).rejects.toThrow(cause);
    await expect(requireRoomFor(common, path, pc.services)).rejects.toThrow(cause);
    expect(readFileSync(path).equals(before)).toBe(true);
  }

  test.each<[string, (pc: Pc) => unknown]>([
    ['quotes', (pc) => pc.issue()],
    ['approvers’ answers', (pc) => pc.answer(number, testSigner('Согласующий Примеров'))],
    ['outcomes', (pc) => pc.archive.setOutcome(number, 'declined', 'Образцов')],
    ['drafts', (pc) => pc.drafts.create({ request: REQUEST })],
    ['tariff editions', (pc) => pc.install(EXHIBITION)],
    ['settings', (pc) => pc.services.settings.change({ limits: { property: { maxSumInsured: '1' } } })],
  ])('%s that this PC lacks, until it has taken them', async (lacking, add) => {
    const [theirs, ours] = await twins();
    await add(theirs);
    const stick = await theirs.backup();
    await expectKept(ours, stick, `holds what this PC lacks: ${lacking}.`);
    await ours.restore(stick);
    await ours.backup(stick);
  });

  test.each<[string, (path: string) => void]>([
    ['its end cut off', (path) => truncateSync(path, statSync(path).size - 5000)],
    ['its start overwritten', (path) => overwrite(path, 0, 200)],
  ])('%s, which might be salvaged', async (_, damage) => {
    const [theirs, ours] = await twins();
    const stick = await theirs.backup();
    damage(stick);
    await expectKept(ours, stick, 'merge --salvage');
  });
});

test('yesterday’s backup is replaced though a draft in it has since been deleted or edited', async () => {
  const pc = await newPc();
  const [deleted, edited] = [pc.drafts.create({ request: REQUEST }), pc.drafts.create({ request: REQUEST })];
  const stick = await pc.backup();
  pc.drafts.remove(deleted.id);
  pc.drafts.save({ ...edited, options: [{ name: 'Б', request: REQUEST }] });
  await pc.backup(stick);
  expect(await (await newPc()).restore(stick)).toMatchObject({ drafts: 1 });
});
