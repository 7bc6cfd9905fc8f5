import type { RecordedOutcome } from '../../shared/archive/api.ts';
import type { DocumentHeader } from '../../shared/documents/header.ts';
import type { ApprovalAnswer } from '../../shared/issuing/quote.ts';
import type { CertificateSummary } from '../../shared/signing/certificate.ts';
import { excerpt } from '../../shared/wording/text.ts';
import type { DocumentContents } from '../documents/attachment.ts';
import { answerOrder } from './answer-order.ts';
import { archiveDamaged, unknownQuote } from './archive-errors.ts';
import { digestOf } from './audit-trail.ts';
import { sha256, type Connection } from './database.ts';
import { readDocumentNumber, rivalNumber } from './document-number.ts';

// The table `quotes` holds numbered documents of every kind. Only a quote has a row in `listing`.

export interface SignedRecord extends DocumentContents {
  sheet: Uint8Array;
  signer: CertificateSummary;
  detachedSignature?: Uint8Array;
}

export interface SignedAnswer {
  answer: ApprovalAnswer;
  /** The issued sheet with the approver's signature added. */
  sheet: Uint8Array;
  /** The approver's certificate and those above it, in DER. */
  certificates: Uint8Array[];
}

export interface OutcomeNote {
  id: string;
  /** In UTC, so that notes from different PCs sort as text. */
  at: string;
  actor: string;
  outcome: RecordedOutcome;
  policy?: string;
  reason?: string;
}

/**
 * What a PC learnt of a document that its file does not say.
 * - `option`: it is one of a deal's options, which share a `subject`.
 * - `answer-time`: the answer whose file has the hash `subject` counts as given at `value`, in UTC.
 */
export interface Note {
  kind: 'option' | 'answer-time';
  subject: string;
  value: string;
}

/** A document with all that was added beside it: what a merge moves. */
export interface WholeRecord extends SignedRecord {
  answers: SignedAnswer[];
  outcomes: OutcomeNote[];
  notes: Note[];
}

export interface RecordRow {
  id: number;
  number: string;
  sheet: string;
  signature: string | null;
  tariff: string;
  entry: number;
  signer: string;
  record: string;
}

export interface AnswerRow {
  sheet: string;
  quote: number;
  approver: string;
  entry: number;
  record: string;
}

export type OutcomeRow = OutcomeNote & { quote: number; entry: number };
export type NoteRow = Note & { quote: number; entry: number };

export function recordDigest(row: Omit<RecordRow, 'entry'>): string {
  return digestOf('quote', row.id, row.number, row.sheet, row.signature, row.tariff, row.signer, row.record);
}

export function answerDigest(row: Omit<AnswerRow, 'entry'>): string {
  return digestOf('answer', row.quote, row.sheet, row.approver, row.record);
}

export function outcomeDigest(row: Omit<OutcomeRow, 'entry'>): string {
  // A note with neither is sealed as format 1 sealed it.
  const details = row.policy || row.reason ? [row.policy ?? null, row.reason ?? null] : [];
  return digestOf('outcome', row.quote, row.id, row.at, row.actor, row.outcome, ...details);
}

export function noteDigest(row: Omit<NoteRow, 'entry'>): string {
  return digestOf('note', row.quote, row.kind, row.subject, row.value);
}

export function findRecordRow(db: Connection, number: string): RecordRow | undefined {
  return db.get<RecordRow>('SELECT * FROM quotes WHERE number = ?', number);
}

/** A document is its file: the same bytes are the same document, whatever number they are filed under. */
export function findSame(db: Connection, number: string, sheetHash: string): RecordRow | undefined {
  return [number, rivalNumber(number, sheetHash)]
    .map((filedAs) => findRecordRow(db, filedAs))
    .find((row) => row?.sheet === sheetHash);
}

/** Takes the number as it is typed. */
export function requireRecordRow(db: Connection, number: string): RecordRow {
  const row = findRecordRow(db, readDocumentNumber(number));
  if (!row) throw unknownQuote(excerpt(number));
  return row;
}

export function hasFile(db: Connection, hash: string): boolean {
  return db.get('SELECT 1 FROM files WHERE hash = ?', hash) !== undefined;
}

