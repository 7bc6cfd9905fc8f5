import { copyFileSync, existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, describe, expect, test } from 'vitest';
import { SettingsFile } from '../../main/settings/settings-file.ts';
import { resourcePath } from '../../main/storage/places.ts';
import { hasPdfsig, installTestKey, pdfsig } from '../support/keys.ts';
import { canRunWith } from '../support/programs.ts';
import { COMMAND, hasWine, PINNED_NODE, windowsNode, windowsNodeModules, windowsPc } from './wine.ts';

describe.runIf(canRunWith(hasWine, hasPdfsig))('on Windows Node under Wine', () => {
  const pc = windowsPc();
  const issue = (folder: string, out: string) => ['issue', 'запрос.json', '--out', out, '--data', pc.drive(folder)];
  const whileHeld = (args: string[], env = {}) => {
    const holder = `file:///${pc.spelled(join(import.meta.dirname, 'hold-files.js'))}`;
    return pc.node(['--import', holder, COMMAND, '--lang=en', ...args], { env });
  };

  beforeAll(async () => {
    copyFileSync(resourcePath('examples', 'property.json'), pc.drive('запрос.json'));
    for (const folder of ['', 'антивирус', 'устройства', 'подпись']) await installTestKey(pc.drive(folder));
  });

  test('issuing, backing up and restoring outlast an antivirus that holds every file', async () => {
    const data = ['--data', pc.drive('антивирус')];
    const issued = await whileHeld(issue('антивирус', 'лист.pdf'));
    expect(issued.status, issued.stderr).toBe(0);
    expect(issued.stderr).toMatch(/refused: renameSync EBUSY[^]*refused: unlinkSync EBUSY/);
    expect(pdfsig(pc.drive('лист.pdf'))).toMatchObject([{ valid: true }]);
    expect(await whileHeld(['backup', 'копия.tarifnik', ...data])).toMatchObject({ status: 0 });
    const restored = await whileHeld(['restore', 'копия.tarifnik', '--json', ...data]);
    expect(restored.json()).toMatchObject([{ quotes: 1 }]);
    expect(readdirSync(pc.drive(), { recursive: true }).join('\n')).not.toContain('.tarifnik-');
  });

  test('a file that stays open in another program is kept, and the message says to close it', async () => {
    writeFileSync(pc.drive('открыт.xlsx'), 'прежний');
    const args = ['batch', '--template', '--product', 'property', '--out', 'открыт.xlsx'];
    const { status, stderr } = await whileHeld(args, { HELD_FOR_GOOD: 'E:\\открыт.xlsx' });
    expect([status, stderr]).toEqual([2, expect.stringContaining('open in another program')]);
    expect(readFileSync(pc.drive('открыт.xlsx'), 'utf8')).toBe('прежний');
  });

  test('the root of a drive serves as the data folder', async () => {
    const issued = await pc.tarifnik('issue', 'запрос.json', '--out', 'E:\\в корне.pdf', '--data=E:\\');
    expect(issued.status, issued.stderr).toBe(0);
    expect(existsSync(pc.drive('archive.sqlite'))).toBe(true);
  });

  test.each([
    [['issue', 'запрос.json', '--out', 'NUL'], 'NUL is the name of a device'],
    [['issue', 'запрос.json', '--out', 'E:\\con.pdf'], 'CON is the name of a device'],
    [['issue', 'запрос.json', '--out', 'лист 12:30.pdf'], 'cannot have : in it'],
    [['issue', 'COM1.txt', '--out', 'лист 2.pdf'], 'COM1 is the name of a device'],
    [['backup', 'aux.tarifnik'], 'AUX is the name of a device'],
    [['merge', 'первая.tarifnik', 'prn'], 'PRN is the name of a device'],
  ])('%j is refused before anything is signed or written', async (args, cause) => {
    const before = readdirSync(pc.drive(), { recursive: true });
    const { status, stdout, stderr } = await pc.tarifnik(...args, '--data', pc.drive('устройства'));
    expect([status, stdout, stderr]).toEqual([2, '', expect.stringContaining(cause)]);
    expect(readdirSync(pc.drive(), { recursive: true })).toEqual(before);
  });

  test('an external signer’s complaint in CP866 is shown in Russian', async () => {
    const complain = `fs.writeSync(2, Buffer.from('8aabeee720ada520ada0a9a4a5ad', 'hex')); process.exit(1)`;
    const externalSigner = { program: pc.spelled(windowsNode()), arguments: ['-e', complain] };
    new SettingsFile(pc.drive('подпись')).change({ externalSigner });
    const { stderr } = await pc.tarifnik(...issue('подпись', 'с подписью.pdf'));
    expect(stderr).toContain('failed (status 1): Ключ не найден');
  });

  test('a system Node 24.13.0 hands the work to the bundled Node', async () => {
    const env = {
      NODE_PATH: pc.spelled(windowsNodeModules()),
      NODE_OPTIONS: '--import=data:text/javascript,console.error(process.version)',
    };
    const { status, stderr } = await pc.node([COMMAND, 'list', '--json'], { version: '24.13.0', env });
    expect([status, stderr.match(/^v[\d.]+/gm)]).toEqual([0, ['v24.13.0', `v${PINNED_NODE}`]]);
  });
});
