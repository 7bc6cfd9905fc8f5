import type { CheckReport, ArchiveProblem } from '../../shared/backups/api.ts';
import { isQuote } from '../../shared/issuing/quote.ts';
import { archiveOlder, hasCode, isDamage } from '../archive/archive-errors.ts';
import type { ArchiveFile } from '../archive/archive-file.ts';
import { entryHash, type AuditEntry } from '../archive/audit-trail.ts';
import { Connection } from '../archive/database.ts';
import { agreesWithLedger, readLedger } from '../archive/ledger.ts';
import { listingRow } from '../archive/listing.ts';
import { MIGRATIONS } from '../archive/migrations.ts';
import {
  readWholeRecord,
  readFile,
  readRecord,
  readTariffSource,
  type WholeRecord,
  type RecordRow,
} from '../archive/records.ts';
import { isIndexed } from '../archive/search-index.ts';
import { foldsAlikeEverywhere } from '../archive/search-terms.ts';
import { holdsAllOf, listSpareCopies, readSpareCopy } from '../archive/spare-copies.ts';
import { isAnswerTo, recordFault, type CheckContext } from './examination.ts';
import { lossesIn } from './losses.ts';
import { archiveProblem, chainProblem, recordProblem, type RecordFault } from './problems.ts';

const MOST_PROBLEMS = 1000;

/** Signatures are slow to verify; hashes alone find any accident. An answer is rare, and grants something. */
export type Depth = 'hashes' | 'answers' | 'signatures';

/** Undefined if the work ran into damage. */
export function unlessDamaged<Outcome>(work: () => Outcome): Outcome | undefined {
  try {
    return work();
  } catch (error) {
    if (isDamage(error)) return undefined;
    throw error;
  }
}

/** `tables` ignores triggers and indexes, which cannot harm a reader. */
export function hasOwnSchema(db: Connection, parts: 'all' | 'tables' = 'all'): boolean {
  // SQLite words the text index's own tables itself, and may word them otherwise in another version.
  const sql = `SELECT type, name, iif(type = 'table' AND name GLOB 'search_*', '', sql) FROM sqlite_schema
    WHERE name NOT GLOB 'sqlite_stat*' ${parts === 'all' ? '' : `AND type IN ('table', 'view')`} ORDER BY name`;
  const expected = Connection.empty(MIGRATIONS.slice(0, db.version())).use((fresh) => fresh.all(sql));
  return JSON.stringify(db.all(sql)) === JSON.stringify(expected);
}

function databaseProblems(db: Connection): ArchiveProblem[] {
  const problems: ArchiveProblem[] = [];
  const sound = unlessDamaged(() => {
    if (!hasOwnSchema(db)) problems.push(archiveProblem('schema-changed'));
    if (db.value('PRAGMA integrity_check(1)') !== 'ok') return false;
    if (db.get('PRAGMA foreign_key_check')) problems.push(archiveProblem('orphan-records'));
    return true;
  });
  return sound ? problems : [archiveProblem('database-damaged'), ...problems];
}

/** Returns the entries that say a record was added, with their subjects. */
function followChain(db: Connection, report: CheckReport): Map<number, string> {
  const sealed = new Map<number, string>();
  for (const entry of db.rows<AuditEntry>('audit')) {
    if (entry.hash !== entryHash(report.head, entry)) report.problems.push(chainProblem(entry.id));
    if (entry.digest !== null) sealed.set(entry.id, entry.subject);
    report.head = entry.hash;
    report.entries++;
  }
  return sealed;
}

function damagedPart(db: Connection, row: RecordRow): RecordFault {
  if (!unlessDamaged(() => readRecord(db, row))) return 'record-damaged';
  if (!unlessDamaged(() => [readFile(db, row.sheet), row.signature && readFile(db, row.signature)]))
    return 'sheet-damaged';
  return unlessDamaged(() => readTariffSource(db, row.tariff)) ? 'addition-damaged' : 'tariff-damaged';
}

function isListed(db: Connection, row: RecordRow, { quote, outcomes }: WholeRecord): boolean {
  const listed = db.get<Record<string, unknown>>('SELECT * FROM listing WHERE id = ?', row.id);
  if (!isQuote(quote)) return !listed;
  const { words, ...columns } = listingRow(row.number, quote);
  const expected = { ...columns, outcome: outcomes.at(-1)?.outcome ?? 'open' };
  const numberWord = words.slice(words.lastIndexOf(' ') + 1);
  return (
    Object.entries(expected).every(([column, value]) => listed?.[column] === value) &&
    (foldsAlikeEverywhere(columns.insured ?? '') ? listed?.words === words : String(listed?.words).endsWith(numberWord))
  );
}

