import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { z } from 'zod';
import { localTimestamp } from '../../shared/formats/date.ts';
import type { Trust, TrustEntry, TrustRole } from '../../shared/signing/api.ts';
import { isValidAt, keyIdOf, summarise } from './certificate.ts';
import { ownCertificates } from './keys/key-file.ts';
import { ownCertificate, type Signatory } from './signer.ts';
import { readStored, storedCertificate, writeStored, type StoredFormat } from './stored-json.ts';
import { withUses } from './trust/certificate-uses.ts';
import { findAuthority } from './trust/chain.ts';

const entrySchema = z.object({
  certificate: storedCertificate,
  role: z.enum(['signer', 'authority']),
  addedAt: z.string(),
  withdrawnAt: z.string().optional(),
});
type Entry = z.output<typeof entrySchema>;

const TRUST_FORMAT: StoredFormat<{ entries: Entry[] }> = {
  name: 'trust-list',
  version: 1,
  schema: z.object({ entries: z.array(entrySchema) }),
  damaged: (path) => ({
    ru: `Список доверия «${path}» повреждён. Перенесите этот файл в другую папку, затем заново добавьте сертификаты и повторите отзывы доверия.`,
    en: `The trust list “${path}” is damaged. Move that file to another folder, then add the certificates and repeat the withdrawals.`,
  }),
};

/** Undefined for a kind of key that cannot be read, such as one that a stranger put into a signature's chain. */
function readableKeyId(certificate: Uint8Array): string | undefined {
  try {
    return keyIdOf(certificate);
  } catch {
    return undefined;
  }
}

function describe({ certificate, ...entry }: Entry): TrustEntry {
  return { ...withUses(certificate), ...entry };
}

/** Whose signatures count on this installation. No received file ever writes it; only a restore on a new PC does. */
export class TrustList {
  readonly #dataFolder: string;
  readonly #path: string;

  constructor(dataFolder: string) {
    this.#dataFolder = dataFolder;
    this.#path = join(dataFolder, 'trust.json');
  }

  entries(): TrustEntry[] {
    return this.#read().map(describe);
  }

  /** The listed certificates, and this installation's own, whose fingerprints start so. */
  find(start: string): Uint8Array[] {
    const known = [...this.#read().map(({ certificate }) => certificate), ...ownCertificates(this.#dataFolder)];
    return [...new Map(known.map((each) => [summarise(each).fingerprint, each]))]
      .filter(([fingerprint]) => fingerprint.startsWith(start))
      .map(([, each]) => each);
  }

  /** Adding a withdrawn certificate again restores trust in its key. */
  add(certificate: Uint8Array, role: TrustRole): TrustEntry {
    const keyId = keyIdOf(certificate);
    const others = this.#read().filter((entry) => !entry.withdrawnAt || keyIdOf(entry.certificate) !== keyId);
    return this.#write(others, { certificate, role, addedAt: localTimestamp() });
  }

  /** The certificate stays listed as withdrawn, even if it never was listed, so that no authority can vouch for it. */
  withdraw(certificate: Uint8Array): TrustEntry {
    const now = localTimestamp();
    const keyId = keyIdOf(certificate);
    const entries = this.#read().map((entry) =>
      keyIdOf(entry.certificate) === keyId ? { withdrawnAt: now, ...entry } : entry,
    );
    const listed = entries.find((entry) => Buffer.compare(entry.certificate, certificate) === 0);
    return this.#write(entries, listed ?? { certificate, role: 'signer', addedAt: now, withdrawnAt: now });
  }

  /** For a backup. Throws if the list is damaged. */
  copy(): Buffer {
    return Buffer.from(JSON.stringify(TRUST_FORMAT.schema.encode({ entries: this.#read() })));
  }

  /**
   * The entries of a `copy` that this list does not agree with. Where it `takes` them, those for keys that it knows
   * nothing of are added. Undefined if the copy is damaged.
   */
  compare(copy: unknown, takes: boolean): { taken: TrustEntry[]; lacking: TrustEntry[] } | undefined {
    const theirs = TRUST_FORMAT.schema.safeParse(copy).data?.entries;
    if (!theirs?.every(({ certificate }) => readableKeyId(certificate))) return undefined;
    const ours = this.#read();
    const ofSameKey = (entry: Entry): Entry[] =>
      ours.filter(({ certificate }) => keyIdOf(certificate) === keyIdOf(entry.certificate));
    const differing = theirs.filter((entry) => !ofSameKey(entry).some((own) => own.withdrawnAt || !entry.withdrawnAt));
    const taken = differing.filter((entry) => takes && ofSameKey(entry).length === 0);
    if (taken.length > 0) writeStored(this.#path, TRUST_FORMAT, { entries: [...ours, ...taken] });
    return { taken: taken.map(describe), lacking: differing.filter((entry) => !taken.includes(entry)).map(describe) };
  }

  exists(): boolean {
    return existsSync(this.#path);
  }

  isTrusted(signatory: Pick<Signatory, 'chain' | 'signedAt'>): boolean {
    return this.judge(signatory).trusted;
  }

  /** Dates are judged at the time of signing, so a signature outlives its key. A withdrawal holds for all time. */
  judge(signatory: Pick<Signatory, 'chain' | 'signedAt'>): Trust {
    const entries = this.#read();
    const signer = ownCertificate(signatory);
    const moment = new Date(signatory.signedAt);
    // By key, so that another certificate for a withdrawn key is no way round.
    const withdrawnKeys = new Set(entries.filter((each) => each.withdrawnAt).map((each) => keyIdOf(each.certificate)));
    const stands = (certificate: Uint8Array): boolean => !withdrawnKeys.has(readableKeyId(certificate) ?? '');
    const isSigner = (certificate: Uint8Array): boolean => Buffer.compare(certificate, signer) === 0;

    if (!stands(signer)) return { trusted: false, basis: 'withdrawn' };
    if (!isValidAt(summarise(signer), moment)) return { trusted: false, basis: 'out-of-date' };
    if (ownCertificates(this.#dataFolder).some(isSigner)) return { trusted: true, basis: 'own' };
    if (entries.some(({ certificate }) => isSigner(certificate))) return { trusted: true, basis: 'listed' };

    const links = signatory.chain.slice(1);
    const authorities = entries.filter(({ role }) => role === 'authority').map(({ certificate }) => certificate);
    if (!findAuthority({ signer, links, authorities, moment })) return { trusted: false, basis: 'unknown' };
    const authority = findAuthority({
      signer,
      links: links.filter(stands),
      authorities: authorities.filter(stands),
      moment,
    });
    if (!authority) return { trusted: false, basis: 'withdrawn' };
    return { trusted: true, basis: 'authority', authority: summarise(authority).name };
  }

  #read(): Entry[] {
    return readStored(this.#path, TRUST_FORMAT)?.entries ?? [];
  }

  #write(entries: Entry[], changed: Entry): TrustEntry {
    const others = entries.filter(({ certificate }) => Buffer.compare(certificate, changed.certificate) !== 0);
    writeStored(this.#path, TRUST_FORMAT, { entries: [...others, changed] });
    return describe(changed);
  }
}
