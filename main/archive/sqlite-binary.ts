import { createRequire } from 'node:module';
import { dirname } from 'node:path';
import Database from 'better-sqlite3';
import { UserError } from '../../shared/wording/user-error.ts';
import { PACKAGE_ROOT } from '../storage/places.ts';
import { whySqliteFails } from './sqlite-advice.ts';

let isLoaded = false;
let glibc: string | undefined;

/** Undefined where the C library is not glibc. */
function systemGlibc(): string | undefined {
  if (process.platform !== 'linux') return undefined;
  // A report would otherwise look up the name of each open socket's host.
  Object.assign(process.report, { excludeNetwork: true });
  return (process.report.getReport() as { header: { glibcVersionRuntime?: string } }).header.glibcVersionRuntime;
}

function unavailable(error: unknown): UserError {
  const text = whySqliteFails({
    glibc: (glibc ??= systemGlibc()),
    arch: process.arch,
    packed: PACKAGE_ROOT.endsWith('app.asar'),
    folder: dirname(createRequire(import.meta.url).resolve('better-sqlite3/package.json')),
    reason: error instanceof Error ? error.message : String(error),
  });
  return new UserError('sqlite-unavailable', text, { kind: 'unusable', cause: error });
}

/**
 * Comes before any file is opened, so that a binary that cannot load is never taken for a fault of the file.
 * A failure is not remembered, since an antivirus may hold the binary only for a moment.
 */
export function requireSqlite(): void {
  if (isLoaded) return;
  try {
    new Database(':memory:').close();
  } catch (error) {
    throw unavailable(error);
  }
  isLoaded = true;
}
