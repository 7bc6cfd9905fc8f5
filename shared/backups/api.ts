import { z } from 'zod';
import { answers, fileRefSchema, noInput, type FileRef } from '../api/method.ts';
import type { Job } from '../jobs/api.ts';
import type { Text } from '../wording/text.ts';
import type { Failure } from '../wording/user-error.ts';

/** Something damaged, in conflict or left out. */
export interface ArchiveProblem {
  /** Stable, for programs. */
  code: string;
  /** The quote concerned, if there is one. */
  number?: string;
  text: Text;
}

export interface CheckReport {
  quotes: number;
  /** The length of the audit trail, and the hash that stands for all of it. */
  entries: number;
  head: string;
  problems: ArchiveProblem[];
}

export interface BackupReport {
  quotes: number;
  drafts: number;
  editions: number;
}

/** `quotes` are those in the archive now; `drafts` and `editions`, those that this PC lacked. */
export interface RestoreReport extends BackupReport {
  /** Quotes that were not in the backup, and were saved from a damaged archive or its copies. */
  rescued: number;
  /** Quotes, answers, outcomes, drafts and editions of which no whole copy was found. */
  lost: ArchiveProblem[];
  /** Which editions and settings came back, and what is still to be set by hand. */
  remarks: ArchiveProblem[];
  /** Where the replaced archive now is, and which of its quotes the restored one lacks. */
  replaced: { name: string; path: string; quotesLeftThere: number; numbers: string[] } | null;
}

export interface MergeReport {
  added: number;
  /** Already in this archive. */
  known: number;
  answers: number;
  outcomes: number;
  /** Both sides were kept. */
  conflicts: ArchiveProblem[];
  leftOut: ArchiveProblem[];
}

export type BackupKind = 'automatic' | 'before-upgrade' | 'before-restore' | 'damaged';

/** A file in this PC's own backups folder. */
export interface KeptBackup {
  name: string;
  kind: BackupKind;
  madeAt: string;
  bytes: number;
}

export interface BackupStatus {
  folder: string;
  /** Why the archive cannot be opened, or why the last automatic backup failed. */
  failure: Failure | null;
  /** Newest first. */
  backups: KeptBackup[];
}

const source = z.union([z.strictObject({ file: fileRefSchema }), z.strictObject({ kept: z.string().max(100) })]);
export type BackupSource = z.infer<typeof source>;

export const backupMethods = {
  'care.status': answers<BackupStatus>()(noInput),
  'care.check': answers<Job<CheckReport>>()(noInput),
  'care.backup': answers<Job<BackupReport & { file: FileRef }>>()(noInput),
  'care.restore': answers<Job<RestoreReport>>()(z.strictObject({ source })),
  /** Rebuilds a damaged or missing archive, draft or edition from what is whole in it and in this PC's own copies. */
  'care.repair': answers<Job<RestoreReport>>()(noInput),
  /** A damaged backup fails with code `backup-damaged`, unless `salvage` asks for whatever is whole in it. */
  'care.merge': answers<Job<MergeReport>>()(z.strictObject({ source, salvage: z.boolean().default(false) })),
};
