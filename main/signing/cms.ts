import { sign, verify, X509Certificate } from 'node:crypto';
import * as asn1 from 'asn1js';
import { isSupportedKey, sha256, summarise } from './certificate.ts';
import * as der from './der.ts';
import { ownCertificate, type KeyPair, type Signatory } from './signer.ts';

// Detached CAdES signatures (RFC 5652, RFC 5035). Most of a CMS structure is not covered by its own signature, so it is
// read by writing it again from the covered parts and comparing: no byte of it can change unnoticed.

export const MAX_CHAIN = 8;
const MAX_BYTES = 64 * 1024;

interface Parts {
  chain: Uint8Array[];
  attributes: der.Node[];
  algorithm: der.Node;
  signature: Uint8Array;
}

export interface CheckedSignature extends Omit<Signatory, 'signedAt'> {
  /** Absent in a PDF signature, which keeps its time in the document. */
  signedAt?: string;
}

/** DER puts the members of a set in the order of their bytes. */
function inSetOrder(members: Uint8Array[]): der.Node[] {
  return members.toSorted(Buffer.compare).map(der.verbatim);
}

function issuerAndSerial(certificate: Uint8Array): [issuer: der.Node, serialNumber: der.Node] {
  const [serialNumber, , issuer] = der.certificateFields(certificate);
  return [der.verbatim(der.sourceOf(issuer)), der.verbatim(der.sourceOf(serialNumber))];
}

function signedAttributes(digest: Uint8Array, chain: Uint8Array[], signedAt?: Date): der.Node[] {
  const attribute = (type: string, value: der.Node): Buffer => der.encode(der.sequence(der.oid(type), der.set(value)));
  // Naming the whole chain, and not only the signer's certificate, brings it all under the signature.
  const references = chain.map((certificate) => {
    const [issuer, serialNumber] = issuerAndSerial(certificate);
    return der.sequence(
      der.octets(sha256(certificate)),
      der.sequence(der.sequence(der.tagged(4, issuer)), serialNumber),
    );
  });
  return inSetOrder([
    attribute(der.OID.contentType, der.oid(der.OID.data)),
    attribute(der.OID.messageDigest, der.octets(digest)),
    attribute(der.OID.signingCertificateV2, der.sequence(der.sequence(...references))),
    ...(signedAt ? [attribute(der.OID.signingTime, der.time(signedAt))] : []),
  ]);
}

function assemble({ chain, attributes, algorithm, signature }: Parts): Buffer {
  const digestAlgorithm = der.sequence(der.oid(der.OID.sha256));
  const signerInfo = der.sequence(
    der.integer(1),
    der.sequence(...issuerAndSerial(ownCertificate({ chain }))),
    digestAlgorithm,
    der.tagged(0, ...attributes),
    algorithm,
    der.octets(signature),
  );
  const signedData = der.sequence(
    der.integer(1),
    der.set(digestAlgorithm),
    der.sequence(der.oid(der.OID.data)),
    der.tagged(0, ...inSetOrder(chain)),
    der.set(signerInfo),
  );
  return der.encode(der.sequence(der.oid(der.OID.signedData), der.tagged(0, signedData)));
}

/** PAdES forbids a signing time here, so only a signature that stands alone is given one. */
export function signDigest(digest: Uint8Array, { privateKey, chain }: KeyPair, signedAt?: Date): Buffer {
  const attributes = signedAttributes(digest, chain, signedAt);
  const signature = sign('sha256', der.encode(der.set(...attributes)), privateKey);
  return assemble({ chain, attributes, algorithm: der.signatureAlgorithm(privateKey), signature });
}

function check(digest: Uint8Array, cms: Uint8Array): CheckedSignature | undefined {
  const [, wrapper] = der.children(der.decode(cms));
  const [, , , certificates, signerInfos] = der.children(der.children(wrapper)[0]);
  const [, , , attributeSet, , signatureValue] = der.children(der.children(signerInfos)[0]);
  const attribute = (type: string): der.Node | undefined => {
    const found = der.children(attributeSet).find((each) => der.oidOf(der.children(each)[0]) === type);
    return der.children(der.children(found)[1])[0];
  };

  const enclosed = der.children(certificates).map(der.sourceOf);
  const references = der.children(der.children(attribute(der.OID.signingCertificateV2))[0]);
  if (enclosed.length > MAX_CHAIN || references.length > MAX_CHAIN) return undefined;
  const chain = references.flatMap(
    (reference) => enclosed.find((each) => sha256(each).equals(der.octetsOf(der.children(reference)[0]))) ?? [],
  );
  const claimedTime = attribute(der.OID.signingTime);
  const signedAt = claimedTime instanceof asn1.UTCTime ? claimedTime.toDate() : undefined;

  const { publicKey } = new X509Certificate(ownCertificate({ chain }));
  const attributes = signedAttributes(digest, chain, signedAt);
  const signature = der.octetsOf(signatureValue);
  // RFC 5754 has readers accept RSA's identifier without its empty parameters too.
  const algorithms = [der.signatureAlgorithm(publicKey)];
  if (publicKey.asymmetricKeyType === 'rsa') algorithms.push(der.sequence(der.oid(der.OID.sha256WithRsa)));
  const sound =
    isSupportedKey(publicKey) &&
    algorithms.some((algorithm) => assemble({ chain, attributes, algorithm, signature }).equals(cms)) &&
    verify('sha256', der.encode(der.set(...attributes)), publicKey, signature);
  const [certificate] = chain.map(summarise);
  return sound && certificate ? { certificate, chain, signedAt: signedAt?.toISOString() } : undefined;
}

/** Undefined unless `cms` is exactly a sound signature of that digest. */
export function checkSignature(digest: Uint8Array, cms: Uint8Array): CheckedSignature | undefined {
  try {
    return cms.length <= MAX_BYTES ? check(digest, cms) : undefined;
  } catch {
    // Untrusted bytes fail to parse in too many ways to list, and each means the same.
    return undefined;
  }
}
