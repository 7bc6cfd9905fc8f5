import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { summarise } from '../../main/signing/certificate.ts';
import { readP12 } from '../../main/signing/keys/read-p12.ts';
import { openServices } from '../../main/workstation/services.ts';
import { importKey, openKeyFile } from '../../main/workstation/signing/keys.ts';
import { PASSPHRASE } from '../support/cli.ts';
import { temporaryFolder } from '../support/folders.ts';
import { hasPdfsig, pdfsig } from '../support/keys.ts';
import { AUTHORITY, certify, ec, GOST_KEY, hasGost, hasOpenssl, p12Of, signerOf } from './openssl.ts';
import { failure, fileOf, RATED, signedSheet, UNDERWRITER, verifyAt, office } from './sheets.ts';

const PASSWORD = 'Пароль-ёж 1';
const folder = temporaryFolder();
const read = (path: string, password = PASSWORD) => readP12(readFileSync(path), password);
const TRIPLE_DES = ['-keypbe', 'PBE-SHA1-3DES', '-certpbe', 'PBE-SHA1-3DES', '-macalg', 'sha1'];

describe.skipIf(!hasOpenssl)('a P12 file from OpenSSL', () => {
  test.skipIf(!hasPdfsig).each([
    ['RSA under AES', ['-newkey', 'rsa:2048'], [], PASSWORD],
    ['P-256 under RC2 and 3DES', ec(), ['-legacy'], PASSWORD],
    ['P-384 under 3DES, as Windows writes it', ec('P-384'), TRIPLE_DES, PASSWORD],
    ['P-521 under AES-128', ec('P-521'), ['-keypbe', 'aes-128-cbc', '-certpbe', 'NONE'], 'latin'],
    ['P-256 with an empty password', ec(), [], ''],
    ['P-256 under 3DES with an empty password', ec(), TRIPLE_DES, ''],
  ])('with %s signs a sheet that pdfsig and the verifier accept', async (_kind, key, options, password) => {
    const pair = await read(p12Of(certify(folder, UNDERWRITER, { key }), password, ...options), password);
    const sheet = await signedSheet(RATED, { ...pair, certificate: summarise(pair.chain[0]!) });
    expect(pdfsig(fileOf(sheet))).toMatchObject([{ name: UNDERWRITER, valid: true, wholeFile: true }]);
    expect(await verifyAt(await office(), sheet)).toMatchObject({
      passed: true,
      signers: [{ certificate: { name: UNDERWRITER } }],
    });
  });

  test('is opened off the form’s thread, and its chain is stored in order', async () => {
    const root = certify(folder, 'Корневой центр', { extensions: AUTHORITY });
    const branch = certify(folder, 'Центр филиала', { extensions: AUTHORITY, issuer: root });
    const services = openServices(temporaryFolder(), { threads: true });
    try {
      const pair = await openKeyFile(
        p12Of(certify(folder, UNDERWRITER, { issuer: branch }), PASSWORD),
        PASSWORD,
        services,
      );
      await importKey(pair, { passphrase: PASSPHRASE, replace: false }, services);
      services.keys.lock();
      await services.keys.unlock(PASSPHRASE);
      const names = services.keys.signer().chain.map((der) => summarise(der).name);
      expect(names).toEqual([UNDERWRITER, 'Центр филиала', 'Корневой центр']);
    } finally {
      await services.close();
    }
  });

  test.each([
    ['a wrong password', {}, [], 'p12-password'],
    ['no private key', {}, ['-nokeys'], 'p12-incomplete'],
    ['no certificate', {}, ['-nocerts'], 'p12-incomplete'],
    ['a short RSA key', { key: ['-newkey', 'rsa:1024'] }, [], 'p12-algorithm'],
    ['an Ed25519 key', { key: ['-newkey', 'ed25519'] }, [], 'p12-algorithm'],
    ['a key on another curve', { key: ec('secp256k1') }, [], 'p12-algorithm'],
    ['a certificate for encryption only', { extensions: ['keyUsage=keyAgreement'] }, [], 'p12-purpose'],
    ['a web server’s certificate', { extensions: ['extendedKeyUsage=serverAuth'] }, [], 'p12-purpose'],
  ])('with %s is refused with its cause', async (_kind, how, options, code) => {
    const path = p12Of(certify(folder, UNDERWRITER, how), PASSWORD, ...options);
    await expect(read(path, code === 'p12-password' ? 'другой' : PASSWORD)).rejects.toEqual(failure(code));
  });

  test.each([
    ['AES', ['-certpbe', 'aes-256-cbc']],
    ['AES, with open certificates', []],
    ['3DES', TRIPLE_DES],
  ])('with no MAC, under %s, opens with its password and with no other', async (_kind, options) => {
    const who = certify(folder, UNDERWRITER);
    const path = p12Of(who, PASSWORD, '-nomac', ...options);
    expect((await read(path)).privateKey.equals(signerOf(who).privateKey)).toBe(true);
    await expect(read(path, 'другой')).rejects.toEqual(failure('p12-password'));
  });

  test('with no MAC opens with an empty password, and does not blame the password for an unknown cipher', async () => {
    const who = certify(folder, UNDERWRITER);
    expect((await read(p12Of(who, '', '-nomac'), '')).chain).toHaveLength(1);
    const path = p12Of(who, PASSWORD, '-nomac', '-keypbe', 'camellia-256-cbc');
    await expect(read(path)).rejects.toEqual(failure('p12-protection'));
  });

  test('that asks for millions of rounds of hashing is refused before any is done', async () => {
    const bytes = readFileSync(p12Of(certify(folder, UNDERWRITER), PASSWORD, '-iter', '65536'));
    const greedy = Buffer.from(bytes.toString('hex').replaceAll('0203010000', '02037fffff'), 'hex');
    await expect(readP12(greedy, PASSWORD)).rejects.toEqual(failure('p12-protection'));
  });

  test('is told from a certificate, a cut-off file and an empty one', async () => {
    const who = certify(folder, UNDERWRITER);
    for (const bytes of [readFileSync(who.cert), readFileSync(p12Of(who, PASSWORD)).subarray(0, 500), Buffer.of()]) {
      await expect(readP12(bytes, PASSWORD)).rejects.toEqual(failure('not-p12'));
    }
  });

  test.skipIf(!hasGost).each([
    ['AES', []],
    ['GOST 28147', ['-keypbe', 'gost89', '-certpbe', 'gost89', '-macalg', 'md_gost12_256']],
  ])('with a GOST key under %s is sent to the external program', async (_kind, options) => {
    const path = p12Of(certify(folder, UNDERWRITER, { key: GOST_KEY }), PASSWORD, '-engine', 'gost', ...options);
    await expect(read(path)).rejects.toEqual(failure('p12-gost'));
  });
});
