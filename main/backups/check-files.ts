import type { ArchiveProblem } from '../../shared/backups/api.ts';
import { draftIdOf } from '../drafts/drafts.ts';
import { WITHDRAWN } from '../tariffs/shelf/installed-editions.ts';
import { draftsIn, editionNameOf, filesIn, isWhole, secondCopiesIn, type Folder } from './carried-files.ts';
import { draftFinding, editionFinding } from './file-findings.ts';

/** Drafts and installed editions that are damaged, or gone with no word of it. */
export function checkFiles(dataFolder: string): ArchiveProblem[] {
  // The copies first: a file is written before its copy, so one that is being saved is no finding.
  const [copies, files] = [secondCopiesIn(dataFolder), filesIn(dataFolder)];
  const deleted = draftsIn(dataFolder).deletedIds();
  const damaged = (folder: Folder): string[] =>
    [...files[folder]].flatMap(([name, content]) => (isWhole(folder, name, content) ? [] : name));
  const missing = (folder: Folder): string[] => [...copies[folder].keys()].filter((name) => !files[folder].has(name));
  const isWanted = (name: string): boolean => editionNameOf(name) === name && !files.tariffs.has(name + WITHDRAWN);
  return [
    ...damaged('tariffs')
      .filter(isWanted)
      .map((name) => editionFinding('edition-damaged', name)),
    ...missing('tariffs')
      .filter(isWanted)
      .map((name) => editionFinding('edition-missing', name)),
    ...damaged('drafts').map((name) => draftFinding('draft-damaged', name)),
    ...missing('drafts')
      .filter((name) => !deleted.has(draftIdOf(name)))
      .map((name) => draftFinding('draft-missing', name)),
  ];
}
