import { afterAll, beforeAll, expect, test } from 'vitest';
import { inspectSheet } from '../../main/verification/inspect-sheet.ts';
import { temporaryFolder } from '../support/folders.ts';
import { installTestKey, testSigner } from '../support/keys.ts';
import { seriousAxeFindings, sidewaysOverflow } from '../support/screen-checks.ts';
import { openWorkstation, type Workstation } from '../support/workstation.ts';
import { AUTHORITY, certify, hasOpenssl, p12Of } from './openssl.ts';
import { APPROVER, RATED, REFERRED, signedSheet, UNDERWRITER } from './sheets.ts';

const data = temporaryFolder();
const underwriter = testSigner(UNDERWRITER);
let pc: Workstation;

beforeAll(async () => {
  pc = await openWorkstation({ data, viewport: { width: 911, height: 512 } });
});
afterAll(() => pc?.close());

const button = (name: string) => pc.page.getByRole('button', { name, exact: true }).last();
const field = (name: string) => pc.page.getByLabel(name, { exact: true });
const sees = (words: string | RegExp) => pc.page.getByText(words).first().waitFor();

async function open(route: string) {
  await pc.page.goto(`${pc.address}#/${route}`);
  await pc.page.reload();
  await pc.page.getByRole('heading', { level: 1 }).waitFor();
}

async function drop(bytes: Uint8Array, name = 'лист.pdf') {
  const dataTransfer = await pc.page.evaluateHandle(
    ([encoded, name]) => {
      const transfer = new DataTransfer();
      transfer.items.add(new File([Uint8Array.from(atob(encoded!), (char) => char.charCodeAt(0))], name!));
      return transfer;
    },
    [Buffer.from(bytes).toString('base64'), name],
  );
  await pc.page.getByRole('heading', { level: 1 }).dispatchEvent('drop', { dataTransfer });
}

async function expectUsable() {
  expect([...(await seriousAxeFindings(pc.page)), ...(await sidewaysOverflow(pc.page))]).toEqual([]);
}

test('a sheet dropped anywhere on the screen is judged in plain words, on an empty installation', async () => {
  const sheet = await signedSheet(RATED, underwriter);
  await open('verify');
  await drop(sheet);
  for (const words of [
    'The file is intact',
    `Signed by ${UNDERWRITER}`,
    'not trusted on this PC',
    /168,000.00/,
    'cannot know',
  ])
    await sees(words);
  await pc.page.locator('canvas').first().waitFor();
  await expectUsable();

  await drop(Buffer.concat([sheet, Buffer.from('% more')]));
  await sees('The file was changed after signing');
  expect(await pc.page.locator('canvas').count()).toBe(0);
  await drop(sheet.subarray(0, 9000));
  await sees('The file is cut off');
  await drop(Buffer.from('a,b'), 'список.csv');
  await sees('“список.csv” is not a PDF file');
});

test('an approver with no key makes one on the way to declining, and nothing typed is lost', async () => {
  await open('verify');
  await drop(await signedSheet(REFERRED, underwriter));
  await button('Decline and sign').click();
  await sees('To decline, give the reason in a comment.');
  await field('Comment').fill('Нужен осмотр 👎');
  await button('Decline and sign').click();
  await sees('Comment — 👎');
  await button('Cancel').click();
  await field('Comment').fill('Нужен осмотр');
  await button('Decline and sign').click();

  await field('Key owner').fill(APPROVER);
  await field('Key passphrase').fill('коротко');
  await button('Create key').click();
  await sees('The passphrase is too short.');
  await field('Key passphrase').fill('длинный пароль');
  await field('Repeat the passphrase').fill('длинный пороль');
  await sees('The passphrases differ.');
  await expectUsable();
  await field('Repeat the passphrase').fill('длинный пароль');
  const { bytes } = await pc.saved(() => pc.page.keyboard.press('Enter'));
  expect(inspectSheet(bytes).answer).toMatchObject({
    decision: 'declined',
    comment: 'Нужен осмотр',
    approver: { name: APPROVER },
  });
  await sees(`Declined by ${APPROVER}`);
  expect((await pc.saved(() => button('Save the answer').click())).bytes).toEqual(bytes);
});

test('the key panel warns of expiry, changes the passphrase and locks, and the page stores no secret', async () => {
  await installTestKey(data, testSigner(APPROVER, { to: 12 }));
  await open('settings/key');
  await sees('The signing key expires in 12 days');
  await expectUsable();

  await button('Change passphrase').click();
  await field('Present passphrase').fill('не тот');
  await field('New passphrase').fill('новый пароль');
  await field('Repeat the passphrase').fill('новый пароль');
  await pc.page.keyboard.press('Enter');
  await sees('The key’s passphrase is wrong');
  await field('Present passphrase').fill(pc.passphrase);
  await pc.page.keyboard.press('Enter');
  await sees('The key’s passphrase is changed');

  await button('Unlock').click();
  await field('Key passphrase').fill('новый пароль');
  await pc.page.keyboard.press('Enter');
  await button('Lock').click();
  await button('Unlock').waitFor();
  expect((await pc.call('signing.key')).state).toBe('locked');
  await field('Lock the key when it has not signed for').selectOption({ label: '5 minutes' });
  await expect.poll(async () => (await pc.call('settings.read')).lockAfterMinutes, { timeout: 60_000 }).toBe(5);

  const stored = await pc.page.context().storageState({ indexedDB: true });
  expect(JSON.stringify([stored, await pc.page.evaluate(() => ({ ...sessionStorage }))])).not.toContain('пароль');
});

test.skipIf(!hasOpenssl)('a key is replaced from a P12 file, and its authority is trusted and withdrawn', async () => {
  const folder = temporaryFolder();
  const root = certify(folder, 'Корневой центр', { extensions: AUTHORITY });
  await installTestKey(data, APPROVER);
  await open('settings/key');
  await button('Replace key').click();
  await pc.page.getByText('From a file').click();
  await pc.page
    .locator('input[type=file]')
    .setInputFiles(p12Of(certify(folder, 'Директор Пробный', { issuer: root }), 'ключ'));
  await sees(/\d\.p12/);
  await field('Key passphrase').fill('новый пароль');
  await field('Repeat the passphrase').fill('новый пароль');
  await button('Import key').click();
  await sees('The password does not open the key file');
  await field('The file’s password').fill('ключ');
  await button('Import key').click();
  await sees('Корневой центр');

  await open('settings/trust');
  await pc.page.locator('input[type=file]').setInputFiles(root.cert);
  expect(await pc.page.getByLabel('Trust it as an issuing authority').isChecked()).toBe(true);
  await button('Trust').click();
  await button('Withdraw trust').click();
  await pc.page
    .getByRole('dialog')
    .or(pc.page.getByRole('alertdialog'))
    .getByRole('button', { name: 'Withdraw trust' })
    .click();
  await button('Trust again').waitFor();
  await expectUsable();
  expect(await pc.call('signing.trustList')).toMatchObject([{ role: 'authority', withdrawnAt: expect.any(String) }]);
});

test('an external signing program is tried as it is saved, and its complaint is shown', async () => {
  await open('settings/key');
  await button('Name a program').click();
  await field('Program').fill(`"${process.execPath}"`);
  await field('Arguments, one to a line').fill('-e\nconsole.error("No token"); process.exit(3)\n{input}');
  await button('Save and try').click();
  await sees(/failed \(status 3\): No token/);
  await button('Turn off').click();
  await button('Name a program').waitFor();
  expect((await pc.call('settings.read')).externalSigner).toBeNull();
});
