import * as fs from 'node:fs';
import { join } from 'node:path';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { SettingsFile } from '../../main/settings/settings-file.ts';
import { discardFolder, removeFile } from '../../main/storage/busy-file.ts';
import { refuseReservedName } from '../../main/storage/file-name.ts';
import { readFileUpTo } from '../../main/storage/read-file.ts';
import { makeFolder, writeWhole } from '../../main/storage/write-file.ts';
import { temporaryFolder } from '../support/folders.ts';

// What Wine cannot show, or only slowly: the system's answers are faked. test/windows has the real ones.
vi.mock('node:fs', async (original) => {
  const real = await original<typeof fs>();
  const faked = ['mkdirSync', 'openSync', 'renameSync', 'rmdirSync', 'unlinkSync'];
  return { ...real, ...Object.fromEntries(faked.map((name) => [name, vi.fn(real[name])])) };
});

const realPlatform = process.platform;
const on = (platform: string) => Object.defineProperty(process, 'platform', { value: platform });
const refusal = (code: string) => () => {
  throw Object.assign(new Error(code), { code, syscall: 'faked' });
};

afterEach(() => {
  on(realPlatform);
  vi.restoreAllMocks();
  vi.resetAllMocks();
});

describe('a file that another program holds', () => {
  test.each([
    ['renameSync', 'EPERM'],
    ['renameSync', 'EACCES'],
    ['renameSync', 'EBUSY'],
    ['openSync', 'EBUSY'],
  ])('is written once %s stops answering %s', (call, code) => {
    const path = join(temporaryFolder(), 'лист.pdf');
    on('win32');
    fs[call].mockImplementationOnce(refusal(code)).mockImplementationOnce(refusal(code));
    writeWhole(path, 'новый');
    expect(fs.readFileSync(path, 'utf8')).toBe('новый');
  });

  test.each([
    ['linux', 'EACCES'],
    ['win32', 'ENOSPC'],
  ])('is not waited for on %s after %s, which will not pass', (platform, code) => {
    const path = join(temporaryFolder(), 'лист.pdf');
    on(platform);
    vi.mocked(fs.renameSync).mockImplementation(refusal(code));
    expect(() => writeWhole(path, 'новый')).toThrow('Cannot write');
    expect(fs.renameSync).toHaveBeenCalledTimes(1);
  });

  test('is reported if it is the logo and cannot be removed', () => {
    const settings = new SettingsFile(temporaryFolder());
    settings.changeLogo(Buffer.from('логотип'));
    vi.spyOn(Atomics, 'wait').mockReturnValue('timed-out');
    vi.mocked(fs.unlinkSync).mockImplementation(refusal('EBUSY'));
    expect(() => settings.changeLogo(undefined)).toThrow('open in another program');
  });

  test('goes with its scratch folder once it is let go, and what a link leads to stays', () => {
    const [scratch, other] = [temporaryFolder(), temporaryFolder()];
    fs.mkdirSync(join(scratch, 'внутри'));
    for (const folder of [join(scratch, 'внутри'), other]) fs.writeFileSync(join(folder, 'файл'), '');
    fs.symlinkSync(other, join(scratch, 'ссылка'), 'junction');
    on('win32');
    vi.mocked(fs.unlinkSync).mockImplementationOnce(refusal('EPERM'));
    vi.mocked(fs.rmdirSync).mockImplementationOnce(refusal('ENOTEMPTY'));
    discardFolder(scratch);
    expect([fs.existsSync(scratch), fs.readdirSync(other)]).toEqual([false, ['файл']]);
    expect(() => removeFile(join(scratch, 'файл'))).not.toThrow();
  });
});

test('a folder that is there is used though the system refuses to make it, as with the root of a drive', () => {
  const root = temporaryFolder();
  vi.mocked(fs.mkdirSync).mockImplementation(refusal('EPERM'));
  expect(() => makeFolder(root)).not.toThrow();
  expect(() => makeFolder(join(root, 'новая'))).toThrow('access is denied');
});

describe('on Windows', () => {
  test.each([
    ['NUL', 'NUL is'],
    ['nul:', 'NUL is'],
    ['E:con.pdf', 'CON is'],
    ['C:\\Мои документы\\COM1.tar.gz', 'COM1 is'],
    ['C:/aux/лист.pdf', 'AUX is'],
    ['lpt¹ .txt', 'LPT¹ is'],
    ['CONOUT$', 'CONOUT$ is'],
    ['\\\\.\\NUL', 'NUL is'],
    ['\\\\server\\share\\prn.pdf', 'PRN is'],
    ['лист 12:30.pdf', 'cannot have :'],
    ['лист?.pdf', 'cannot have ?'],
    ['E:\\Мои данные"', 'remove the \\ before'],
  ])('%s is refused', (path, cause) => {
    on('win32');
    expect(() => refuseReservedName(path)).toThrow(cause);
  });

  test.each([
    'E:\\',
    '-',
    '..\\лист.pdf',
    'contract.pdf',
    'COM10.txt',
    'лист.con',
    '\\\\prn\\share\\лист.pdf',
    '\\\\?\\C:\\лист.pdf',
    '\\\\?\\UNC\\aux\\share\\лист.pdf',
  ])('%s is taken', (path) => {
    on('win32');
    expect(() => refuseReservedName(path)).not.toThrow();
  });

  test('a device’s name is neither written, read nor made a folder, though on Linux it is a name like any other', () => {
    const folder = temporaryFolder();
    const path = join(folder, 'con.pdf');
    on('win32');
    for (const use of [() => writeWhole(path, 'лист'), () => readFileUpTo(path, 100), () => makeFolder(path)]) {
      expect(use).toThrow('name of a device');
    }
    expect(fs.readdirSync(folder)).toEqual([]);
    on('linux');
    writeWhole(path, 'лист');
    expect(fs.readdirSync(folder)).toEqual(['con.pdf']);
  });
});
