import { z } from 'zod';
import { answers, fileRefSchema, noInput, type FileRef } from '../api/method.ts';
import type { CertificateSummary } from './certificate.ts';
import { MAX_PASSPHRASE } from './limits.ts';

export interface PresentKey {
  state: 'locked' | 'unlocked';
  certificate: CertificateSummary;
  /** `soon` in the last 30 days. */
  expiry: 'far' | 'soon' | 'past';
  daysLeft: number;
  /** The keys that it replaced, newest first. */
  former: CertificateSummary[];
}

export type KeyStatus = { state: 'missing' } | PresentKey;

/** An authority also vouches for every certificate that it has issued. */
export type TrustRole = 'signer' | 'authority';

/** A certificate that the user may trust or withdraw. */
export interface CertificateWithUses {
  certificate: CertificateSummary;
  /** Its DER in Base64. */
  encoded: string;
  canSign: boolean;
  canIssue: boolean;
}

export interface TrustEntry extends CertificateWithUses {
  role: TrustRole;
  addedAt: string;
  withdrawnAt?: string;
}

/** `out-of-date`: the certificate was not valid at the time that the signature states. */
export type Trust =
  | { trusted: true; basis: 'own' | 'listed' }
  | { trusted: true; basis: 'authority'; authority: string }
  | { trusted: false; basis: 'unknown' | 'withdrawn' | 'out-of-date' };

const passphrase = z.string().max(MAX_PASSPHRASE);
const encoded = z.base64().max(100_000);
const replace = z.boolean().default(false);

export const signingMethods = {
  'signing.key': answers<KeyStatus>()(noInput),
  /** Leaves the new key unlocked. Fails with code `key-exists` unless asked to replace. */
  'signing.createKey': answers<KeyStatus>()(z.strictObject({ name: z.string().max(1000), passphrase, replace })),
  /** `password` opens the P12 file; the key is then stored under `passphrase`. */
  'signing.importKey': answers<KeyStatus>()(
    z.strictObject({ file: fileRefSchema, password: passphrase, passphrase, replace }),
  ),
  'signing.unlock': answers<KeyStatus>()(z.strictObject({ passphrase })),
  'signing.lock': answers<KeyStatus>()(noInput),
  'signing.changePassphrase': answers<null>()(z.strictObject({ passphrase, newPassphrase: passphrase })),
  'signing.exportCertificate': answers<FileRef>()(noInput),
  /** Has the program in the saved settings sign a trial file. */
  'signing.tryExternalSigner': answers<null>()(noInput),

  'signing.trustList': answers<TrustEntry[]>()(noInput),
  /** Reads a certificate file and trusts nothing. */
  'signing.readCertificates': answers<CertificateWithUses[]>()(z.strictObject({ file: fileRefSchema })),
  'signing.trust': answers<TrustEntry>()(z.strictObject({ encoded, role: z.enum(['signer', 'authority']) })),
  'signing.withdrawTrust': answers<TrustEntry>()(z.strictObject({ encoded })),
};
