import { z } from 'zod';
import type { CertificateSummary } from '../quote.ts';
import { MAX_PASSPHRASE } from '../signing-limits.ts';
import { answers, fileRefSchema, noInput, type FileRef } from './method.ts';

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

export interface TrustEntry {
  certificate: CertificateSummary;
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
};
