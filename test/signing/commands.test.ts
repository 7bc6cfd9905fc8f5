import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { PASSPHRASE, runCli } from '../support/cli.ts';
import { temporaryFolder } from '../support/folders.ts';
import { installTestKey, testSigner } from '../support/keys.ts';
import { AUTHORITY, certify, hasOpenssl, p12Of, signerOf } from './openssl.ts';
import { APPROVER, fileOf, RATED, REFERRED, signedSheet, UNDERWRITER } from './sheets.ts';

test('verify exits 0 for a sound sheet where nobody is trusted, 1 for a failed check and 2 for an unreadable file', async () => {
  const data = temporaryFolder();
  const sheet = await signedSheet(RATED, testSigner(UNDERWRITER));
  const sound = await runCli(['verify', fileOf(sheet), '--json'], { data });
  expect(sound.status).toBe(0);
  expect(sound.json()).toMatchObject([
    { intact: true, reproduced: true, premium: '168000.00', signers: [{ name: UNDERWRITER, trusted: false }] },
  ]);

  const changed = await runCli(['verify', fileOf(sheet.with(3000, sheet[3000]! ^ 1)), '--lang', 'ru'], { data });
  expect(changed).toMatchObject({ status: 1, stdout: expect.stringContaining('[x] Файл изменён или повреждён') });
  expect(await runCli(['verify', join(data, 'нет.pdf')], { data })).toMatchObject({ status: 2, stdout: '' });
});

test('a referral is declined, imported and trusted from the command line', async () => {
  const [field, head, stick] = [temporaryFolder(), temporaryFolder(), temporaryFolder()];
  const [sheet, answer, cert] = ['лист.pdf', 'ответ.pdf', 'руководитель.cer'].map((name) => join(stick, name)) as [
    string,
    string,
    string,
  ];
  await installTestKey(field, UNDERWRITER);
  await installTestKey(head, APPROVER);
  await runCli(['issue', fileOf(JSON.stringify(REFERRED), 'r.json'), '--out', sheet], { data: field });

  const decline = ['approve', sheet, '--out', answer, '--decline', '--comment', 'Нужен осмотр'];
  expect(await runCli(decline, { data: field })).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('own quote'),
  });
  const unasked = await runCli(decline, { data: head, env: { TARIFNIK_PASSPHRASE: undefined } });
  expect(unasked).toMatchObject({ status: 2, stderr: expect.stringMatching(/0\.65[^]*TARIFNIK_PASSPHRASE/) });
  expect(existsSync(answer)).toBe(false);
  expect((await runCli(decline, { data: head })).status).toBe(0);

  const untrusted = await runCli(['answer', 'import', answer, '--json'], { data: field });
  expect([untrusted.status, untrusted.json()]).toMatchObject([1, [{ decision: 'declined', trusted: false }]]);
  await runCli(['key', 'export', cert], { data: head });
  const [{ fingerprint }] = (await runCli(['trust', 'add', cert, '--json'], { data: field })).json();
  expect(await runCli(['answer', 'import', answer], { data: field })).toMatchObject({
    status: 0,
    stdout: expect.stringContaining(`declined by ${APPROVER}.\nНужен осмотр`),
  });
  await runCli(['trust', 'withdraw', fingerprint.slice(0, 8).toUpperCase()], { data: field });
  expect((await runCli(['trust', 'list', '--json'], { data: field })).json()).toMatchObject([
    { name: APPROVER, trusted: false },
  ]);
});

test('key create and key passphrase leave no passphrase in any file or output', async () => {
  const data = temporaryFolder();
  const created = await runCli(['key', 'create', '--name', UNDERWRITER, '--json'], { data });
  expect(created.json()).toMatchObject([{ name: UNDERWRITER }]);
  expect(await runCli(['key', 'create', '--name', APPROVER], { data })).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('--replace'),
  });
  const changed = await runCli(['key', 'passphrase'], {
    data,
    env: { TARIFNIK_NEW_PASSPHRASE: 'совсем другой пароль' },
  });
  expect(changed.status).toBe(0);
  const files = readdirSync(data, { recursive: true, withFileTypes: true }).filter((entry) => entry.isFile());
  const everything =
    JSON.stringify([created, changed]) +
    files.map(({ parentPath, name }) => readFileSync(join(parentPath, name))).join();
  expect([PASSPHRASE, 'совсем другой пароль'].filter((secret) => everything.includes(secret))).toEqual([]);
});

test.skipIf(!hasOpenssl)(
  'a key from the insurer’s own authority is imported, and trusted through that authority',
  async () => {
    const [data, folder] = [temporaryFolder(), temporaryFolder()];
    const root = certify(folder, 'Корневой центр', { extensions: AUTHORITY });
    const who = certify(folder, UNDERWRITER, { issuer: root });
    const imported = await runCli(['key', 'import', p12Of(who, PASSPHRASE), '--json'], { data });
    expect(imported.json()).toMatchObject([{ name: UNDERWRITER, issuer: 'Корневой центр' }]);

    await runCli(['trust', 'add', root.cert, '--authority'], { data: folder });
    const verified = await runCli(['verify', fileOf(await signedSheet(RATED, signerOf(who))), '--json'], {
      data: folder,
    });
    expect(verified.json()).toMatchObject([{ signers: [{ trusted: true, authority: 'Корневой центр' }] }]);
  },
);
