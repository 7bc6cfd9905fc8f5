import { readFileSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { z } from 'zod';
import { moveFile } from '../storage/busy-file.ts';
import { namesIn } from '../storage/folder-entries.ts';
import { discard, makeFolder, temporaryBeside } from '../storage/write-file.ts';
import type { ArchivePaths } from './archive-paths.ts';
import { sha256 } from './database.ts';
import type { WholeRecord } from './records.ts';

// A backup is up to a day old. Until the next one, each quote that was issued or added to has a second copy in a file
// of its own, so that losing the database loses no quote.

const FORMAT = 1;

const bytes = z.codec(z.string(), z.instanceof(Uint8Array<ArrayBufferLike>), {
  decode: (text) => Buffer.from(text, 'base64'),
  encode: (content) => Buffer.from(content).toString('base64'),
});

/** Only the wrapping: a merge checks what is inside, as it does for any backup. */
const spareSchema = z.looseObject({
  format: z.literal(FORMAT),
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
export function keepSpareCopy({ spareCopies }: ArchivePaths, read: () => WholeRecord): void {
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
    return record as unknown as WholeRecord;
  } catch {
    return undefined;
  }
}

/** Removes copies that a backup now covers, unless they have changed since they were listed. */
export function dropSpareCopies(copies: SpareCopy[]): void {
  for (const copy of copies) if (changedAt(copy.path) === copy.changedAt) discard(copy.path);
}
