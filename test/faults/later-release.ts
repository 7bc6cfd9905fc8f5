import { ArchiveFile } from '../../main/archive/archive-file.ts';
import { MIGRATIONS } from '../../main/archive/migrations.ts';

/** This release's migrations, and two such as a later one might add: they rewrite many pages. */
export const LATER_MIGRATIONS = [
  ...MIGRATIONS,
  `CREATE TABLE sheet_copies AS SELECT hash, bytes FROM files; ALTER TABLE listing ADD COLUMN note TEXT`,
  `UPDATE listing SET note = number; CREATE TABLE record_copies AS SELECT record FROM quotes`,
];

// Run as a program, it opens the archive in the folder named, as that release would.
if (import.meta.main) new ArchiveFile(process.argv[2]!, LATER_MIGRATIONS).read(() => undefined);
