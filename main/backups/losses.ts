import type { ArchiveProblem } from '../../shared/backups/api.ts';
import type { Connection } from '../archive/database.ts';
import type { LedgerEntry } from '../archive/ledger.ts';
import { recordProblem, type RecordFault } from './problems.ts';

// Rows have other ids in a rebuilt archive, so records are counted by what the audit trail says that they were.

export const SEALED_ENTRIES = 'SELECT id, hash, action, subject FROM audit WHERE digest IS NOT NULL ORDER BY id';

type Part = Extract<RecordFault, 'unreadable' | 'answer-lost' | 'outcome-lost'>;

function partOf(action: string): Part | undefined {
  if (action.startsWith('note-')) return undefined;
  if (action.startsWith('answer-')) return 'answer-lost';
  return action.startsWith('outcome-') ? 'outcome-lost' : 'unreadable';
}

function tally(entries: LedgerEntry[]): Map<string, { number: string; part: Part; hashes: Set<string> }> {
  const counts: ReturnType<typeof tally> = new Map();
  for (const { action, subject, hash } of entries) {
    // Which of two sheets with one number is filed with a mark depends on the order in which they came.
    const [number, part] = [String(subject).replace(/~.*/, ''), partOf(String(action))];
    if (!number || !part) continue;
    const key = `${number} ${part === 'unreadable' ? '' : action}`;
    const count = counts.get(key) ?? { number, part, hashes: new Set() };
    counts.set(key, count);
    count.hashes.add(hash);
  }
  return counts;
}

/** Each record that one of these `trails` tells of and the archive lacks. A lost document stands for its additions. */
export function lossesIn(db: Connection, trails: LedgerEntry[][]): ArchiveProblem[] {
  if (trails.every((trail) => trail.length === 0)) return [];
  const held = tally(db.all<LedgerEntry>(SEALED_ENTRIES));
  const lost = trails
    .flatMap((trail) => [...tally(trail)])
    .filter(([key, { hashes }]) => hashes.size > (held.get(key)?.hashes.size ?? 0))
    .map(([, count]) => count);
  const documents = new Set(lost.filter(({ part }) => part === 'unreadable').map(({ number }) => number));
  const named = lost.filter(({ part, number }) => part === 'unreadable' || !documents.has(number));
  return [...new Map(named.map(({ part, number }) => [`${number} ${part}`, recordProblem(part, number)])).values()];
}

/** A document that is already named, with its cause, is not named again. */
export function withLosses(named: ArchiveProblem[], lost: ArchiveProblem[]): ArchiveProblem[] {
  const numbers = new Set(named.map(({ number }) => number));
  return [...named, ...lost.filter(({ number }) => !numbers.has(number))];
}
