import { readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterEach, expect, test, vi } from 'vitest';
import { KeyStore } from '../../main/signing/key-store.ts';
import { changePassphrase, createKey, exportCertificate } from '../../main/workstation/signing/keys.ts';
import { expiryWarning } from '../../shared/signing/key-expiry.ts';
import { PASSPHRASE } from '../support/cli.ts';
import { temporaryFolder } from '../support/folders.ts';
import { installTestKey, testSigner } from '../support/keys.ts';
import { hasOpenssl, openssl } from './openssl.ts';
import { auditOf, failure, office, RATED, signedSheet, UNDERWRITER, verifyAt } from './sheets.ts';

const [MINUTE, DAY] = [60_000, 86_400_000];
const keyPath = (data: string) => join(data, 'keys', 'key.json');
const restarted = (data: string) => new KeyStore(data, () => 15);

afterEach(() => vi.useRealTimers());

test.skipIf(!hasOpenssl)(
  'a key made by the app has a certificate that OpenSSL accepts, and is stored only sealed',
  async () => {
    const services = await office();
    await createKey({ name: '  Ёлкина  Алёна, "мл." ', passphrase: PASSPHRASE, replace: false }, services);
    const cert = join(temporaryFolder(), 'мой.cer');
    exportCertificate(cert, services);

    const text = openssl('x509', '-in', cert, '-noout', '-text', '-nameopt', 'utf8');
    expect(text).toContain('Subject: CN=Ёлкина Алёна, "мл."');
    expect(text).toMatch(/3072 bit[^]*CA:FALSE[^]*Digital Signature, Non Repudiation/);
    expect(openssl('verify', '-check_ss_sig', '-partial_chain', '-trusted', cert, cert)).toContain('OK');
    expect(readFileSync(cert, 'utf8')).not.toContain('PRIVATE');

    const secret = Buffer.from(services.keys.signer().privateKey.export({ format: 'jwk' }).d!, 'base64url');
    const stored = readFileSync(keyPath(services.dataFolder), 'utf8');
    expect(Buffer.from(JSON.parse(stored).sealed.key, 'base64').includes(secret.subarray(0, 16))).toBe(false);
    expect(stored).not.toContain(PASSPHRASE);
    if (process.platform !== 'win32') expect(statSync(keyPath(services.dataFolder)).mode & 0o077).toBe(0);
    expect(auditOf(services)).toMatchObject([{ actor: 'Ёлкина Алёна, "мл."', action: 'key-created' }]);
  },
);

test.each([
  ['', PASSPHRASE, 'key-name'],
  ['\u200b\n', PASSPHRASE, 'key-name'],
  ['я'.repeat(65), PASSPHRASE, 'key-name'],
  [UNDERWRITER, '', 'passphrase-empty'],
])('no key is made for the name %j and the passphrase %j', async (name, passphrase, code) => {
  const services = await office();
  await expect(createKey({ name, passphrase, replace: false }, services)).rejects.toEqual(failure(code));
  expect(() => services.keys.signer()).toThrow(failure('key-missing'));
});

test('a wrong passphrase changes nothing, and the right one then opens the key', async () => {
  const data = temporaryFolder();
  const { certificate } = await installTestKey(data);
  const [keys, before] = [restarted(data), readFileSync(keyPath(data))];
  await expect(keys.unlock('не тот')).rejects.toEqual(failure('wrong-passphrase'));
  await expect(keys.changePassphrase('не тот', 'новый пароль')).rejects.toEqual(failure('wrong-passphrase'));
  expect(() => keys.signer()).toThrow(failure('key-locked'));
  expect(readFileSync(keyPath(data))).toEqual(before);
  await keys.unlock(PASSPHRASE);
  expect(keys.signer().certificate).toEqual(certificate);
});

test('a changed passphrase opens the same key however its letters are composed, and the old one does not', async () => {
  const services = await office(UNDERWRITER);
  const certificate = services.keys.certificate();
  await changePassphrase(PASSPHRASE, 'мой новый пароль', services);
  const keys = restarted(services.dataFolder);
  await expect(keys.unlock(PASSPHRASE)).rejects.toEqual(failure('wrong-passphrase'));
  await keys.unlock('мой новый пароль'.normalize('NFD'));
  expect(keys.signer().certificate).toEqual(certificate);
  expect(auditOf(services).map(({ action }) => action)).toEqual(['passphrase-changed']);
});

