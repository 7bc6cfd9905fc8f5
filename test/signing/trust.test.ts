import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import type { Signer } from '../../main/signing/signer.ts';
import { readCertificateFile } from '../../main/signing/trust/certificate-file.ts';
import type { Services } from '../../main/workstation/services.ts';
import { addTrust, withdrawTrust } from '../../main/workstation/signing/trust.ts';
import { temporaryFolder } from '../support/folders.ts';
import { testSigner } from '../support/keys.ts';
import {
  AUTHORITY,
  certify,
  derOf,
  GOST_KEY,
  hasGost,
  hasOpenssl,
  openssl,
  p12Of,
  PERSON,
  signerOf,
} from './openssl.ts';
import { auditOf, failure, fileOf, office, RATED, signedSheet, UNDERWRITER, verifyAt } from './sheets.ts';

const DAY = 86_400_000;
const folder = temporaryFolder();

function basis({ trust }: Services, { chain }: Pick<Signer, 'chain'>, daysFromNow = 0) {
  return trust.judge({ chain, signedAt: new Date(Date.now() + daysFromNow * DAY).toISOString() }).basis;
}

test('a self-made certificate is trusted only while it is listed, and a namesake’s never', async () => {
  const [services, signer] = [await office(), testSigner(UNDERWRITER)];
  expect(basis(services, signer)).toBe('unknown');
  await addTrust(signer.chain[0]!, 'signer', services);
  expect(basis(services, signer)).toBe('listed');
  expect(basis(services, testSigner(UNDERWRITER))).toBe('unknown');
  expect(basis(services, { chain: [...testSigner(UNDERWRITER).chain, ...signer.chain] })).toBe('unknown');
  await withdrawTrust(signer.chain[0]!, services);
  expect(basis(services, signer)).toBe('withdrawn');
  await addTrust(signer.chain[0]!, 'signer', services);
  expect(basis(services, signer)).toBe('listed');
  expect(services.trust.entries()).toHaveLength(1);
  expect(auditOf(services).map(({ action }) => action)).toEqual(['trust-added', 'trust-withdrawn', 'trust-added']);
});

test('a signature counts by its certificate’s validity at the time of signing', async () => {
  const [services, expired] = [await office(), testSigner(UNDERWRITER, { from: -100, to: -10 })];
  await addTrust(expired.chain[0]!, 'signer', services);
  expect([-101, -50, 0].map((days) => basis(services, expired, days))).toEqual([
    'out-of-date',
    'listed',
    'out-of-date',
  ]);
});

test('trust can be withdrawn from one’s own key', async () => {
  const services = await office(UNDERWRITER);
  expect(basis(services, services.keys.signer())).toBe('own');
  await withdrawTrust(services.keys.exportCertificate(), services);
  expect(basis(services, services.keys.signer())).toBe('withdrawn');
});

test.each([
  ['{"format": 2}', 'trust-list-too-new'],
  ['{"format": 1, "entr', 'trust-list-damaged'],
])('a trust list that holds %j is never taken for an empty one', async (content, code) => {
  const services = await office();
  writeFileSync(join(services.dataFolder, 'trust.json'), content);
  await expect(addTrust(testSigner().chain[0]!, 'signer', services)).rejects.toThrow(failure(code));
  expect(readFileSync(join(services.dataFolder, 'trust.json'), 'utf8')).toBe(content);
});

