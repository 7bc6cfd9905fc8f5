import { z } from 'zod';
import { OUTCOME_LIMITS, RECORDED_OUTCOMES } from '../../shared/archive/api.ts';
import type { ArchiveProblem, MergeReport } from '../../shared/backups/api.ts';
import { addAnswer, addForeignRecord, addNote, addOutcome } from '../archive/add-records.ts';
import type { ArchiveFile } from '../archive/archive-file.ts';
import { sha256, type Connection } from '../archive/database.ts';
import { versionsOf } from '../archive/deals.ts';
import { readDocumentNumber } from '../archive/document-number.ts';
import {
  findSame,
  hasAnswer,
  readAnswers,
  readOutcomes,
  type RecordRow,
  type WholeRecord,
} from '../archive/records.ts';
import { writeWithSpares } from '../archive/spare-copies.ts';
import { isAnswerTo, recordFault, type CheckContext } from './examination.ts';
import { lossesIn, withLosses } from './losses.ts';
import { recordProblem, type RecordFault } from './problems.ts';
import { recordsFoundIn, trailFoundIn, type FoundRecord } from './salvage.ts';
import { backupDamaged, copyToStage, requireBackup, stageProblems, withStage, type BackupFile } from './staging.ts';

/** Small, so that others are never kept from the archive for long. */
const QUOTES_A_TRANSACTION = 25;
const DEALS_A_READ = 1000;

const issuedNumber = z
  .string()
  .regex(/^[\w-]{1,55}$/)
  .refine((number) => readDocumentNumber(number) === number);
const moment = z.iso.datetime({ precision: 3 }).regex(/^[12]/);
const recordSchema = z.object({
  quote: z.object({ number: issuedNumber }),
  outcomes: z.array(
    z.object({
      id: z.uuid(),
      at: moment,
      actor: z.string().max(1000),
      outcome: z.enum(RECORDED_OUTCOMES),
      policy: z.string().max(OUTCOME_LIMITS.policy).optional(),
      reason: z.string().max(OUTCOME_LIMITS.reason).optional(),
    }),
  ),
  notes: z.array(
    z.union([
      z.object({ kind: z.literal('option'), subject: z.string().regex(/^[\w~-]{1,64}$/), value: z.literal('') }),
      z.object({ kind: z.literal('answer-time'), subject: z.string().regex(/^[0-9a-f]{64}$/), value: moment }),
    ]),
  ),
});

export interface Intake {
  actor: string;
  /** A rescue keeps this PC's own quotes even where their premium no longer comes out the same. */
  purpose: 'merge' | 'rescue';
  total?: number;
}

/** The record with only the answers that are new and borne out, or the reason to leave all of it out. */
async function vet(
  file: ArchiveFile,
  record: WholeRecord,
  { purpose }: Intake,
  report: MergeReport,
  context: CheckContext,
): Promise<WholeRecord | RecordFault> {
  if (!recordSchema.safeParse(record).success) return 'record-damaged';
  const { known, fresh } = file.read((db) => ({
    known: findSame(db, record.quote.number, sha256(record.sheet)),
    fresh: record.answers.filter(({ sheet }) => !hasAnswer(db, sha256(sheet))),
  }));
  // Many quotes share one stored tariff, and each sheet has a copy in case that one is broken.
  const tariffSource = record.tariffSource || ((await context.examine(record.sheet))?.tariffSource ?? '');
  const fault = known ? undefined : await recordFault({ ...record, tariffSource }, context);
  if (fault && !(fault === 'not-reproduced' && purpose === 'rescue')) return fault;
  const answers = [];
  for (const answer of fresh) {
    if (await isAnswerTo(record.sheet, answer, context)) answers.push(answer);
    else report.leftOut.push(recordProblem('answer-invalid', record.quote.number));
  }
  return { ...record, tariffSource, answers };
}

/** Each archive noted something without knowing of the other's note, and they disagree. */
function outcomesClash(db: Connection, row: RecordRow, { outcomes: theirs }: WholeRecord): boolean {
  const ours = readOutcomes(db, row.id);
  const [our, their] = [ours.at(-1), theirs.at(-1)];
  if (!our || !their || our.outcome === their.outcome) return false;
  return !ours.some(({ id }) => id === their.id) && !theirs.some(({ id }) => id === our.id);
}