/** By the hash of its signed file. */
export function hasAnswer(db: Connection, hash: string): boolean {
  return db.get('SELECT 1 FROM answers WHERE sheet = ?', hash) !== undefined;
}

// Whatever is read below is first compared with its hash: damaged figures must never pass for the issued ones.

function requireSealed(db: Connection, entry: number, digest: string): void {
  if (db.value('SELECT digest FROM audit WHERE id = ?', entry) !== digest) throw archiveDamaged(db.path);
}

function byHash<Content extends string | Buffer>(db: Connection, sql: string, hash: string): Content {
  const content = db.value<Content>(sql, hash);
  if ((!content && content !== '') || sha256(content) !== hash) throw archiveDamaged(db.path);
  return content;
}

export function readFile(db: Connection, hash: string): Buffer {
  return byHash(db, 'SELECT bytes FROM files WHERE hash = ?', hash);
}

export function readTariffSource(db: Connection, hash: string): string {
  return byHash(db, 'SELECT source FROM tariffs WHERE hash = ?', hash);
}

export function readCertificates(db: Connection, hash: string): Uint8Array[] {
  const stored = byHash<string>(db, 'SELECT certificates FROM approvers WHERE hash = ?', hash);
  return (JSON.parse(stored) as string[]).map((certificate) => Buffer.from(certificate, 'base64'));
}

export function readRecord(db: Connection, row: RecordRow): DocumentHeader {
  requireSealed(db, row.entry, recordDigest(row));
  return JSON.parse(row.record) as DocumentHeader;
}

/** A backup of format 1 is read as it lies, to compare it or to salvage it. */
export function hasNotes(db: Connection): boolean {
  return (db.value<number>('PRAGMA user_version') ?? 0) > 1;
}

/** Oldest first. */
export function readAnswers(db: Connection, quote: number): (AnswerRow & { answer: ApprovalAnswer })[] {
  const sql = `SELECT * FROM answers a WHERE quote = ? ORDER BY ${hasNotes(db) ? answerOrder('ASC') : 'entry'}`;
  return db.all<AnswerRow>(sql, quote).map((row) => {
    requireSealed(db, row.entry, answerDigest(row));
    return { ...row, answer: JSON.parse(row.record) as ApprovalAnswer };
  });
}

/** Oldest first; the last one stands. */
export function readOutcomes(db: Connection, quote: number): OutcomeNote[] {
  return db.all<OutcomeRow>('SELECT * FROM outcomes WHERE quote = ? ORDER BY at, id', quote).map((row) => {
    requireSealed(db, row.entry, outcomeDigest(row));
    const { id, at, actor, outcome, policy, reason } = row;
    return { id, at, actor, outcome, ...(policy && { policy }), ...(reason && { reason }) };
  });
}

export function readNotes(db: Connection, quote: number): Note[] {
  if (!hasNotes(db)) return [];
  return db.all<NoteRow>('SELECT * FROM notes WHERE quote = ? ORDER BY entry', quote).map((row) => {
    requireSealed(db, row.entry, noteDigest(row));
    return { kind: row.kind, subject: row.subject, value: row.value };
  });
}

type Attempt = <Part>(read: () => Part) => Part | undefined;

/** Where an `attempt` passes over damage, only the signed file must be whole: it vouches for the rest. */
export function readWholeRecord(db: Connection, row: RecordRow, attempt: Attempt = (read) => read()): WholeRecord {
  const { signature } = row;
  return {
    quote: attempt(() => readRecord(db, row)) ?? (JSON.parse(row.record) as DocumentHeader),
    sheet: readFile(db, row.sheet),
    tariffSource: attempt(() => readTariffSource(db, row.tariff)) ?? '',
    signer: JSON.parse(row.signer) as CertificateSummary,
    detachedSignature: signature === null ? undefined : attempt(() => readFile(db, signature)),
    answers: (attempt(() => readAnswers(db, row.id)) ?? []).flatMap(
      ({ answer, sheet, approver }) =>
        attempt(() => ({ answer, sheet: readFile(db, sheet), certificates: readCertificates(db, approver) })) ?? [],
    ),
    outcomes: attempt(() => readOutcomes(db, row.id)) ?? [],
    notes: attempt(() => readNotes(db, row.id)) ?? [],
  };
}
