import { copyFileSync, existsSync, linkSync } from 'node:fs';
import { SIDE_FILES, type ArchiveFile } from '../archive/archive-file.ts';
import { newBackupPath } from '../archive/backup-folder.ts';
import { Connection } from '../archive/database.ts';
import { updateLedger } from '../archive/ledger.ts';
import { dropSpareCopies, listSpareCopies } from '../archive/spare-copies.ts';
import { moveFile, removeFile } from '../storage/busy-file.ts';
import { discard, makeFolder, putInPlace, temporaryBeside } from '../storage/write-file.ts';
import { unlessDamaged } from './check.ts';
import { holdsSheet } from './rescue.ts';

/** A link needs no space, which matters on a full disk; FAT and some network drives have none. */
function keepAs(path: string, kept: string): void {
  try {
    linkSync(path, kept);
  } catch {
    const temporary = temporaryBeside(kept);
    try {
      copyFileSync(path, temporary);
      putInPlace(temporary, kept);
    } finally {
      discard(temporary);
    }
  }
}

/** At every moment the archive's name stands for one whole file, old or new. Returns where the old one is kept. */
export function swapIn(live: ArchiveFile, stage: ArchiveFile, damaged: boolean): string | undefined {
  const { database, backups, ledger } = live.paths;
  return live.alone(() => {
    const kept = newBackupPath(live.paths, damaged ? 'damaged' : 'before-restore');
    const existed = live.exists();
    const sideFiles = (): string[] => SIDE_FILES.filter((suffix) => existsSync(database + suffix));
    // Opening it undoes a write that a killed process left half done.
    if (existed && sideFiles().length > 0) unlessDamaged(() => new Connection(database).use((db) => db.version()));
    makeFolder(backups);
    if (existed) keepAs(database, kept);
    for (const suffix of sideFiles()) moveFile(database + suffix, kept + suffix);
    // The kept archive has these quotes, and a check would otherwise miss them in the restored one.
    if (!damaged) dropSpareCopies(listSpareCopies(live.paths).filter(({ sheet }) => !holdsSheet(stage, sheet)));
    removeFile(ledger);
    putInPlace(stage.paths.database, database);
    new Connection(database).use((db) => updateLedger(db, live.paths));
    return existed ? kept : undefined;
  });
}
