import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { summarise } from '../../main/signing/certificate.ts';
import { readP12 } from '../../main/signing/keys/read-p12.ts';
import { readCertificateFile } from '../../main/signing/trust/certificate-file.ts';
import { temporaryFile, temporaryFolder } from '../support/folders.ts';
import { AUTHORITY, certify, derOf, hasOpenssl, lineOf, openssl, p12Of, signerOf, type Made } from './openssl.ts';
import { office, RATED, signedSheet, UNDERWRITER, verifyAt } from './sheets.ts';

const folder = temporaryFolder();
const RSA = ['-newkey', 'rsa:2048'];
const pss = (...options: string[]) => ['rsa_padding_mode:pss', ...options].flatMap((option) => ['-sigopt', option]);
const limited = (length: number) => [`basicConstraints=critical,CA:TRUE,pathlen:${length}`, 'keyUsage=keyCertSign'];
const authority = (name: string, how = {}) => certify(folder, name, { extensions: AUTHORITY, ...how });

/** OpenSSL's verdict on a person's chain, and ours on a sheet signed with their P12 file. */
async function verdicts(person: Made) {
  const line = lineOf(person);
  const root = line.at(-1)!;
  const links = temporaryFile('links.pem', Buffer.concat(line.map(({ cert }) => readFileSync(cert))));
  let theirs = true;
  try {
    openssl('verify', '-CAfile', root.cert, '-untrusted', links, person.cert);
  } catch {
    theirs = false;
  }
  const services = await office();
  services.trust.add(readCertificateFile(root.cert)[0]!, 'authority');
  const pair = await readP12(readFileSync(p12Of(person, 'пароль')), 'пароль');
  const sheet = await signedSheet(RATED, { ...pair, certificate: summarise(pair.chain[0]!) });
  return { theirs, ours: (await verifyAt(services, sheet)).signers[0]?.trust.trusted };
}

describe.skipIf(!hasOpenssl)('a chain', () => {
  test.each([
    ['the longest salt', RSA, pss('rsa_pss_saltlen:max')],
    ['a salt as long as the hash', RSA, ['-sha384', ...pss('rsa_pss_saltlen:digest')]],
    ['the default salt of 20 bytes', RSA, ['-sha512', ...pss('rsa_pss_saltlen:20')]],
    ['keys that are for RSA-PSS alone', ['-newkey', 'rsa-pss', '-pkeyopt', 'rsa_keygen_bits:2048'], []],
  ])('signed with RSA-PSS and %s is valid', async (_kind, key, more) => {
    const branch = authority('Филиал', { key, more, issuer: authority('Корень', { key, more }) });
    expect(await verdicts(certify(folder, UNDERWRITER, { issuer: branch, more }))).toEqual({
      theirs: true,
      ours: true,
    });
  });

  test('signed with RSA-PSS over SHA-1, or with a changed signature, is not trusted', async () => {
    const [root, services] = [authority('Корень', { key: RSA }), await office()];
    services.trust.add(derOf(root), 'authority');
    const chainWith = (more: string[]) => signerOf(certify(folder, UNDERWRITER, { issuer: root, more })).chain;
    const trusted = (chain: Uint8Array[]) => services.trust.isTrusted({ chain, signedAt: new Date().toISOString() });
    const sound = chainWith(pss());
    const changed = sound[0]!.map((byte, at, { length }) => (at === length - 1 ? byte ^ 1 : byte));
    expect([sound, chainWith(['-sha1', ...pss()]), [changed]].map(trusted)).toEqual([true, false, false]);
  });

  test.each([
    ['a root’s new key under a path length of 0', 0, ['Корень'], true],
    ['two rollovers under a path length of 0', 0, ['Корень', 'Корень'], true],
    ['a branch’s new key under a path length of 1', 1, ['Филиал', 'Филиал'], true],
    ['a branch below a new key, under a path length of 0', 0, ['Корень', 'Филиал'], false],
    ['two branches and a rollover under a path length of 1', 1, ['Филиал', 'Филиал', 'Отдел'], false],
  ])('with %s is judged as OpenSSL judges it', async (_kind, length, names, valid) => {
    const root = authority('Корень', { extensions: limited(length) });
    const issuer = names.reduce((above, name) => authority(name, { issuer: above }), root);
    expect(await verdicts(certify(folder, UNDERWRITER, { issuer }))).toEqual({ theirs: valid, ours: valid });
  });
});
