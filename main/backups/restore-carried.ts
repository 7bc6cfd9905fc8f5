import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { orUndefined } from '../../shared/wording/user-error.ts';
import type { ArchiveFile } from '../archive/archive-file.ts';
import { Connection } from '../archive/database.ts';
import { draftIdOf } from '../drafts/drafts.ts';
import { EDITION_FILE } from '../tariffs/shelf/installed-editions.ts';
import { carriedIn, draftsIn, filesIn, secondCopiesIn, type Carried, type Files } from './carried-files.ts';
import { restoreSettings } from './carried-settings.ts';
import { hasOwnSchema, unlessDamaged } from './check.ts';
import { originOf, predatesDeletions, type Origin } from './replacing.ts';
import { countQuotes } from './rescue.ts';
import { restoreFiles, type FilesReport } from './restore-files.ts';
import { automaticBackups } from './rotation.ts';

// Which copies a restore and a repair take drafts and editions from, and how each tells a loss from a deletion.

/** What the newest automatic backup that can be read carries. */
function newestCarried(live: ArchiveFile): (Carried & Origin) | undefined {
  for (const { path } of automaticBackups(live.paths)) {
    const carried = unlessDamaged(() =>
      new Connection(path, { readonly: true }).use(
        (db) => hasOwnSchema(db, 'tables') && { ...carriedIn(db), ...originOf(db) },
      ),
    );
    if (carried) return carried;
  }
  return undefined;
}

/** Takes a backup's word for which drafts are deleted. Where it is older than such lists, absence is the word. */
function noteDeletions(carried: Carried, dataFolder: string, absentWereDeleted: boolean): void {
  const [drafts, own, copies] = [draftsIn(dataFolder), filesIn(dataFolder).drafts, secondCopiesIn(dataFolder).drafts];
  const isAbsent = (name: string): boolean => !own.has(name) && !copies.has(name);
  const absent = absentWereDeleted && existsSync(join(dataFolder, 'drafts')) ? [...carried.drafts.keys()] : [];
  const known = drafts.deletedIds();
  const ids = [...carried.deletedDrafts, ...absent.filter(isAbsent).map(draftIdOf)];
  drafts.noteDeleted(ids.filter((id) => !known.has(id)));
}

export function restoreCarried(live: ArchiveFile, stage: ArchiveFile, origin: Origin, damaged: boolean): FilesReport {
  const dataFolder = live.paths.folder;
  const [carried, copies] = [stage.read(carriedIn), secondCopiesIn(dataFolder)];
  const own: Files[] = [copies, ...(damaged ? [newestCarried(live) ?? copies] : [])];
  noteDeletions(carried, dataFolder, orUndefined(() => live.read((db) => predatesDeletions(origin, db))) === true);

  const installed = `SELECT 1 FROM audit WHERE action = 'edition-installed' AND instr(subject, ?)`;
  const hadIt = (name: string): boolean =>
    own.some(({ tariffs }) => tariffs.has(name)) ||
    orUndefined(() => live.read((db) => db.get(installed, ` ${EDITION_FILE.exec(name)?.[3]}`))) !== undefined;
  // An archive and a whole folder that go together were lost, not put away.
  const isLoss = damaged && !existsSync(join(dataFolder, 'tariffs'));
  const files = restoreFiles({ dataFolder, sources: [copies, carried], wasTakenOut: (name) => !isLoss && hadIt(name) });

  const isNewPc = !damaged && countQuotes(live) === 0;
  const settings = stage.read((db) => restoreSettings(db, carried, dataFolder, isNewPc));
  return { ...files, remarks: [...files.remarks, ...settings] };
}

export function repairFiles(live: ArchiveFile): FilesReport {
  const dataFolder = live.paths.folder;
  const carried = newestCarried(live);
  if (carried) noteDeletions(carried, dataFolder, carried.format === 1);
  // One file that is gone from its folder may have been deleted on purpose, and no price is changed on a guess.
  const folderStands = existsSync(join(dataFolder, 'tariffs'));
  const sources = [secondCopiesIn(dataFolder), ...(carried ? [carried] : [])];
  const { lost, remarks, ...counts } = restoreFiles({ dataFolder, sources, wasTakenOut: () => folderStands });
  const isOpen = ({ code }: { code: string }): boolean => code === 'edition-taken-out';
  return { ...counts, lost: [...lost, ...remarks.filter(isOpen)], remarks: remarks.filter((each) => !isOpen(each)) };
}
