import type { KeyObject } from 'node:crypto';
import * as asn1 from 'asn1js';

// Shorthands over asn1js for the few structures that are written here: certificates and CMS signatures.

export type Node = asn1.BaseBlock;

export const OID = {
  sha256: '2.16.840.1.101.3.4.2.1',
  sha256WithRsa: '1.2.840.113549.1.1.11',
  rsaPss: '1.2.840.113549.1.1.10',
  ecdsaWithSha256: '1.2.840.10045.4.3.2',
  data: '1.2.840.113549.1.7.1',
  signedData: '1.2.840.113549.1.7.2',
  contentType: '1.2.840.113549.1.9.3',
  messageDigest: '1.2.840.113549.1.9.4',
  signingTime: '1.2.840.113549.1.9.5',
  signingCertificateV2: '1.2.840.113549.1.9.16.2.47',
  commonName: '2.5.4.3',
  subjectKeyIdentifier: '2.5.29.14',
  keyUsage: '2.5.29.15',
  basicConstraints: '2.5.29.19',
} as const;

export const sequence = (...value: Node[]): Node => new asn1.Sequence({ value });
export const set = (...value: Node[]): Node => new asn1.Set({ value });
export const oid = (value: string): Node => new asn1.ObjectIdentifier({ value });
export const integer = (value: number): Node => new asn1.Integer({ value });
export const octets = (valueHex: Uint8Array): Node => new asn1.OctetString({ valueHex });
export const encode = (node: Node): Buffer => Buffer.from(node.toBER());

export function tagged(tagNumber: number, ...value: Node[]): Node {
  return new asn1.Constructed({ idBlock: { tagClass: 3, tagNumber }, value });
}

/** Bytes that are already encoded and must not be encoded again. */
export function verbatim(bytes: Uint8Array): Node {
  const node = new asn1.Primitive();
  node.toBER = (_sizeOnly, writer) => {
    const { buffer } = Uint8Array.from(bytes);
    writer?.write(buffer);
    return buffer;
  };
  return node;
}

/** RFC 5280: two digits for the year until 2049, four after. */
export function time(moment: Date): Node {
  const valueDate = new Date(Math.floor(moment.getTime() / 1000) * 1000);
  return moment.getUTCFullYear() < 2050 ? new asn1.UTCTime({ valueDate }) : new asn1.GeneralizedTime({ valueDate });
}

export function signatureAlgorithm(key: KeyObject): Node {
  return key.asymmetricKeyType === 'rsa'
    ? sequence(oid(OID.sha256WithRsa), new asn1.Null())
    : sequence(oid(OID.ecdsaWithSha256));
}

/** Reads the first value in the bytes; throws if there is none. */
export function decode(bytes: Uint8Array): Node {
  const { offset, result } = asn1.fromBER(bytes);
  if (offset === -1) throw new Error('Not ASN.1');
  return result;
}

export function children(node: Node | undefined): Node[] {
  return node instanceof asn1.Constructed ? node.valueBlock.value : [];
}

/** The bytes that a decoded node was read from. */
export function sourceOf(node: Node | undefined): Buffer {
  return Buffer.from(node?.valueBeforeDecodeView ?? []);
}

export function octetsOf(node: Node | undefined): Buffer {
  return Buffer.from(node instanceof asn1.OctetString ? node.valueBlock.valueHexView : []);
}

export function oidOf(node: Node | undefined): string | undefined {
  return node instanceof asn1.ObjectIdentifier ? node.getValue() : undefined;
}

/** A certificate's signed fields, from the serial number on. */
export function certificateFields(certificate: Uint8Array): Node[] {
  const fields = children(children(decode(certificate))[0]);
  // The version comes first, unless it is 1.
  return fields.slice(fields[0] instanceof asn1.Integer ? 0 : 1);
}
