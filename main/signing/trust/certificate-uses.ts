import { X509Certificate } from 'node:crypto';
import { BitString } from 'asn1js';
import { Certificate, type BasicConstraints, type Extension } from 'pkijs';
import type { CertificateWithUses } from '../../../shared/signing/api.ts';
import { summarise } from '../certificate.ts';
import { OID } from '../der.ts';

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

const SIGNATURE_OR_NON_REPUDIATION = 0b1100_0000;
const CERTIFICATE_SIGNING = 0b0000_0100;

const parse = (der: Uint8Array): Certificate => Certificate.fromBER(Uint8Array.from(der));

function extensionOf(der: Uint8Array, id: string): Extension | undefined {
  return parse(der).extensions?.find(({ extnID }) => extnID === id);
}

/** An extension that is present but unreadable allows nothing. */
function allowsUsage(der: Uint8Array, bits: number): boolean {
  const extension = extensionOf(der, OID.keyUsage);
  if (!extension) return true;
  const usage: unknown = extension.parsedValue;
  return usage instanceof BitString && ((usage.valueBlock.valueHexView[0] ?? 0) & bits) !== 0;
}

export function maySignDocuments(der: Uint8Array): boolean {
  const purposes = new X509Certificate(der).keyUsage as string[] | undefined;
  const fitPurpose = purposes?.some((purpose) => SIGNING_PURPOSES.includes(purpose)) ?? true;
  return fitPurpose && allowsUsage(der, SIGNATURE_OR_NON_REPUDIATION);
}

/** Whether it may issue certificates, with so many further authorities between it and the signer. */
export function mayIssue(der: Uint8Array, authoritiesBelow = 0): boolean {
  const constraints = extensionOf(der, OID.basicConstraints)?.parsedValue as BasicConstraints | undefined;
  const { cA = false, pathLenConstraint: limit = Infinity } = constraints ?? {};
  const pathLength = typeof limit === 'number' ? limit : limit.valueBlock.valueDec;
  return cA && authoritiesBelow <= pathLength && allowsUsage(der, CERTIFICATE_SIGNING);
}

export function setsUncheckedConditions(der: Uint8Array): boolean {
  const { extensions = [] } = parse(der);
  return extensions.some(
    ({ extnID, critical }) => extnID === NAME_CONSTRAINTS || (critical && !UNDERSTOOD.includes(extnID)),
  );
}

export function withUses(der: Uint8Array): CertificateWithUses {
  const encoded = Buffer.from(der).toString('base64');
  return { certificate: summarise(der), encoded, canSign: maySignDocuments(der), canIssue: mayIssue(der) };
}
