import { sha256 } from './certificate.ts';
import { checkSignature, signDigest } from './cms.ts';
import type { Signatory, Signer } from './signer.ts';

/** A CAdES signature in DER, which `openssl cms -verify` reads. */
export function signDetached(bytes: Uint8Array, signer: Signer): Uint8Array {
  return signDigest(sha256(bytes), signer, new Date());
}

/** Who signed these very bytes; undefined if the signature is damaged or is for other bytes. Never throws. */
export function verifyDetached(bytes: Uint8Array, signature: Uint8Array): Signatory | undefined {
  const checked = checkSignature(sha256(bytes), signature);
  return checked?.signedAt === undefined ? undefined : { ...checked, signedAt: checked.signedAt };
}
