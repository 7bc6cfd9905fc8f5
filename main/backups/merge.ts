import { z } from 'zod';
import type { MergeReport } from '../../shared/backups/api.ts';
import { addAnswer, addOutcome, addQuote } from '../archive/add-records.ts';
import type { ArchiveFile } from '../archive/archive-file.ts';
import { sha256, type Connection } from '../archive/database.ts';
import { readQuoteNumber, rivalNumber } from '../archive/quote-number.ts';
import { findQuoteRow, readAnswers, readOutcomes, type WholeQuote, type QuoteRow } from '../archive/records.ts';
import { isAnswerTo, quoteFault, type CheckContext } from './examination.ts';
import { quoteFinding, type QuoteFault } from './findings.ts';
import { quotesFoundIn, type FoundQuote } from './salvage.ts';
import { backupDamaged, copyToStage, requireBackup, stageProblems, withStage, type BackupFile } from './staging.ts';

/** Small, so that others are never kept from the archive for long. */
const QUOTES_A_TRANSACTION = 25;

const offeredNumber = z
  .string()
  .regex(/^[\w-]{1,55}$/)
  .refine((number) => readQuoteNumber(number) === number);
const dossierSchema = z.object({
  quote: z.object({ number: offeredNumber }),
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

/** A quote is its sheet: the same bytes are the same quote, whatever number they are filed under. */
function findSame(db: Connection, { quote, sheet }: WholeQuote): QuoteRow | undefined {
  const hash = sha256(sheet);
  return [quote.number, rivalNumber(quote.number, hash)]
    .map((number) => findQuoteRow(db, number))
    .find((row) => row?.sheet === hash);
}

/** The dossier with only the answers that are new and borne out, or the reason to leave all of it out. */
async function vet(
  file: ArchiveFile,
  dossier: WholeQuote,
  { purpose }: Intake,
  report: MergeReport,
  context: CheckContext,
): Promise<WholeQuote | QuoteFault> {
  if (!dossierSchema.safeParse(dossier).success) return 'record-damaged';
  const { known, fresh } = file.read((db) => ({
    known: findSame(db, dossier),
    fresh: dossier.answers.filter(({ sheet }) => !db.get('SELECT 1 FROM answers WHERE sheet = ?', sha256(sheet))),
  }));
  // Many quotes share one stored tariff, and each sheet has a copy in case that one is broken.
  const tariffSource = dossier.tariffSource || ((await context.examine(dossier.sheet))?.tariffSource ?? '');
  const fault = known ? undefined : await quoteFault({ ...dossier, tariffSource }, context);
  if (fault && !(fault === 'not-reproduced' && purpose === 'rescue')) return fault;
  const answers = [];
  for (const answer of fresh) {
    if (await isAnswerTo(dossier.sheet, answer, context)) answers.push(answer);
    else report.leftOut.push(quoteFinding('answer-invalid', dossier.quote.number));
  }
  return { ...dossier, tariffSource, answers };
}

/** Each archive noted something without knowing of the other's note, and they disagree. */
function outcomesClash(db: Connection, row: QuoteRow, { outcomes: theirs }: WholeQuote): boolean {
  const ours = readOutcomes(db, row.id);
  const [our, their] = [ours.at(-1), theirs.at(-1)];
  if (!our || !their || our.outcome === their.outcome) return false;
  return !ours.some(({ id }) => id === their.id) && !theirs.some(({ id }) => id === our.id);
}

function takeOne(db: Connection, dossier: WholeQuote, intake: Intake, report: MergeReport): void {
  const { number } = dossier.quote;
  let row = findSame(db, dossier);
  report[row ? 'known' : 'added']++;
  const subject = findQuoteRow(db, number) ? rivalNumber(number, sha256(dossier.sheet)) : number;
  const action = intake.purpose === 'merge' ? 'quote-merged' : 'quote-rescued';
  row ??= addQuote(db, dossier, { actor: intake.actor, action, subject });
  if (row.number !== number) report.conflicts.push(quoteFinding('number-conflict', number));

  if (outcomesClash(db, row, dossier)) report.conflicts.push(quoteFinding('outcome-conflict', row.number));
  for (const note of dossier.outcomes) if (addOutcome(db, row, note)) report.outcomes++;

  for (const answer of dossier.answers) if (addAnswer(db, row, answer)) report.answers++;
  const decisions = new Set(readAnswers(db, row.id).map(({ answer }) => answer.decision));
  if (dossier.answers.length > 0 && decisions.size > 1)
    report.conflicts.push(quoteFinding('answer-conflict', row.number));
}

/** Adds what the archive lacks. It only ever adds, so it can be stopped, repeated and run in any order. */
export async function takeQuotes(
  file: ArchiveFile,
  offers: Iterable<FoundQuote>,
  intake: Intake,
  context: CheckContext,
): Promise<MergeReport> {
  const report: MergeReport = { added: 0, known: 0, answers: 0, outcomes: 0, conflicts: [], leftOut: [] };
  const vetted: WholeQuote[] = [];
  const commit = (): void =>
    file.write((db) => vetted.splice(0).forEach((dossier) => takeOne(db, dossier, intake, report)));

  let done = 0;
  for (const { number, dossier: offered } of offers) {
    context.step(done++, intake.total);
    const dossier = offered ? await vet(file, offered, intake, report, context) : 'unreadable';
    if (typeof dossier === 'string') report.leftOut.push(quoteFinding(dossier, number));
    else vetted.push(dossier);
    if (vetted.length === QUOTES_A_TRANSACTION) commit();
  }
  if (vetted.length > 0) commit();
  return report;
}

/** Takes quotes, answers and outcomes from another PC's backup, and nothing else. */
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
    const report = await takeQuotes(file, quotesFoundIn(stage), { actor, purpose: 'merge', total }, context);
    return { ...report, leftOut: [...problems.filter(({ number }) => !number), ...report.leftOut] };
  });
}