/** Returns the document's row if anything was added to it. */
function takeOne(db: Connection, record: WholeRecord, intake: Intake, report: MergeReport): RecordRow[] {
  const { number } = record.quote;
  const known = findSame(db, number, sha256(record.sheet));
  report[known ? 'known' : 'added']++;
  const row = known ?? addForeignRecord(db, record, intake.actor, intake.purpose === 'merge' ? 'merged' : 'rescued');
  if (row.number !== number) report.conflicts.push(recordProblem('number-conflict', number));

  const notes = record.notes.filter((note) => addNote(db, row, note)).length;
  if (outcomesClash(db, row, record)) report.conflicts.push(recordProblem('outcome-conflict', row.number));
  const outcomes = record.outcomes.filter((note) => addOutcome(db, row, note)).length;
  const answers = record.answers.filter((answer) => addAnswer(db, row, answer)).length;
  report.outcomes += outcomes;
  report.answers += answers;

  const decisions = new Set(readAnswers(db, row.id).map(({ answer }) => answer.decision));
  if (record.answers.length > 0 && decisions.size > 1)
    report.conflicts.push(recordProblem('answer-conflict', row.number));
  return !known || notes + outcomes + answers > 0 ? [row] : [];
}

/** Asked once all is in, since the note that clears one acceptance may come after the other. */
function dealConflicts(db: Connection, changed: string[]): ArchiveProblem[] {
  const standing = changed.flatMap((number) => {
    const accepted = versionsOf(db, number).filter(({ acceptedAt }) => acceptedAt);
    return accepted.slice(1).slice(-1);
  });
  return [...new Set(standing.map(({ number }) => number))].map((number) => recordProblem('deal-conflict', number));
}

/** Adds what the archive lacks. It only ever adds, so it can be stopped, repeated and run in any order. */
export async function takeRecords(
  file: ArchiveFile,
  found: Iterable<FoundRecord>,
  intake: Intake,
  context: CheckContext,
): Promise<MergeReport> {
  const report: MergeReport = { added: 0, known: 0, answers: 0, outcomes: 0, conflicts: [], leftOut: [] };
  const vetted: WholeRecord[] = [];
  const changed: string[] = [];
  const commit = (): boolean =>
    writeWithSpares(file, (db) => {
      const rows = vetted.splice(0).flatMap((record) => takeOne(db, record, intake, report));
      changed.push(...rows.map(({ number }) => number));
      return rows;
    });

  let done = 0;
  for (const { number, record: given } of found) {
    context.step(done++, intake.total);
    const record = given ? await vet(file, given, intake, report, context) : 'unreadable';
    if (typeof record === 'string') report.leftOut.push(recordProblem(record, number));
    else vetted.push(record);
    if (vetted.length === QUOTES_A_TRANSACTION) commit();
  }
  if (vetted.length > 0) commit();
  while (intake.purpose === 'merge' && changed.length > 0) {
    const some = changed.splice(0, DEALS_A_READ);
    const found = file.read((db) => dealConflicts(db, some));
    const isNew = ({ code, number }: ArchiveProblem): boolean =>
      !report.conflicts.some((known) => known.code === code && known.number === number);
    report.conflicts.push(...found.filter(isNew));
  }
  return report;
}

/** Takes documents, answers and outcomes from another PC's backup, and nothing else. */
export function mergeBackup(
  file: ArchiveFile,
  backup: BackupFile,
  { actor, salvage }: { actor: string; salvage: boolean },
  context: CheckContext,
): Promise<MergeReport> {
  requireBackup(backup);
  file.read(() => undefined);
  return withStage(file, async (stage) => {
    copyToStage(backup.path, stage);
    const problems = await stageProblems(stage, 'hashes', context);
    if (problems.length > 0 && !salvage) throw backupDamaged(backup, problems);
    const total = problems.length > 0 ? undefined : stage.read((db) => db.value<number>('SELECT count(*) FROM quotes'));
    const report = await takeRecords(file, recordsFoundIn(stage), { actor, purpose: 'merge', total }, context);
    const trail = problems.length > 0 ? trailFoundIn(stage) : [];
    const lost = file.read((db) => lossesIn(db, [trail]));
    const leftOut = [...problems.filter(({ number }) => !number), ...withLosses(report.leftOut, lost)];
    return { ...report, leftOut };
  });
}
