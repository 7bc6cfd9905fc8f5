import { generateKeyPairSync } from 'node:crypto';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import * as asn1 from 'asn1js';
import { expect, test } from 'vitest';
import { recordFault } from '../../main/backups/examination.ts';
import { summarise } from '../../main/signing/certificate.ts';
import * as der from '../../main/signing/der.ts';
import { readP12 } from '../../main/signing/keys/read-p12.ts';
import { usableCertificate } from '../../main/signing/trust/certificate-file.ts';
import { sampleQuote } from '../archive/sample-quotes.ts';
import { hasOpenssl, p12Of } from '../signing/openssl.ts';
import { temporaryFolder } from '../support/folders.ts';
import { canRunWith } from '../support/programs.ts';

// `npm test` runs this file on both runtimes, so each has to give these very values.

const TAGS = { integer: 2, utf8: 12, teletex: 20, utcTime: 23, generalizedTime: 24, universal: 28, bmp: 30 };
const value = (tag: keyof typeof TAGS, content: string | Buffer) =>
  der.verbatim(Buffer.concat([Buffer.of(TAGS[tag], Buffer.byteLength(content)), Buffer.from(content)]));
const hex = (digits: string) => Buffer.from(digits, 'hex');

const { publicKey, privateKey } = generateKeyPairSync('ec', { namedCurve: 'P-256' });

/** Its own signature is a dummy: reading a certificate does not check it. */
function certificate({ serial = '01', name = value('utf8', 'Образцов'), from = value('utcTime', '260101000000Z') }) {
  const owner = der.sequence(der.set(der.sequence(der.oid(der.OID.commonName), name)));
  const algorithm = der.signatureAlgorithm(publicKey);
  const body = der.sequence(
    der.tagged(0, der.integer(2)),
    value('integer', hex(serial)),
    algorithm,
    owner,
    der.sequence(from, value('generalizedTime', '99991231235959Z')),
    owner,
    der.verbatim(publicKey.export({ type: 'spki', format: 'der' })),
  );
  return der.encode(der.sequence(body, algorithm, new asn1.BitString({ valueHex: Uint8Array.of(1) })));
}

test.each([
  ['00', '0'],
  ['0a', '0A'],
  ['00ab01', 'AB01'],
  // 0x10000 − 0xAB01.
  ['ab01', '-54FF'],
])('the serial number %s is written %s', (serial, written) => {
  expect(summarise(certificate({ serial })).serialNumber).toBe(written);
});

test.each([
  ['Иванов, "И" + CN=<П>; \\41', value('utf8', 'Иванов, "И" + CN=<П>; \\41')],
  ['#a b', value('utf8', ' #a\u0001\nb ')],
  ['Ив', value('bmp', hex('04180432'))],
  ['И😀', value('universal', hex('000004180001f600'))],
  ['é', value('teletex', hex('e9'))],
])('the name %s is read from its string type', (read, name) => {
  expect(summarise(certificate({ name }))).toMatchObject({ name: read, issuer: read });
});

test.each([
  ['utcTime', '491231235959Z', '2049-12-31T23:59:59.000Z'],
  ['utcTime', '500101000000Z', '1950-01-01T00:00:00.000Z'],
  ['utcTime', '260101000000+0300', '2025-12-31T21:00:00.000Z'],
  ['generalizedTime', '20500101000000Z', '2050-01-01T00:00:00.000Z'],
] as const)('the %s %s is %s', (tag, written, validFrom) => {
  const validTo = '9999-12-31T23:59:59.000Z';
  expect(summarise(certificate({ from: value(tag, written) }))).toMatchObject({ validFrom, validTo });
});

test('a certificate that only Node could open is not taken into the trust list', () => {
  const from = value('generalizedTime', '20500101000000.5Z');
  expect(() => usableCertificate(certificate({ from }), 'a.cer')).toThrow(/holds no certificate/);
});

test.runIf(canRunWith(hasOpenssl))('nor is it taken as a key’s certificate', async () => {
  const folder = temporaryFolder();
  const who = { key: join(folder, 'key.pem'), cert: join(folder, 'cert.pem') };
  const encoded = certificate({ from: value('generalizedTime', '20500101000000.5Z') }).toString('base64');
  writeFileSync(who.key, privateKey.export({ type: 'pkcs8', format: 'pem' }));
  writeFileSync(
    who.cert,
    `-----BEGIN CERTIFICATE-----\n${encoded.replace(/.{64}(?!$)/g, '$&\n')}\n-----END CERTIFICATE-----\n`,
  );
  await expect(readP12(readFileSync(p12Of(who, 'пароль')), 'пароль')).rejects.toThrow(/fractions of a second/);
});

test('a start of validity that release 1.0 stored as 1970 under Electron is no damage, and any other change is', async () => {
  const signer = summarise(certificate({ from: value('utcTime', '260101000000+0300') }));
  const signed = { ...sampleQuote(), signer };
  const context = { examine: async () => ({ ...signed, reproduced: true, countersigned: false }), step() {} };
  const faultWith = (validFrom: string) => recordFault({ ...signed, signer: { ...signer, validFrom } }, context);
  expect(await faultWith('1970-01-01T00:00:00.000Z')).toBeUndefined();
  expect(await faultWith('2020-01-01T00:00:00.000Z')).toBe('record-differs');
});