test('the key locks after the idle time, which each signing starts again', async () => {
  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout', 'Date'] });
  const keys = restarted(temporaryFolder());
  await installTestKey(keys);
  vi.advanceTimersByTime(14 * MINUTE);
  keys.signer();
  vi.advanceTimersByTime(14 * MINUTE);
  expect(keys.status().state).toBe('unlocked');
  vi.advanceTimersByTime(MINUTE);
  expect(() => keys.signer()).toThrow(failure('key-locked'));
});

test('the key is locked when a laptop wakes after the idle time', async () => {
  vi.useFakeTimers({ toFake: ['Date'] });
  const keys = restarted(temporaryFolder());
  await installTestKey(keys);
  vi.setSystemTime(Date.now() + 16 * MINUTE);
  expect(() => keys.signer()).toThrow(failure('key-locked'));
});

test('a key warns in its last 30 days and refuses to sign after them, while its sheets still verify', async () => {
  vi.useFakeTimers({ toFake: ['Date'] });
  const signer = testSigner(UNDERWRITER, { to: 40 });
  const services = await office(signer);
  const sheet = await signedSheet(RATED, signer);
  expect(expiryWarning(services.keys.status())).toBeUndefined();
  vi.setSystemTime(Date.now() + 19 * DAY);
  expect(expiryWarning(services.keys.status())?.ru).toContain('через 21 день');
  vi.setSystemTime(Date.now() + 22 * DAY);
  await services.keys.unlock(PASSPHRASE);
  expect(() => services.keys.signer()).toThrow(failure('key-expired'));
  expect(await verifyAt(services, sheet)).toMatchObject({ passed: true, signers: [{ trust: { trusted: true } }] });
});

test('a key does not sign on a PC whose clock stands before the key’s start', async () => {
  const { keys } = await office(testSigner(UNDERWRITER, { from: 2 }));
  expect(() => keys.signer()).toThrow(failure('key-not-yet-valid'));
});

test('a key is replaced only when asked, the old one is kept, and its sheets still verify', async () => {
  const services = await office(UNDERWRITER);
  const sheet = await signedSheet(RATED, services.keys.signer());
  const [old, oldFile] = [services.keys.certificate(), readFileSync(keyPath(services.dataFolder), 'utf8')];
  const order = { name: UNDERWRITER, passphrase: 'другой пароль', replace: false };
  await expect(createKey(order, services)).rejects.toEqual(failure('key-exists'));
  await createKey({ ...order, replace: true }, services);

  expect(services.keys.status()).toMatchObject({ state: 'unlocked', former: [old] });
  const folder = join(services.dataFolder, 'keys');
  expect(readdirSync(folder).map((name) => readFileSync(join(folder, name), 'utf8'))).toContain(oldFile);
  expect(await verifyAt(services, sheet)).toMatchObject({
    passed: true,
    signers: [{ certificate: old, trust: { basis: 'own' } }],
  });
  expect(auditOf(services).map(({ action }) => action)).toEqual(['key-replaced', 'key-created']);
});

test('an open workstation stops signing with a key that the command line has replaced', async () => {
  const { keys, dataFolder } = await office(UNDERWRITER);
  await installTestKey(dataFolder, UNDERWRITER);
  expect(() => keys.signer()).toThrow(failure('key-locked'));
});

test.each([
  ['{"format": 2}', 'key-too-new'],
  ['{"format": 1, "chain": ["AAAA"]}', 'key-damaged'],
  ['null', 'key-damaged'],
  ['', 'key-damaged'],
])('a key file that holds %j is refused and never overwritten', async (content, code) => {
  const services = await office(UNDERWRITER);
  writeFileSync(keyPath(services.dataFolder), content);
  await expect(installTestKey(services.keys)).rejects.toEqual(failure(code));
  expect(readFileSync(keyPath(services.dataFolder), 'utf8')).toBe(content);
});
