import { join } from 'node:path';
import type { RestoreReport } from '../../shared/backups/api.ts';
import { localTimestamp } from '../../shared/formats/date.ts';
import { orElse } from '../../shared/wording/user-error.ts';
import { draftIdOf, parseDraft } from '../drafts/drafts.ts';
import { makeFolder, writeWhole } from '../storage/write-file.ts';
import { parseEdition, withdrawalOf, withdrawalTime, WITHDRAWN } from '../tariffs/shelf/installed-editions.ts';
import { draftsIn, editionNameOf, filesIn, isWhole, putFile, type Files, type Folder } from './carried-files.ts';
import { draftFinding, draftMended, editionFinding } from './file-findings.ts';

// What the data folder has whole is newer than any copy, and stays. What was deleted or withdrawn does not come back.

export type FilesReport = Pick<RestoreReport, 'drafts' | 'editions' | 'lost' | 'remarks'>;

export const noFiles = (): FilesReport => ({ drafts: 0, editions: 0, lost: [], remarks: [] });

export interface FilesOrder {
  dataFolder: string;
  /** Newest first. */
  sources: Files[];
  /** Whether an edition's file is missing because someone deleted it. */
  wasTakenOut(name: string): boolean;
}

const copiesOf = ({ sources }: FilesOrder, folder: Folder, name: string): Buffer[] =>
  sources.flatMap((source) => source[folder].get(name) ?? []);

const namesAnywhere = ({ sources }: FilesOrder, own: Files, folder: Folder): string[] =>
  [own, ...sources].flatMap((files) => [...files[folder].keys()]);

function setAside(dataFolder: string, name: string, content: Buffer): void {
  const folder = join(dataFolder, 'backups', 'damaged');
  makeFolder(folder);
  writeWhole(join(folder, name), content);
}

function restoreDraft(name: string, own: Buffer | undefined, order: FilesOrder, report: FilesReport): void {
  const savedAt = (copy: Buffer): string => parseDraft(copy)?.savedAt ?? '';
  const [latest] = copiesOf(order, 'drafts', name)
    .filter((copy) => isWhole('drafts', name, copy))
    .sort((a, b) => Number(savedAt(a) < savedAt(b)) - Number(savedAt(a) > savedAt(b)));
  if (own) setAside(order.dataFolder, name, own);
  if (!latest) {
    draftsIn(order.dataFolder).discard(draftIdOf(name));
    return void report.lost.push(draftFinding('draft-lost', name));
  }
  putFile(order.dataFolder, 'drafts', name, latest);
  report.drafts++;
  if (own && savedAt(latest)) report.remarks.push(draftMended(name, savedAt(latest)));
}

/** A withdrawal in a copy, unless the edition has been installed again since. */
function standingWithdrawal(name: string, edition: Buffer | undefined, order: FilesOrder): Buffer | undefined {
  const installedAt = orElse(
    () => (edition ? Date.parse(parseEdition(edition, name).installation.installedAt) : 0),
    () => 0,
  );
  return copiesOf(order, 'tariffs', name + WITHDRAWN).find(
    (copy) => !(Date.parse(withdrawalTime(copy) ?? '') < installedAt),
  );
}

function restoreEdition(name: string, files: Files['tariffs'], order: FilesOrder, report: FilesReport): void {
  const own = files.get(name);
  const copies = copiesOf(order, 'tariffs', name);
  const whole = [...(own ? [own] : []), ...copies].find((copy) => isWhole('tariffs', name, copy));
  const put = (as: string, content: string | Buffer): void => putFile(order.dataFolder, 'tariffs', as, content);

  // The withdrawal is written first, so that the edition never prices in between.
  let withdrawn = files.has(name + WITHDRAWN);
  const withdrawal = withdrawn ? undefined : standingWithdrawal(name, whole, order);
  if (withdrawal) {
    put(name + WITHDRAWN, withdrawal);
    if (own) report.remarks.push(editionFinding('edition-withdrawn', name));
    withdrawn = true;
  } else if (!withdrawn && !own && copies.length > 0 && order.wasTakenOut(name)) {
    put(name + WITHDRAWN, withdrawalOf(localTimestamp()));
    report.remarks.push(editionFinding('edition-taken-out', name));
    withdrawn = true;
  }

  // Even a damaged copy is put back: it stops the product from being priced by older rates.
  const best = whole ?? own ?? copies[0];
  if (best && best !== own) put(name, best);
  if (withdrawn || !best) return;
  if (!whole) return void report.lost.push(editionFinding('edition-lost', name));
  if (whole === own) return;
  report.editions++;
  report.remarks.push(editionFinding('edition-restored', name));
}

export function restoreFiles(order: FilesOrder): FilesReport {
  const report = noFiles();
  const own = filesIn(order.dataFolder);
  const deleted = draftsIn(order.dataFolder).deletedIds();
  for (const name of new Set(namesAnywhere(order, own, 'drafts'))) {
    const held = own.drafts.get(name);
    if (held ? !isWhole('drafts', name, held) : !deleted.has(draftIdOf(name))) restoreDraft(name, held, order, report);
  }
  for (const name of new Set(namesAnywhere(order, own, 'tariffs').map(editionNameOf)))
    restoreEdition(name, own.tariffs, order, report);
  return report;
}
