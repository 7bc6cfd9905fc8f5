import type { ArchiveFile } from '../archive/archive-file.ts';
import { Connection } from '../archive/database.ts';
import type { LedgerEntry } from '../archive/ledger.ts';
import { findRecordRow, readWholeRecord, type RecordRow, type WholeRecord } from '../archive/records.ts';
import { hasOwnSchema, unlessDamaged } from './check.ts';
import { SEALED_ENTRIES } from './losses.ts';

/** One document that a merge may take. Without a record, it is known to have been there but cannot be read. */
export interface FoundRecord {
  number: string;
  record?: WholeRecord;
}

// A scan stops at the first broken page, so each list that names quotes is read from both ends.
const NUMBER_LISTS = [
  'SELECT number FROM quotes NOT INDEXED ORDER BY id',
  'SELECT number FROM quotes ORDER BY number',
  'SELECT number FROM listing NOT INDEXED ORDER BY id',
  'SELECT subject FROM audit WHERE digest IS NOT NULL ORDER BY id',
].flatMap((sql) => [sql, `${sql} DESC`]);

function knownNumbers(db: Connection): Set<string> {
  const numbers = new Set<string>();
  for (const sql of NUMBER_LISTS) {
    unlessDamaged(() => {
      for (const number of db.sqlite.prepare(sql).pluck().iterate()) numbers.add(String(number));
    });
  }
  return numbers;
}

function reachRow(db: Connection, number: string): RecordRow | undefined {
  const byListing = 'SELECT * FROM quotes WHERE id = (SELECT id FROM listing WHERE number = ?)';
  return unlessDamaged(() => findRecordRow(db, number)) ?? unlessDamaged(() => db.get<RecordRow>(byListing, number));
}

/** Undefined if not even its tables can be made out. */
function openRemains(stage: ArchiveFile): Connection | undefined {
  const db = new Connection(stage.paths.database);
  try {
    // Only with this does SQLite read a file that is shorter than its header says.
    db.sqlite.unsafeMode().exec('PRAGMA writable_schema = ON');
    if (unlessDamaged(() => hasOwnSchema(db, 'tables'))) return db;
  } catch (error) {
    db.close();
    throw error;
  }
  return void db.close();
}

/** Every document that can still be found in a scratch copy of an archive, however damaged. */
export function* recordsFoundIn(stage: ArchiveFile): Generator<FoundRecord> {
  const db = openRemains(stage);
  if (!db) return;
  try {
    for (const number of knownNumbers(db)) {
      const row = reachRow(db, number);
      yield { number, record: row && unlessDamaged(() => readWholeRecord(db, row, unlessDamaged)) };
    }
  } finally {
    db.close();
  }
}

/** As much of its audit trail as can be read from either end. */
export function trailFoundIn(stage: ArchiveFile): LedgerEntry[] {
  const entries: LedgerEntry[] = [];
  openRemains(stage)?.use((db) => {
    for (const sql of [SEALED_ENTRIES, `${SEALED_ENTRIES} DESC`]) {
      unlessDamaged(() => {
        for (const entry of db.sqlite.prepare<[], LedgerEntry>(sql).iterate()) entries.push(entry);
      });
    }
  });
  return entries;
}
