import { createHash, createPublicKey, type KeyObject, X509Certificate } from 'node:crypto';
import type { BitString } from 'asn1js';
import type { CertificateSummary } from '../../shared/signing/certificate.ts';
import { excerpt } from '../../shared/wording/text.ts';
import { validityOf } from './certificate-dates.ts';
import { certificateFields, children, OID, oidOf } from './der.ts';

const MAX_NAME_LENGTH = 500;
const MIN_RSA_BITS = 2048;
const CURVES = ['prime256v1', 'secp384r1', 'secp521r1'];

export function sha256(bytes: Uint8Array): Buffer {
  return createHash('sha256').update(bytes).digest();
}

/** Strangers choose the words in a signed file, so characters that could rewrite a terminal or reorder a line go. */
export function plainText(text: string): string {
  return text
    .toWellFormed()
    .replace(/\p{Cf}/gu, '')
    .replace(/[\p{Cc}\s]+/gu, ' ')
    .trim();
}

export function plainName(name: string): string {
  return plainText(excerpt(name, MAX_NAME_LENGTH));
}

/**
 * Reads a name as OpenSSL prints it, with RFC 2253's escapes. Node's `toLegacyObject` would give the parts, but it
 * crashes the process on a GOST certificate.
 */
function nameOf(printed = ''): string {
  const parts = new Map<string, string>();
  for (const part of printed.split(/\n| \+ /)) {
    const [, key = '', value = ''] = /^([^=]*)=(.*)$/s.exec(part) ?? [];
    parts.set(
      key,
      value.replace(/\\(?:[01][\dA-F]|7F|(.))/gs, (_escape, character?: string) => character ?? ' '),
    );
  }
  const person = [parts.get('SN'), parts.get('GN')].join(' ').trim();
  return plainName(parts.get('CN') || person || parts.get('O') || parts.get('emailAddress') || '') || '—';
}

export function summarise(der: Uint8Array): CertificateSummary {
  const certificate = new X509Certificate(der);
  return {
    name: nameOf(certificate.subject),
    issuer: nameOf(certificate.issuer),
    // OpenSSL prints it in upper case, and Electron's BoringSSL in lower.
    serialNumber: certificate.serialNumber.toUpperCase(),
    ...validityOf(der),
    fingerprint: sha256(der).toString('hex'),
  };
}

/** A key that is marked for RSA-PSS alone is read as plain RSA, the only way that Electron's BoringSSL knows. */
export function publicKeyOf(der: Uint8Array): KeyObject {
  const [algorithm, bits] = children(certificateFields(der)[5]);
  if (oidOf(children(algorithm)[0]) !== OID.rsaPss) return new X509Certificate(der).publicKey;
  return createPublicKey({
    key: Buffer.from((bits as BitString).valueBlock.valueHexView),
    format: 'der',
    type: 'pkcs1',
  });
}

/** Names the key in a certificate. It stays the same when a certificate is issued again for that key. */
export function keyIdOf(der: Uint8Array): string {
  const { kty, n, e, crv, x, y } = publicKeyOf(der).export({ format: 'jwk' });
  return sha256(Buffer.from([kty, n, e, crv, x, y].join())).toString('hex');
}

export function isSupportedKey({ asymmetricKeyType, asymmetricKeyDetails }: KeyObject): boolean {
  if (asymmetricKeyType === 'rsa') return (asymmetricKeyDetails?.modulusLength ?? 0) >= MIN_RSA_BITS;
  return asymmetricKeyType === 'ec' && CURVES.includes(asymmetricKeyDetails?.namedCurve ?? '');
}

export function isValidAt({ validFrom, validTo }: CertificateSummary, moment: Date): boolean {
  return new Date(validFrom) <= moment && moment <= new Date(validTo);
}

/** Looks for an object identifier under 1.2.643.7.1 (GOST 2012), 1.2.643.2.2 (2001) or CryptoPro's key wrapping. */
export function mentionsGost(der: Uint8Array): boolean {
  const bytes = Buffer.from(der);
  return ['2a85030701', '2a85030202', '2a864886f70d010c0150'].some((arc) => bytes.includes(Buffer.from(arc, 'hex')));
}
