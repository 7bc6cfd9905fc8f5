import type { Connection } from './database.ts';

// The latest answer stands, but an approver's clock may be fast. An answer that is dated after its own arrival counts
// as given when it arrived, and so does each that arrives after it. A note keeps that time, and travels in merges.

const SIGNED = `unixepoch(a.record ->> 'signedAt', 'subsec')`;

/** In seconds. The audit trail stands in for the note beside an answer that format 1 stored. */
const GIVEN = `coalesce(
  (SELECT unixepoch(min(value), 'subsec') FROM notes WHERE subject = a.sheet AND kind = 'answer-time'),
  min(${SIGNED}, (SELECT unixepoch(at) FROM audit WHERE id = a.entry)))`;

/** For `ORDER BY`, over `answers a`. */
export function answerOrder(direction: 'ASC' | 'DESC'): string {
  return [GIVEN, SIGNED, 'a.sheet'].map((key) => `${key} ${direction}`).join(', ');
}

/** The time to note for an answer that arrives now, or undefined if its own date will do. */
export function timeOfArrival(db: Connection, quote: number, signedAt: string): string | undefined {
  const sql = `SELECT ${GIVEN} AS given, ${SIGNED} AS signed FROM answers a WHERE quote = ?`;
  const held = db.all<{ given: number; signed: number }>(sql, quote);
  const now = Date.now();
  if (Date.parse(signedAt) <= now && held.every(({ given, signed }) => given >= signed)) return undefined;
  return new Date(Math.max(now, ...held.map(({ given }) => Math.round(given * 1000) + 1))).toISOString();
}