describe.skipIf(!hasOpenssl)('with certificates from OpenSSL', () => {
  async function underRoot({ root: extensions = AUTHORITY, branch = {}, person = {} } = {}) {
    const root = certify(folder, 'Корневой центр', {
      extensions,
      key: ['-newkey', 'ec', '-pkeyopt', 'ec_paramgen_curve:P-384'],
    });
    const middle = certify(folder, 'Центр филиала', { extensions: AUTHORITY, issuer: root, ...branch });
    const leaf = certify(folder, UNDERWRITER, { issuer: middle, ...person });
    const services = await office();
    await addTrust(derOf(root), 'authority', services);
    return { services, root, middle, leaf, signer: signerOf(leaf) };
  }

  test('a trusted authority vouches through a whole chain, and not through a broken one', async () => {
    const { services, signer } = await underRoot();
    const signedAt = new Date().toISOString();
    expect(services.trust.judge({ ...signer, signedAt })).toEqual({
      trusted: true,
      basis: 'authority',
      authority: 'Корневой центр',
    });
    expect(basis(services, { chain: signer.chain.slice(0, 2) })).toBe('authority');
    expect(basis(services, { chain: signer.chain.toSpliced(1, 1) })).toBe('unknown');
  });

  test('a chain that only borrows the authority’s name, or encloses its certificate, is not trusted', async () => {
    const { services, root } = await underRoot();
    const impostor = certify(folder, 'Корневой центр', { extensions: AUTHORITY });
    const { chain } = signerOf(
      certify(folder, UNDERWRITER, { issuer: impostor, extensions: [...PERSON, 'authorityKeyIdentifier=none'] }),
    );
    expect(basis(services, { chain: [...chain, derOf(root)] })).toBe('unknown');
  });

  test.each([
    ['a person as the issuer', { branch: { extensions: PERSON } }],
    [
      'an issuer that may not sign certificates',
      { branch: { extensions: ['basicConstraints=CA:TRUE', 'keyUsage=digitalSignature'] } },
    ],
    ['more authorities than the root allows', { root: ['basicConstraints=critical,CA:TRUE,pathlen:0'] }],
    ['an issuer that had expired', { branch: { days: 1 } }],
    ['a weak key', { branch: { key: ['-newkey', 'rsa:1024'] } }],
    ['SHA-1', { person: { more: ['-sha1'] } }],
    ['name constraints', { branch: { extensions: [...AUTHORITY, 'nameConstraints=permitted;DNS:example.org'] } }],
    ['an unknown critical extension', { person: { extensions: ['1.2.3.4=critical,ASN1:NULL'] } }],
    ['a web server’s certificate', { person: { extensions: ['extendedKeyUsage=serverAuth'] } }],
  ])('a chain with %s is not trusted', async (_fault, how) => {
    const { services, signer } = await underRoot(how);
    expect(basis(services, signer, 2)).toBe('unknown');
  });

  test.each(['root', 'middle', 'leaf'] as const)(
    'withdrawing the %s certificate ends trust in the signer',
    async (link) => {
      const chain = await underRoot();
      await withdrawTrust(derOf(chain[link]), chain.services);
      expect(basis(chain.services, chain.signer)).toBe('withdrawn');
    },
  );

  test('a new certificate for a withdrawn key is withdrawn too', async () => {
    const { services, leaf, middle } = await underRoot();
    await withdrawTrust(derOf(leaf), services);
    const renewed = certify(folder, 'Другое имя', { issuer: middle, key: ['-key', leaf.key] });
    expect(basis(services, signerOf(renewed))).toBe('withdrawn');
  });

  test('someone trusted as a signer cannot vouch for others, whatever their certificate allows', async () => {
    const [services, colleague] = [
      await office(),
      certify(folder, 'Коллега', { extensions: ['basicConstraints=CA:TRUE'] }),
    ];
    await addTrust(derOf(colleague), 'signer', services);
    expect(basis(services, signerOf(certify(folder, 'Директор Пробный', { issuer: colleague })))).toBe('unknown');
    await expect(addTrust(testSigner().chain[0]!, 'authority', services)).rejects.toThrow(failure('not-an-authority'));
  });

  test('a certificate file reads the same however it was saved', () => {
    const who = certify(folder, UNDERWRITER);
    const pem = readFileSync(who.cert, 'utf8');
    const bundle = (form: string) => {
      const path = fileOf('');
      openssl('crl2pkcs7', '-nocrl', '-certfile', who.cert, '-outform', form, '-out', path);
      return readFileSync(path);
    };
    const forms = [
      pem,
      derOf(who),
      derOf(who).toString('base64'),
      `\ufeffСертификат коллеги:\r\n${pem.replaceAll('\n', '\r\n')}\r\n`,
      Buffer.from(`\ufeff${pem}`, 'utf16le'),
      bundle('DER'),
      bundle('PEM'),
    ];
    for (const form of forms) expect(readCertificateFile(fileOf(form))).toEqual([derOf(who)]);
    for (const path of [fileOf(''), fileOf(pem.slice(0, 300)), who.key, p12Of(who, 'x')]) {
      expect(() => readCertificateFile(path)).toThrow(failure('not-a-certificate'));
    }
  });

  test('a name is read with its punctuation', () => {
    const { certificate } = signerOf(certify(folder, 'Ёж \\+ "К", <о>; a=b \\\\ #1'));
    expect(certificate.name).toBe('Ёж + "К", <о>; a=b \\ #1');
  });

  test.skipIf(!hasGost)(
    'a GOST certificate in a signature’s chain vouches for nothing and breaks nothing',
    async () => {
      const { services } = await underRoot();
      const signer = testSigner(UNDERWRITER);
      signer.chain.push(derOf(certify(folder, 'Центр ГОСТ', { key: GOST_KEY, extensions: AUTHORITY })));
      const { passed, signers } = await verifyAt(services, await signedSheet(RATED, signer));
      expect([passed, signers[0]?.trust.basis]).toEqual([true, 'unknown']);
    },
  );

  test.skipIf(!hasGost)('a GOST certificate is refused by name', () => {
    expect(() => readCertificateFile(certify(folder, UNDERWRITER, { key: GOST_KEY }).cert)).toThrow(
      /is a GOST certificate/,
    );
  });
});
