import { showMoney, showNumber } from '../../../../shared/formats/show-number.ts';
import type { Progress } from '../../../../shared/jobs/api.ts';
import type { PortfolioSummary } from '../../../../shared/portfolios/api.ts';
import { ROW_STATUS_WORDS } from '../../../../shared/portfolios/rows.ts';
import type { QuoteStatus } from '../../../../shared/rating/result.ts';
import { inBoth, type Lang } from '../../../../shared/wording/text.ts';
import { UserError } from '../../../../shared/wording/user-error.ts';
import { writeTemplate } from '../../../portfolios/output/template.ts';
import type { PricedRow } from '../../../portfolios/rows/priced-row.ts';
import { SettingsFile } from '../../../settings/settings-file.ts';
import { refuseProtectedFile } from '../../../storage/protected-files.ts';
import { TariffShelf } from '../../../tariffs/tariff-shelf.ts';
import { pricePortfolio } from '../../../workstation/portfolios/price-portfolio.ts';
import { productEditions } from '../../../workstation/portfolios/product-editions.ts';
import { limitsFor } from '../../../workstation/rating/rate-request.ts';
import type { ExitStatus, Invocation } from '../command.ts';
import { tableChoices, tableSource, withWayOut } from '../tables/table-choices.ts';
import { outputTarget, portfolioPath, refuseOverwriting, templateItems } from './batch-options.ts';

const PROGRESS_MS = 200;
const CLEAR_LINE = '\r\u001b[K';
const STOP_SIGNALS = ['SIGINT', 'SIGTERM'] as const;

function showRow({ number, request, status, premium, currency, causes }: PricedRow, lang: Lang): string {
  const money = premium === null ? [] : [showMoney(premium, currency, lang)];
  const facts = [String(number), request.insured?.name ?? [], ROW_STATUS_WORDS[status][lang], money].flat();
  return [facts.join(' · '), ...causes.map((cause) => `    ${cause}`)].join('\n');
}

function showSummary({ counts, premiums }: PortfolioSummary, lang: Lang): string {
  const counted = Object.entries(counts).map(
    ([status, count]) => `${ROW_STATUS_WORDS[status as QuoteStatus][lang]}: ${showNumber(count, lang)}.`,
  );
  const totals = premiums.map(({ premium, currency }) => showMoney(premium, currency, lang)).join('; ');
  return [...counted, ...(totals ? [`${{ ru: 'Премия', en: 'Premium' }[lang]}: ${totals}.`] : [])].join(' ');
}

/** Rewrites one line of a terminal. */
function progressLine(lang: Lang): (progress: Progress) => void {
  let shownAt = performance.now();
  return ({ done, total = 0 }) => {
    if (performance.now() - shownAt < PROGRESS_MS) return;
    shownAt = performance.now();
    process.stderr.write(`${CLEAR_LINE}${showNumber(done, lang)} / ${showNumber(total, lang)}`);
  };
}

/** Lets Ctrl+C end the work at its next row, so that it removes its unfinished file before the process ends. */
async function untilStopped<Outcome>(work: (cancelled: () => boolean) => Promise<Outcome>): Promise<Outcome> {
  let received: NodeJS.Signals | undefined;
  const stop = (signal: NodeJS.Signals): void => void (received = signal);
  for (const signal of STOP_SIGNALS) process.once(signal, stop);
  try {
    return await work(() => received !== undefined);
  } finally {
    for (const signal of STOP_SIGNALS) process.off(signal, stop);
    if (received) process.kill(process.pid, received);
  }
}

async function makeTemplate(invocation: Invocation, shelf: TariffShelf, product: string): Promise<ExitStatus> {
  const [named] = invocation.operands;
  const output = outputTarget(invocation.option('out') ?? named ?? invocation.requiredOption('out'));
  if (named !== undefined) refuseOverwriting(named, output.path);
  refuseProtectedFile(output.path, invocation.dataFolder);
  await writeTemplate(output, productEditions(shelf, product).editions, invocation.lang, templateItems(invocation));
  const written = { ru: `Шаблон записан в «${output.path}».`, en: `The template is written to “${output.path}”.` };
  await invocation.print({ out: output.path }, () => written[invocation.lang]);
  return 0;
}

async function priceFile(invocation: Invocation, shelf: TariffShelf, product: string): Promise<ExitStatus> {
  const { option, lang, json, print, tell, dataFolder } = invocation;
  const source = tableSource(portfolioPath(invocation), invocation);
  const out = option('out');
  const output = out === undefined ? undefined : outputTarget(out);
  if (output) refuseOverwriting(source.path, output.path);
  const limits = limitsFor({ product }, new SettingsFile(dataFolder).read().limits);
  const order = { source, product, ...tableChoices(invocation), limits, lang, output };

  const showsProgress = process.stderr.isTTY && (output !== undefined || !process.stdout.isTTY);
  const report = showsProgress ? progressLine(lang) : (): void => undefined;
  const onPriced = output
    ? undefined
    : (row: PricedRow): Promise<void> => print(json && row.describe(), () => showRow(row, lang));
  const price = (cancelled: () => boolean): Promise<PortfolioSummary> =>
    pricePortfolio(order, shelf, { report, cancelled, onPriced });
  const summary = await (output ? untilStopped(price) : price(() => false)).finally(
    () => showsProgress && process.stderr.write(CLEAR_LINE),
  );

  summary.notes.forEach(tell);
  if (output)
    await print({ out: output.path, ...summary, notes: summary.notes.map((note) => note[lang]) }, () =>
      showSummary(summary, lang),
    );
  else tell(inBoth((each) => showSummary(summary, each)));
  return summary.counts.refused > 0 ? 1 : 0;
}

export async function runBatch(invocation: Invocation): Promise<ExitStatus> {
  const product = invocation.requiredOption('product');
  const shelf = new TariffShelf(invocation.dataFolder);
  try {
    return await (invocation.flag('template') ? makeTemplate : priceFile)(invocation, shelf, product);
  } catch (error) {
    // Status 1 would say that rows were priced and some refused.
    const isUnknownProduct = error instanceof UserError && error.failure.code === 'unknown-product';
    throw isUnknownProduct ? UserError.from({ ...error.failure, kind: 'unusable' }) : withWayOut(error);
  }
}
