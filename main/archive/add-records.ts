import { isQuote } from '../../shared/issuing/quote.ts';
import { timeOfArrival } from './answer-order.ts';
import { appendEntry, type AuditedAction } from './audit-trail.ts';
import { sha256, type Connection } from './database.ts';
import { rivalNumber } from './document-number.ts';
import { addToListing } from './listing.ts';
import {
  answerDigest,
  findRecordRow,
  hasAnswer,
  noteDigest,
  outcomeDigest,
  recordDigest,
  type Note,
  type OutcomeNote,
  type RecordRow,
  type SignedAnswer,
  type SignedRecord,
} from './records.ts';
import { indexDocument, indexLater } from './search-index.ts';

// Each of these runs inside its caller's transaction, and adds its record together with its entry in the audit trail.

/** Ids in one second. */
export const IDS_A_SECOND = 1024;

export function firstIdAt(moment: string): number {
  return Math.floor(Date.parse(moment) / 1000) * IDS_A_SECOND;
}

export function firstIdOfSecond(id: number): number {
  return Math.floor(id / IDS_A_SECOND) * IDS_A_SECOND;
}

/**
 * A quote's id is its second of issue and a free place in it, so that every index, the text index too, lists quotes by
 * date. The place depends on the order of merging, so no list goes by it.
 */
function freeId(db: Connection, issuedAt: string): number {
  const first = firstIdAt(issuedAt);
  const last = first + IDS_A_SECOND - 1;
  const latest = db.value<number | null>('SELECT max(id) FROM quotes WHERE id BETWEEN ? AND ?', first, last);
  let id = latest ?? first;
  while (db.get('SELECT 1 FROM quotes WHERE id = ?', id)) id++;
  return id;
}

function keep(db: Connection, table: 'files' | 'tariffs' | 'approvers', content: string | Uint8Array): string {
  const hash = sha256(content);
  if (!db.get(`SELECT 1 FROM ${table} WHERE hash = ?`, hash))
    db.run(`INSERT INTO ${table} VALUES (?, ?)`, hash, content);
  return hash;
}

/** The action's subject is the number under which the document is filed. */
export function addRecord(db: Connection, signed: SignedRecord, audited: AuditedAction): RecordRow {
  const sheet = keep(db, 'files', signed.sheet);
  const unsealed = {
    id: freeId(db, signed.quote.issuedAt),
    number: audited.subject,
    sheet,
    signature: signed.detachedSignature?.length ? keep(db, 'files', signed.detachedSignature) : null,
    tariff: keep(db, 'tariffs', signed.tariffSource),
    signer: JSON.stringify(signed.signer),
    record: JSON.stringify(signed.quote),
  };
  const row = { ...unsealed, entry: appendEntry(db, audited, recordDigest(unsealed)) };
  db.run('INSERT INTO quotes VALUES (:id, :number, :sheet, :signature, :tariff, :entry, :signer, :record)', row);
  if (isQuote(signed.quote)) addToListing(db, row.id, row.number, signed.quote);
  indexDocument(db, row.id, signed.quote);
  return row;
}

/** Files a document that was issued elsewhere, under a number of its own even if another has taken the one it bears. */
export function addForeignRecord(db: Connection, signed: SignedRecord, actor: string, how: string): RecordRow {
  const { kind = 'quote', number } = signed.quote;
  const subject = findRecordRow(db, number) ? rivalNumber(number, sha256(signed.sheet)) : number;
  return addRecord(db, signed, { actor, action: `${kind}-${how}`, subject });
}

export function hasNote(db: Connection, quote: number, { kind, subject, value }: Note): boolean {
  const sql = 'SELECT 1 FROM notes WHERE quote = ? AND kind = ? AND subject = ? AND value = ?';
  return db.get(sql, quote, kind, subject, value) !== undefined;
}

/** Returns false if the archive already has this note. */
export function addNote(db: Connection, quote: RecordRow, note: Note): boolean {
  if (hasNote(db, quote.id, note)) return false;
  const row = { quote: quote.id, kind: note.kind, subject: note.subject, value: note.value };
  db.run('INSERT INTO notes VALUES (:quote, :kind, :subject, :value, :entry)', {
    ...row,
    entry: appendEntry(db, { actor: '', action: `note-${note.kind}`, subject: quote.number }, noteDigest(row)),
  });
  return true;
}

/** Returns false if the archive already has this answer. */
export function addAnswer(db: Connection, quote: RecordRow, signed: SignedAnswer): boolean {
  const { answer } = signed;
  const sheet = keep(db, 'files', signed.sheet);
  if (hasAnswer(db, sheet)) return false;
  const isTimed = db.get('SELECT 1 FROM notes WHERE subject = ?', sheet);
  const arrived = isTimed ? undefined : timeOfArrival(db, quote.id, answer.signedAt);
  if (arrived) addNote(db, quote, { kind: 'answer-time', subject: sheet, value: arrived });
  const certificates = JSON.stringify(signed.certificates.map((der) => Buffer.from(der).toString('base64')));
  const row = { sheet, quote: quote.id, approver: keep(db, 'approvers', certificates), record: JSON.stringify(answer) };
  const audited = { actor: answer.approver.name, action: `answer-${answer.decision}`, subject: quote.number };
  db.run('INSERT INTO answers VALUES (:sheet, :quote, :approver, :entry, :record)', {
    ...row,
    entry: appendEntry(db, audited, answerDigest(row)),
  });
  return true;
}

/** Returns false if the archive already has this note. */
export function addOutcome(db: Connection, quote: RecordRow, note: OutcomeNote): boolean {
  if (db.get('SELECT 1 FROM outcomes WHERE id = ?', note.id)) return false;
  const row = { id: note.id, quote: quote.id, at: note.at, actor: note.actor.toWellFormed(), outcome: note.outcome };
  const [policy, reason] = [note.policy, note.reason].map((text) => text?.toWellFormed() || undefined);
  const audited = { actor: note.actor, action: `outcome-${note.outcome}`, subject: quote.number };
  db.run('INSERT INTO outcomes VALUES (:id, :quote, :at, :actor, :outcome, :entry, :policy, :reason)', {
    ...row,
    policy: policy ?? null,
    reason: reason ?? null,
    entry: appendEntry(db, audited, outcomeDigest({ ...row, policy, reason })),
  });
  db.run(
    `UPDATE listing SET outcome = (SELECT outcome FROM outcomes WHERE quote = :id ORDER BY at DESC, id DESC LIMIT 1)
     WHERE id = :id`,
    { id: quote.id },
  );
  indexLater(db, quote.id);
  return true;
}
