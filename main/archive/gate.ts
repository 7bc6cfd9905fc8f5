import { truncateSync } from 'node:fs';
import Database from 'better-sqlite3';
import { sqliteCode } from './archive-errors.ts';
import { LOCK_WAIT_MS } from './database.ts';

// The gate is an empty file, used only for SQLite's locks: they work between threads and between processes, on every
// system, and a killed process lets go of them. Whoever has the archive open shares the gate; whoever creates,
// migrates or replaces the file holds it alone.

const TAKE = {
  shared: 'BEGIN; SELECT 1 FROM sqlite_schema',
  alone: 'PRAGMA journal_mode = MEMORY; BEGIN EXCLUSIVE',
};

function lock(path: string, mode: keyof typeof TAKE, timeout: number): () => void {
  const gate = new Database(path, { timeout });
  try {
    gate.exec(TAKE[mode]);
  } catch (error) {
    gate.close();
    throw error;
  }
  return () => void gate.close();
}

/** Waits for the gate, and returns the function that leaves it. */
export function enterGate(path: string, mode: keyof typeof TAKE, waitMs = LOCK_WAIT_MS): () => void {
  try {
    return lock(path, mode, waitMs);
  } catch (error) {
    const code = sqliteCode(error);
    // Where the gate cannot be made, the folder is read-only, and the archive cannot be replaced either.
    if (code.startsWith('SQLITE_CANTOPEN') && mode === 'shared') return () => undefined;
    if (!/^SQLITE_(NOTADB|CORRUPT)/.test(code)) throw error;
    truncateSync(path);
    return lock(path, mode, waitMs);
  }
}
