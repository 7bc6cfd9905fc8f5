import { localTimestamp } from '../../shared/formats/date.ts';
import { sha256, type Connection } from './database.ts';

export interface AuditedAction {
  actor: string;
  action: string;
  subject: string;
}

export interface AuditEntry extends AuditedAction {
  id: number;
  at: string;
  /** Of the record that the entry added, which binds that record to the chain. */
  digest: string | null;
  hash: string;
}

export function digestOf(...fields: (string | number | null)[]): string {
  return sha256(JSON.stringify(fields));
}

export function entryHash(previous: string, entry: Omit<AuditEntry, 'hash'>): string {
  return digestOf(previous, entry.id, entry.at, entry.actor, entry.action, entry.subject, entry.digest);
}

export function lastEntry(db: Connection): AuditEntry | undefined {
  return db.get<AuditEntry>('SELECT * FROM audit ORDER BY id DESC LIMIT 1');
}

/** Call it inside the transaction of the action itself. Returns the entry's id. */
export function appendEntry(
  db: Connection,
  { actor, action, subject }: AuditedAction,
  digest: string | null = null,
): number {
  const last = lastEntry(db);
  const entry = {
    id: (last?.id ?? 0) + 1,
    at: localTimestamp(),
    // Half a surrogate pair would not come back from the database as it was hashed.
    actor: actor.toWellFormed(),
    action,
    subject: subject.toWellFormed(),
    digest,
  };
  db.run('INSERT INTO audit VALUES (:id, :at, :actor, :action, :subject, :digest, :hash)', {
    ...entry,
    hash: entryHash(last?.hash ?? '', entry),
  });
  return entry.id;
}

export function entriesAbout(db: Connection, subject: string): AuditEntry[] {
  return db.all<AuditEntry>('SELECT * FROM audit WHERE subject = ? ORDER BY id', subject);
}
