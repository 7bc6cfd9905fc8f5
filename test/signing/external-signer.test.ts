import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test, vi } from 'vitest';
import { signExternally } from '../../main/signing/external-signer.ts';
import { issueQuote } from '../../main/workstation/issuing/issue-quote.ts';
import { runCli } from '../support/cli.ts';
import { temporaryFolder } from '../support/folders.ts';
import { certify, GOST_KEY, hasGost, openssl } from './openssl.ts';
import { APPROVER, fileOf, office, RATED, REFERRED, UNDERWRITER, verifyAt } from './sheets.ts';

const SHEET = Buffer.from('лист');
const script = (code: string, ...args: string[]) => ({ program: process.execPath, arguments: ['-e', code, ...args] });

test.skipIf(!hasGost)(
  'OpenSSL’s GOST engine signs an issued and an approved sheet, each in a .sig beside it',
  async () => {
    const folder = temporaryFolder();
    const { cert, key } = certify(folder, UNDERWRITER, { key: GOST_KEY });
    const files = ['-signer', cert, '-inkey', key, '-in', '{input}', '-out', '{output}'];
    const externalSigner = {
      program: 'openssl',
      arguments: ['cms', '-sign', '-engine', 'gost', '-binary', '-outform', 'DER', ...files],
    };
    const [field, head] = [await office(UNDERWRITER), await office(APPROVER)];
    field.settings.change({ externalSigner });
    await runCli(['key', 'external', '--', 'openssl', ...externalSigner.arguments], { data: head.dataFolder });

    const [issued, approved] = [join(folder, 'лист; $(x).pdf'), join(folder, 'ответ.pdf')];
    await runCli(['issue', fileOf(JSON.stringify(REFERRED), 'r.json'), '--out', issued], { data: field.dataFolder });
    await runCli(['approve', issued, '--out', approved], { data: head.dataFolder });
    for (const sheet of [issued, approved]) {
      const signature = ['-engine', 'gost', '-inform', 'DER', '-in', `${sheet}.sig`];
      const against = ['-content', sheet, '-CAfile', cert, '-purpose', 'any', '-out', fileOf('')];
      expect(openssl('cms', '-verify', '-binary', ...signature, ...against)).toContain('Verification successful');
      expect(openssl('cms', '-cmsout', '-print', ...signature)).toContain('GOST R 34.10-2012');
    }
  },
);

test('the program runs with no shell, gets no passphrase, and its copy of the sheet is removed', async () => {
  vi.stubEnv('TARIFNIK_PASSPHRASE', 'секрет');
  const report = fileOf('');
  const code = `const [report, input, ...rest] = process.argv.slice(1);
    fs.writeFileSync(report, JSON.stringify({ input, rest, read: fs.readFileSync(input, 'utf8'), env: process.env }))`;
  const typed = ['a b', '$HOME', '%PATH%', '; exit 3', '*'];
  await expect(signExternally(script(code, report, '{input}', ...typed), SHEET)).rejects.toThrow(
    /wrote no CMS signature/,
  );
  vi.unstubAllEnvs();
  const seen = JSON.parse(readFileSync(report, 'utf8'));
  expect(seen).toMatchObject({ rest: typed, read: 'лист' });
  expect(JSON.stringify(seen.env)).not.toContain('секрет');
  expect(existsSync(seen.input)).toBe(false);
});

test.each([
  ['is missing', { program: join(temporaryFolder(), 'нет'), arguments: [] }, /cannot be started/],
  ['has no name', { program: '', arguments: [] }, /cannot be started/],
  ['fails', script('console.error("No token"); process.exit(4)'), /failed \(status 4\): No token/],
  ['writes something else', script('fs.writeFileSync(process.argv[1], "OK")', '{output}'), /wrote no CMS signature/],
])('a program that %s loses no quote, and the user is told why', async (_how, externalSigner, cause) => {
  const services = await office(UNDERWRITER);
  services.settings.change({ externalSigner });
  const { quote, warnings, detachedSignature } = await issueQuote({ request: RATED, lang: 'ru' }, services);
  expect(warnings.map(({ en }) => en)).toEqual([expect.stringMatching(cause)]);
  expect(detachedSignature).toBeUndefined();
  expect((await verifyAt(services, await services.archive.sheet(quote.number))).passed).toBe(true);
});

test.each([
  ['CP866', '8ee8a8a1aaa03a20ada5e220aaabeee7a0', 'Ошибка: нет ключа'],
  ['CP866, among English words', '4572726f7220353a20e2aeaaa5ad', 'Error 5: токен'],
  ['Windows-1251', 'cef8e8e1eae03a20ede5f220eaebfef7e0', 'Ошибка: нет ключа'],
  ['UTF-16', Buffer.from('\uFEFFНет ключа', 'utf16le').toString('hex'), 'Нет ключа'],
  ['UTF-8', Buffer.from('Ошибка: нет ключа').toString('hex'), 'Ошибка: нет ключа'],
  ['UTF-8, cut in the middle of a letter', Buffer.from(`!${'я'.repeat(3000)}`).toString('hex'), '!яяя'],
])('a complaint in %s is read', async (_encoding, bytes, words) => {
  const signer = script('fs.writeSync(2, Buffer.from(process.argv[1], "hex")); process.exit(1)', bytes);
  await expect(signExternally(signer, SHEET)).rejects.toThrow(`failed (status 1): ${words}`);
});

test('a program that hangs is stopped', async () => {
  await expect(signExternally(script('setInterval(() => {}, 1000)'), SHEET, 0.2)).rejects.toThrow(/did not answer/);
});
