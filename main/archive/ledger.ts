import { appendFileSync, closeSync, fstatSync, openSync, readFileSync, readSync } from 'node:fs';
import { makeFolder } from '../storage/write-file.ts';
import type { ArchivePaths } from './archive-paths.ts';
import type { AuditEntry } from './audit-trail.ts';
import type { Connection } from './database.ts';

// A line outside the database for each entry of its audit trail. The last line shows when an older archive has been put
// in its place, and the rest name what is lost once the database cannot. It is written after the commit and is not
// flushed, so it may fall behind, but is never ahead.

export type LedgerEntry = Pick<AuditEntry, 'id' | 'hash' | 'action' | 'subject'>;

const TAIL_BYTES = 2048;
const LINE = /^(\d+) ([0-9a-f]{64}) (\S+) (\S*);$/gm;

/** Only an entry that added a record keeps its subject: the others' may be long, and name people. */
const ENTRIES_AFTER = `SELECT id, hash, action, iif(digest IS NULL, '', subject) AS subject FROM audit
  WHERE id > ? ORDER BY id`;

function entriesIn(text: string): LedgerEntry[] {
  return Array.from(text.matchAll(LINE), ([, id, hash = '', action = '', subject = '']) => ({
    id: Number(id),
    hash,
    action,
    subject,
  }));
}

function readTail(path: string): string {
  let file: number | undefined;
  try {
    file = openSync(path, 'r');
    const tail = Buffer.alloc(TAIL_BYTES);
    return tail.toString(
      'utf8',
      0,
      readSync(file, tail, 0, TAIL_BYTES, Math.max(0, fstatSync(file).size - TAIL_BYTES)),
    );
  } catch {
    return '';
  } finally {
    if (file !== undefined) closeSync(file);
  }
}

export function readLedger({ ledger }: ArchivePaths): LedgerEntry[] {
  try {
    return entriesIn(readFileSync(ledger, 'utf8'));
  } catch {
    return [];
  }
}

/** False if this data folder has seen an entry that the database lacks. */
export function agreesWithLedger(db: Connection, { ledger }: ArchivePaths): boolean {
  const last = entriesIn(readTail(ledger)).at(-1);
  return !last || db.value('SELECT hash FROM audit WHERE id = ?', last.id) === last.hash;
}

/** Never fails: the entries are already in the archive. */
export function updateLedger(db: Connection, { backups, ledger }: ArchivePaths): void {
  try {
    const tail = readTail(ledger);
    const lines = db
      .all<LedgerEntry>(ENTRIES_AFTER, entriesIn(tail).at(-1)?.id ?? 0)
      .map(({ id, hash, action, subject }) => `${id} ${hash} ${action} ${subject};\n`);
    if (lines.length === 0) return;
    makeFolder(backups);
    // A power cut may have left half a line.
    appendFileSync(ledger, (/[^\n]$/.test(tail) ? '\n' : '') + lines.join(''));
  } catch {
    // The next write catches up.
  }
}
