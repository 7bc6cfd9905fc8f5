import { join } from 'node:path';

export interface ArchivePaths {
  folder: string;
  database: string;
  gate: string;
  drafts: string;
  backups: string;
  spareCopies: string;
  ledger: string;
}

export function archivePaths(folder: string): ArchivePaths {
  return {
    folder,
    database: join(folder, 'archive.sqlite'),
    gate: join(folder, 'archive.lock'),
    drafts: join(folder, 'drafts'),
    backups: join(folder, 'backups'),
    spareCopies: join(folder, 'backups', 'recent'),
    ledger: join(folder, 'backups', 'ledger.txt'),
  };
}
