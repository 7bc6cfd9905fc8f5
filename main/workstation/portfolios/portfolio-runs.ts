import { parse } from 'node:path';
import type { FileRef } from '../../../shared/api/method.ts';
import type { PortfolioFormat, PortfolioRun, RowResult } from '../../../shared/portfolios/api.ts';
import { MAX_ISSUED_AT_ONCE, ROWS_A_PAGE } from '../../../shared/portfolios/rows.ts';
import type { QuoteStatus } from '../../../shared/rating/result.ts';
import { excerpt, type Text } from '../../../shared/wording/text.ts';
import { UserError } from '../../../shared/wording/user-error.ts';
import type { RunOptions } from '../jobs/task.ts';
import { limitsFor } from '../rating/rate-request.ts';
import type { Services } from '../services.ts';
import type { PortfolioOrder } from './price-portfolio.ts';
import { RunResults, type KeptRow } from './run-results.ts';

const RUNS_KEPT = 2;
const PRICED: Text = { ru: 'расчёт', en: 'priced' };

function gone(): UserError {
  return new UserError('unknown-run', {
    ru: 'Эти результаты больше не доступны. Рассчитайте портфель заново.',
    en: 'These results are no longer available. Price the portfolio again.',
  });
}

/** The latest runs of this launch, whose rows the page shows, opens as drafts and issues. */
export class PortfolioRuns {
  readonly #services: Services;
  readonly #runs = new Map<string, { results: RunResults; held: FileRef[] }>();

  constructor(services: Services) {
    this.#services = services;
  }

  async price(
    order: Omit<PortfolioOrder, 'output' | 'limits'>,
    format: PortfolioFormat,
    options: RunOptions,
  ): Promise<PortfolioRun> {
    const { files, background, settings, dataFolder } = this.#services;
    const limits = limitsFor(order, settings.read().limits);
    const output = files.create(`${parse(order.source.name).name} — ${PRICED[order.lang]}.${format}`);
    const kept = files.create('results');
    const held = [output.ref, kept.ref];
    try {
      const task = { ...order, limits, dataFolder, output: { path: output.path, format }, resultsPath: kept.path };
      const { outcome, index } = await background.run('portfolios', 'price', task, options);
      const run = crypto.randomUUID();
      // Asking for both paths keeps both files among those held.
      const path = (): string => held.map((ref) => files.pathOf(ref))[1] as string;
      this.#runs.set(run, { results: new RunResults(path, index), held });
      for (const [old, { held: oldFiles }] of [...this.#runs].slice(0, -RUNS_KEPT)) {
        oldFiles.forEach((ref) => files.release(ref));
        this.#runs.delete(old);
      }
      return { ...outcome, run, output: output.ref };
    } catch (error) {
      held.forEach((ref) => files.release(ref));
      throw error;
    }
  }

  results(run: string): RunResults {
    const results = this.#runs.get(run)?.results;
    if (!results) throw gone();
    return results;
  }

  row(run: string, index: number): KeptRow {
    const row = this.results(run).read(index);
    if (!row) throw gone();
    return row;
  }

  page(run: string, status: QuoteStatus | undefined, page: number): { rows: RowResult[]; total: number } {
    const results = this.results(run);
    const { indexes, total } = results.select((one) => !status || one === status, page * ROWS_A_PAGE, ROWS_A_PAGE);
    const rows = indexes.map((index) => {
      const { request, ...shown } = this.row(run, index);
      return { ...shown, index, insured: excerpt(request.insured?.name ?? '', 200), number: results.issued.get(index) };
    });
    return { rows, total };
  }

  issuable(run: string, status: QuoteStatus | undefined): number[] {
    const results = this.results(run);
    const isOpen = (one: QuoteStatus, index: number): boolean =>
      one !== 'refused' && (!status || one === status) && !results.issued.has(index);
    return results.select(isOpen, 0, MAX_ISSUED_AT_ONCE).indexes;
  }
}
