import { X509Certificate } from 'node:crypto';
import * as asn1 from 'asn1js';
import type { OfferedCertificate } from '../../../shared/signing/api.ts';
import { summarise } from '../certificate.ts';
import { children, decode, octetsOf, OID, oidOf, type Node } from '../der.ts';

const NAME_CONSTRAINTS = '2.5.29.30';
/** A certificate with any other critical extension sets a condition that is not checked here, so it vouches for nothing. */
const UNDERSTOOD = [
  OID.basicConstraints,
  OID.keyUsage,
  '2.5.29.17', // subject alternative name
  '2.5.29.32', // certificate policies
  '2.5.29.37', // extended key usage
];

const SIGNING_PURPOSES = [
  '2.5.29.37.0', // any
  '1.3.6.1.5.5.7.3.2', // client authentication
  '1.3.6.1.5.5.7.3.3', // code signing
  '1.3.6.1.5.5.7.3.4', // e-mail protection
  '1.3.6.1.5.5.7.3.36', // document signing
  '1.3.6.1.4.1.311.10.3.12', // Microsoft's document signing
  '1.2.840.113583.1.1.5', // Adobe's authentic documents
];

/** RSA (PKCS #1 v1.5) and ECDSA, each with SHA-256, SHA-384 or SHA-512. */
const STRONG_SIGNATURE = /^1\.2\.840\.(113549\.1\.1\.1[123]|10045\.4\.3\.[234])$/;
const SIGNATURE_OR_NON_REPUDIATION = 0b1100_0000;
const CERTIFICATE_SIGNING = 0b0000_0100;

interface Extension {
  id: string;
  critical: boolean;
  value: Buffer;
}

function extensionsOf(der: Uint8Array): Extension[] {
  const [body] = children(decode(der));
  const holder = children(body).find(({ idBlock }) => idBlock.tagClass === 3 && idBlock.tagNumber === 3);
  return children(children(holder)[0])
    .map(children)
    .map((parts) => ({
      id: oidOf(parts[0]) ?? '',
      critical: parts[1] instanceof asn1.Boolean && parts[1].getValue(),
      value: octetsOf(parts.at(-1)),
    }));
}

function extensionValue(der: Uint8Array, id: string): Node | undefined {
  const found = extensionsOf(der).find((extension) => extension.id === id);
  try {
    return found && decode(found.value);
  } catch {
    // Present but unreadable, so it allows nothing.
    return new asn1.Null();
  }
}

function allowsUsage(der: Uint8Array, bits: number): boolean {
  const usage = extensionValue(der, OID.keyUsage);
  if (!usage) return true;
  return usage instanceof asn1.BitString && ((usage.valueBlock.valueHexView[0] ?? 0) & bits) !== 0;
}

export function maySignDocuments(der: Uint8Array): boolean {
  const purposes = new X509Certificate(der).keyUsage as string[] | undefined;
  const fitPurpose = purposes?.some((purpose) => SIGNING_PURPOSES.includes(purpose)) ?? true;
  return fitPurpose && allowsUsage(der, SIGNATURE_OR_NON_REPUDIATION);
}

/** Whether it may issue certificates, with so many further authorities between it and the signer. */
export function mayIssue(der: Uint8Array, authoritiesBelow = 0): boolean {
  const [isAuthority, pathLength] = children(extensionValue(der, OID.basicConstraints));
  if (!(isAuthority instanceof asn1.Boolean && isAuthority.getValue())) return false;
  if (pathLength instanceof asn1.Integer && pathLength.valueBlock.valueDec < authoritiesBelow) return false;
  return allowsUsage(der, CERTIFICATE_SIGNING);
}

export function setsUncheckedConditions(der: Uint8Array): boolean {
  return extensionsOf(der).some(
    ({ id, critical }) => id === NAME_CONSTRAINTS || (critical && !UNDERSTOOD.includes(id)),
  );
}

export function isStronglySigned(der: Uint8Array): boolean {
  return STRONG_SIGNATURE.test(oidOf(children(children(decode(der))[1])[0]) ?? '');
}

export function offer(der: Uint8Array): OfferedCertificate {
  const encoded = Buffer.from(der).toString('base64');
  return { certificate: summarise(der), encoded, canSign: maySignDocuments(der), canIssue: mayIssue(der) };
}
