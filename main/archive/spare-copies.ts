import { readFileSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { z } from 'zod';
import { moveFile } from '../storage/busy-file.ts';
import { namesIn } from '../storage/folder-entries.ts';
import { discard, makeFolder, temporaryBeside } from '../storage/write-file.ts';
import { hasNote } from './add-records.ts';
import type { ArchiveFile } from './archive-file.ts';
import type { ArchivePaths } from './archive-paths.ts';
import { sha256, type Connection } from './database.ts';
import { findSame, hasAnswer, readWholeRecord, type RecordRow, type WholeRecord } from './records.ts';

// A backup is up to a day old. Until the next one, each quote that was issued, merged or added to has a second copy in
// a file of its own, so that losing the database loses no quote.

const FORMAT = 2;

const bytes = z.codec(z.string(), z.instanceof(Uint8Array<ArrayBufferLike>), {
  decode: (text) => Buffer.from(text, 'base64'),
  encode: (content) => Buffer.from(content).toString('base64'),
});

/** Only the wrapping: a merge checks what is inside, as it does for any backup. */
const spareSchema = z.looseObject({
  format: z.literal([1, FORMAT]),
  quote: z.custom<WholeRecord['quote']>((quote) => typeof (quote as WholeRecord['quote'] | null)?.number === 'string'),
  sheet: bytes,
  detachedSignature: bytes.optional(),
  answers: z.array(z.looseObject({ sheet: bytes, certificates: z.array(bytes) })),
});

export interface SpareCopy {
  path: string;
  /** The hash of its quote's sheet. */
  sheet: string;
  changedAt: number | undefined;
}

/** Never fails: the quote is already in the archive, and its issuer must be told so. */
function keepSpareCopy({ spareCopies }: ArchivePaths, read: () => WholeRecord): void {
  const temporary = temporaryBeside(spareCopies);
  try {
    const record = read();
    const answers = record.answers.map((answer) => ({ ...answer }));
    makeFolder(spareCopies);
    writeFileSync(temporary, JSON.stringify(spareSchema.encode({ format: FORMAT, ...record, answers })));
    moveFile(temporary, join(spareCopies, `${sha256(record.sheet)}.json`));
  } catch {
    discard(temporary);
  }
}

/** One transaction, which names the documents that it has changed. Returns whether there were any. */
export function writeWithSpares(file: ArchiveFile, work: (db: Connection) => RecordRow[]): boolean {
  const changed = file.write((db) => {
    const rows = work(db);
    // Nothing is added to a damaged document: it could have no spare copy, and would go with the damage.
    if (!file.isScratch) for (const row of rows) readWholeRecord(db, row);
    return rows;
  });
  if (file.isScratch) return changed.length > 0;
  for (const row of changed) keepSpareCopy(file.paths, () => file.read((db) => readWholeRecord(db, row)));
  return changed.length > 0;
}

/** Whether an archive has a document and all that was added beside it. */
export function holdsAllOf(db: Connection, { quote, sheet, answers, outcomes, notes }: WholeRecord): boolean {
  const row = findSame(db, quote.number, sha256(sheet));
  return (
    row !== undefined &&
    answers.every((answer) => hasAnswer(db, sha256(answer.sheet))) &&
    outcomes.every(({ id }) => db.get('SELECT 1 FROM outcomes WHERE id = ?', id)) &&
    notes.every((note) => hasNote(db, row.id, note))
  );
}

const changedAt = (path: string): number | undefined => statSync(path, { throwIfNoEntry: false })?.mtimeMs;

export function listSpareCopies({ spareCopies }: ArchivePaths): SpareCopy[] {
  return namesIn(spareCopies, /^[0-9a-f]{64}\.json$/).map((name) => {
    const path = join(spareCopies, name);
    return { path, sheet: name.slice(0, 64), changedAt: changedAt(path) };
  });
}

/** Undefined for a copy that a power cut left unfinished. */
export function readSpareCopy({ path }: SpareCopy): WholeRecord | undefined {
  try {
    const { format, ...record } = spareSchema.parse(JSON.parse(readFileSync(path, 'utf8')));
    return { notes: [], ...record } as unknown as WholeRecord;
  } catch {
    return undefined;
  }
}

/** Removes copies that a backup now covers, unless they have changed since they were listed. */
export function dropSpareCopies(copies: SpareCopy[]): void {
  for (const copy of copies) if (changedAt(copy.path) === copy.changedAt) discard(copy.path);
}
