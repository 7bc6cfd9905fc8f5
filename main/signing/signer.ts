import type { KeyObject } from 'node:crypto';
import type { CertificateSummary } from '../../shared/signing/certificate.ts';

export interface KeyPair {
  privateKey: KeyObject;
  /** DER certificates: the key's own first, then its issuers. */
  chain: Uint8Array[];
}

/** An unlocked key. It crosses threads by structured clone. */
export interface Signer extends KeyPair {
  certificate: CertificateSummary;
}

/** Who made a signature that has been found sound. Whether to trust them is for the trust list to say. */
export interface Signatory {
  certificate: CertificateSummary;
  /** DER certificates: the signer's own first. */
  chain: Uint8Array[];
  /** ISO 8601, by the signer's own clock. */
  signedAt: string;
}

export function ownCertificate({ chain }: { chain: Uint8Array[] }): Uint8Array {
  const [own] = chain;
  if (!own) throw new Error('A chain has no certificate');
  return own;
}
