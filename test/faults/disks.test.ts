import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { UserError } from '../../shared/wording/user-error.ts';
import { officePc, overwrite, REQUEST } from '../archive/office-pc.ts';
import { runCli } from '../support/cli.ts';
import { temporaryFolder } from '../support/folders.ts';
import { canMount, runWithFreeSpace, runWithReadOnly } from './small-disk.ts';

async function pcWithQuote() {
  const folder = temporaryFolder();
  const pc = await officePc(folder);
  const { number, sheet } = await pc.issue();
  const [request, out] = [join(folder, 'request.json'), join(folder, 'sheet.pdf')];
  writeFileSync(request, JSON.stringify(REQUEST));
  const expectWhole = async (quotes: number) => {
    expect(await pc.check()).toMatchObject({ quotes, problems: [] });
    expect(pc.archive.sheet(number).equals(sheet)).toBe(true);
  };
  return { ...pc, folder, number, out, expectWhole, issuing: (to = out) => ['issue', request, '--out', to] };
}

describe.skipIf(!canMount)('on a full disk', () => {
  test.each([0, 80])('with %i KB free, issuing says so and leaves no quote and no sheet', async (kilobytes) => {
    const pc = await pcWithQuote();
    const run = runWithFreeSpace(pc.data, kilobytes, pc.issuing(), pc.data);
    expect(run).toMatchObject({ status: 2, stdout: '', stderr: expect.stringContaining('the disk is full') });
    expect(existsSync(pc.out)).toBe(false);
    await pc.expectWhole(1);
  });

  test('with room for the quote but not for its copies, it is issued with a warning', async () => {
    const pc = await pcWithQuote();
    const run = runWithFreeSpace(pc.data, 260, pc.issuing(), pc.data);
    expect(run).toMatchObject({ status: 0, stderr: expect.stringContaining('automatic backup was not made') });
    await pc.expectWhole(2);
  });

  test('the archive can still be backed up elsewhere, and a restore fails without harm', async () => {
    const pc = await pcWithQuote();
    const backup = join(pc.folder, 'usb.tarifnik');
    expect(runWithFreeSpace(pc.data, 0, ['backup', backup], pc.data).status).toBe(0);
    await pc.issue();
    const run = runWithFreeSpace(pc.data, 100, ['restore', backup], pc.data);
    expect(run).toMatchObject({ status: 2, stderr: expect.stringContaining('the disk is full') });
    await pc.expectWhole(2);
  });

  test('a backup that does not fit leaves the older one on the stick as it was', async () => {
    const pc = await pcWithQuote();
    const stick = join(pc.folder, 'stick');
    mkdirSync(stick);
    const backup = await pc.backup(join(stick, 'usb.tarifnik'));
    const older = readFileSync(backup);
    const run = runWithFreeSpace(stick, 100, ['backup', backup], pc.data);
    expect(run).toMatchObject({ status: 2, stderr: expect.stringMatching(/usb\.tarifnik.*the disk is full/) });
    expect([readdirSync(stick), readFileSync(backup).equals(older)]).toEqual([['usb.tarifnik'], true]);
  });
});

test.skipIf(!canMount)(
  'in a read-only folder, issuing is refused, and quotes can still be read and backed up',
  async () => {
    const pc = await pcWithQuote();
    const run = (args: string[]) => runWithReadOnly(pc.data, args, pc.data);
    expect(run(pc.issuing())).toMatchObject({ status: 2, stdout: '', stderr: expect.stringContaining('read-only') });
    expect(existsSync(pc.out)).toBe(false);
    expect(run(['list'])).toMatchObject({ status: 0, stdout: expect.stringContaining(pc.number) });
    expect(run(['backup', join(pc.folder, 'usb.tarifnik')]).status).toBe(0);
    await pc.expectWhole(1);
  },
);

test('a sheet that cannot be written is not lost: the message says how to get it from the archive', async () => {
  const pc = await pcWithQuote();
  const { status, stderr } = await runCli(pc.issuing(join(pc.folder, 'no such folder', 'sheet.pdf')), pc);
  expect([status, stderr]).toEqual([2, expect.stringContaining(`tarifnik show ${pc.numbers()[0]} --out`)]);
  await pc.expectWhole(2);
});

describe('with a damaged database file', () => {
  test('issuing and backing up are refused, check fails, and the file is left as it is', async () => {
    const pc = await pcWithQuote();
    overwrite(pc.database, 0, 4096);
    const damaged = readFileSync(pc.database);
    for (const args of [pc.issuing(), ['backup', pc.out]]) {
      expect(await runCli(args, pc)).toMatchObject({ status: 2, stderr: expect.stringMatching(/is damaged.*restore/) });
    }
    expect(await runCli(['check'], pc)).toMatchObject({ status: 1, stdout: expect.stringContaining('is damaged') });
    expect([existsSync(pc.out), readFileSync(pc.database).equals(damaged)]).toEqual([false, true]);
  });

  test('whichever page is broken, check finds it, reading fails in words, and repair brings the quote back', async () => {
    const pc = await pcWithQuote();
    const whole = readFileSync(pc.database);
    for (let page = 1; page < whole.length / 4096; page++) {
      writeFileSync(pc.database, whole);
      overwrite(pc.database, page * 4096, 4096);
      try {
        pc.archive.search({ filter: { text: 'пример' } });
        pc.archive.sheet(pc.number);
      } catch (error) {
        expect(error).toBeInstanceOf(UserError);
      }
      expect(await pc.problems(), `page ${page}`).not.toEqual([]);
      await pc.repair();
      await pc.expectWhole(1);
    }
  });
});
