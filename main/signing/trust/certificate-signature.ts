import { constants, verify, X509Certificate, type KeyObject } from 'node:crypto';
import { AlgorithmIdentifier, Certificate, RSASSAPSSParams } from 'pkijs';
import { OID } from '../der.ts';

/** RSA (PKCS #1 v1.5) and ECDSA, each with SHA-256, SHA-384 or SHA-512. */
const STRONG_SIGNATURE = /^1\.2\.840\.(113549\.1\.1\.1[123]|10045\.4\.3\.[234])$/;
const STRONG_HASHES: Record<string, string> = {
  [OID.sha256]: 'sha256',
  '2.16.840.1.101.3.4.2.2': 'sha384',
  '2.16.840.1.101.3.4.2.3': 'sha512',
};

/** Not left to `X509Certificate`: Electron's BoringSSL takes only a salt as long as the hash, and OpenSSL writes longer. */
function verifyPss({ signatureAlgorithm, signatureValue, tbsView }: Certificate, key: KeyObject): boolean {
  const { hashAlgorithm, maskGenAlgorithm, saltLength } = new RSASSAPSSParams({
    schema: signatureAlgorithm.algorithmParams,
  });
  const maskHash = new AlgorithmIdentifier({ schema: maskGenAlgorithm.algorithmParams });
  const hash = STRONG_HASHES[hashAlgorithm.algorithmId];
  if (!hash || maskHash.algorithmId !== hashAlgorithm.algorithmId || key.asymmetricKeyType !== 'rsa') return false;
  const padding = constants.RSA_PKCS1_PSS_PADDING;
  return verify(hash, tbsView, { key, padding, saltLength }, signatureValue.valueBlock.valueHexView);
}

/** Whether that key signed the certificate, with a hash that is still sound. May throw on one that cannot be read. */
export function isStronglySignedBy(der: Uint8Array, key: KeyObject): boolean {
  const certificate = Certificate.fromBER(Uint8Array.from(der));
  const { algorithmId } = certificate.signatureAlgorithm;
  if (algorithmId === OID.rsaPss) return verifyPss(certificate, key);
  return STRONG_SIGNATURE.test(algorithmId) && new X509Certificate(der).verify(key);
}