async function faultOf(
  db: Connection,
  row: RecordRow,
  depth: Depth,
  context: CheckContext,
): Promise<RecordFault | undefined> {
  // One read transaction, so that an outcome noted meanwhile does not look like a mismatch.
  const record = db.sqlite.transaction((): WholeRecord | RecordFault => {
    const read = unlessDamaged(() => readWholeRecord(db, row));
    if (!read) return damagedPart(db, row);
    return unlessDamaged(() => isListed(db, row, read) && isIndexed(db, row.id, read.quote)) ? read : 'listing-damaged';
  });
  const read = unlessDamaged(record) ?? 'unreadable';
  if (typeof read === 'string') return read;
  for (const answer of depth === 'hashes' ? [] : read.answers) {
    if (!(await isAnswerTo(read.sheet, answer, context))) return 'answer-invalid';
  }
  return depth === 'signatures' ? recordFault(read, context) : undefined;
}

const ENTRIES_OF_A_QUOTE = `SELECT entry FROM answers WHERE quote = :id UNION ALL SELECT entry FROM outcomes WHERE quote = :id UNION ALL SELECT entry FROM notes WHERE quote = :id`;

export async function checkDatabase(db: Connection, depth: Depth, context: CheckContext): Promise<CheckReport> {
  const report: CheckReport = { quotes: 0, entries: 0, head: '', problems: databaseProblems(db) };
  try {
    const sealed = unlessDamaged(() => followChain(db, report));
    if (!sealed) report.problems.push(chainProblem(report.entries + 1));
    const total = unlessDamaged(() => db.value<number>('SELECT count(*) FROM quotes'));
    for (const row of db.rows<RecordRow>('quotes')) {
      context.step(report.quotes++, total);
      const fault = await faultOf(db, row, depth, context);
      if (fault) report.problems.push(recordProblem(fault, row.number));
      const additions = unlessDamaged(() => db.all<{ entry: number }>(ENTRIES_OF_A_QUOTE, { id: row.id })) ?? [];
      for (const { entry } of [row, ...additions]) sealed?.delete(entry);
    }
    for (const number of new Set(sealed?.values())) report.problems.push(recordProblem('record-missing', number));
  } catch (error) {
    if (!isDamage(error)) throw error;
    if (report.problems[0]?.code !== 'database-damaged') report.problems.unshift(archiveProblem('database-damaged'));
  }
  return { ...report, problems: report.problems.slice(0, MOST_PROBLEMS) };
}

/** The chain cannot tell that its own end was cut off, but the ledger and the spare copies can. */
function cutOff({ paths }: ArchiveFile, db: Connection, known: ArchiveProblem[]): ArchiveProblem[] {
  if (db.sqlite.memory) return [];
  const isOlder = unlessDamaged(() => !agreesWithLedger(db, paths));
  const inLedger = isOlder ? (unlessDamaged(() => lossesIn(db, [readLedger(paths)])) ?? []) : [];
  const inSpares = listSpareCopies(paths).flatMap((copy) => {
    const record = readSpareCopy(copy);
    return record && unlessDamaged(() => !holdsAllOf(db, record)) ? [{ number: record.quote.number }] : [];
  });
  const numbers = new Set([...inLedger, ...inSpares].flatMap(({ number }) => number ?? []));
  const { code, text } = archiveOlder(paths.database).failure;
  return [
    ...(isOlder && known.length === 0 ? [{ code, text }] : []),
    ...[...numbers]
      .filter((number) => !known.some((problem) => problem.number === number))
      .slice(0, MOST_PROBLEMS)
      .map((number) => recordProblem('record-missing', number)),
  ];
}

/** An archive too damaged to open is a problem here, not a failure. */
export async function checkArchive(file: ArchiveFile, depth: Depth, context: CheckContext): Promise<CheckReport> {
  try {
    return await file.hold(async (db) => {
      const report = await checkDatabase(db, depth, context);
      return { ...report, problems: [...report.problems, ...cutOff(file, db, report.problems)] };
    });
  } catch (error) {
    if (!hasCode(error, 'archive-damaged', 'archive-missing')) throw error;
    return { quotes: 0, entries: 0, head: '', problems: [{ code: error.failure.code, text: error.failure.text }] };
  }
}
