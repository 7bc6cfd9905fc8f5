import { z } from 'zod';
import type { MergeReport } from '../../shared/backups/api.ts';
import { addAnswer, addOutcome, addRecord } from '../archive/add-records.ts';
import type { ArchiveFile } from '../archive/archive-file.ts';
import { sha256, type Connection } from '../archive/database.ts';
import { readDocumentNumber, rivalNumber } from '../archive/document-number.ts';
import { findRecordRow, readAnswers, readOutcomes, type WholeRecord, type RecordRow } from '../archive/records.ts';
import { isAnswerTo, recordFault, type CheckContext } from './examination.ts';
import { recordProblem, type RecordFault } from './problems.ts';
import { recordsFoundIn, type FoundRecord } from './salvage.ts';
import { backupDamaged, copyToStage, requireBackup, stageProblems, withStage, type BackupFile } from './staging.ts';

/** Small, so that others are never kept from the archive for long. */
const QUOTES_A_TRANSACTION = 25;

const issuedNumber = z
  .string()
  .regex(/^[\w-]{1,55}$/)
  .refine((number) => readDocumentNumber(number) === number);
const recordSchema = z.object({
  quote: z.object({ number: issuedNumber }),
  outcomes: z.array(
    z.object({
      id: z.uuid(),
      at: z.iso.datetime({ precision: 3 }).regex(/^[12]/),
      actor: z.string().max(1000),
      outcome: z.enum(['open', 'accepted', 'declined']),
    }),
  ),
});

export interface Intake {
  actor: string;
  /** A rescue keeps this PC's own quotes even where their premium no longer comes out the same. */
  purpose: 'merge' | 'rescue';
  total?: number;
}

/** A document is its file: the same bytes are the same document, whatever number they are filed under. */
function findSame(db: Connection, { quote, sheet }: WholeRecord): RecordRow | undefined {
  const hash = sha256(sheet);
  return [quote.number, rivalNumber(quote.number, hash)]
    .map((number) => findRecordRow(db, number))
    .find((row) => row?.sheet === hash);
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
    known: findSame(db, record),
    fresh: record.answers.filter(({ sheet }) => !db.get('SELECT 1 FROM answers WHERE sheet = ?', sha256(sheet))),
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

function takeOne(db: Connection, record: WholeRecord, intake: Intake, report: MergeReport): void {
  const { kind = 'quote', number } = record.quote;
  let row = findSame(db, record);
  report[row ? 'known' : 'added']++;
  const subject = findRecordRow(db, number) ? rivalNumber(number, sha256(record.sheet)) : number;
  const action = `${kind}-${intake.purpose === 'merge' ? 'merged' : 'rescued'}`;
  row ??= addRecord(db, record, { actor: intake.actor, action, subject });
  if (row.number !== number) report.conflicts.push(recordProblem('number-conflict', number));

  if (outcomesClash(db, row, record)) report.conflicts.push(recordProblem('outcome-conflict', row.number));
  for (const note of record.outcomes) if (addOutcome(db, row, note)) report.outcomes++;

  for (const answer of record.answers) if (addAnswer(db, row, answer)) report.answers++;
  const decisions = new Set(readAnswers(db, row.id).map(({ answer }) => answer.decision));
  if (record.answers.length > 0 && decisions.size > 1)
    report.conflicts.push(recordProblem('answer-conflict', row.number));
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
  const commit = (): void =>
    file.write((db) => vetted.splice(0).forEach((record) => takeOne(db, record, intake, report)));

  let done = 0;
  for (const { number, record: given } of found) {
    context.step(done++, intake.total);
    const record = given ? await vet(file, given, intake, report, context) : 'unreadable';
    if (typeof record === 'string') report.leftOut.push(recordProblem(record, number));
    else vetted.push(record);
    if (vetted.length === QUOTES_A_TRANSACTION) commit();
  }
  if (vetted.length > 0) commit();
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
    return { ...report, leftOut: [...problems.filter(({ number }) => !number), ...report.leftOut] };
  });
}
