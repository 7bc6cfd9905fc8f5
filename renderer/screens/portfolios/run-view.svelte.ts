import { SvelteSet } from 'svelte/reactivity';
import { QUOTES } from '../../../shared/archive/words.ts';
import { showCount } from '../../../shared/formats/show-number.ts';
import type { IssuedRows, PortfolioRun } from '../../../shared/portfolios/api.ts';
import { MAX_ISSUED_AT_ONCE } from '../../../shared/portfolios/rows.ts';
import type { QuoteStatus } from '../../../shared/rating/result.ts';
import { confirm } from '../../kit/confirm.svelte.ts';
import { toast } from '../../services/toasts.svelte.ts';
import { withKey } from '../../parts/signing/with-key.svelte.ts';
import { Action } from '../../services/action.svelte.ts';
import { call } from '../../services/api.ts';
import { JobFollower } from '../../services/job.svelte.ts';
import { lang, t } from '../../services/language.svelte.ts';
import { go } from '../../services/router.svelte.ts';
import { words } from './words.ts';

export const countedQuotes = (count: number): string => showCount(count, QUOTES, lang());

/** A finished run: which of its rows are in view, chosen and issued. */
export class RunView {
  readonly run: PortfolioRun;
  status = $state<QuoteStatus>();
  page = $state(0);
  readonly chosen = new SvelteSet<number>();
  /** The choice was made with “all”, and not changed since. */
  #wholly = $state(false);
  readonly issuing = new Action();
  readonly job = new JobFollower();
  issued = $state.raw<IssuedRows>();
  /** Grows whenever rows may have gained a quote's number. */
  issueCount = $state(0);

  constructor(run: PortfolioRun) {
    this.run = run;
  }

  /** Clears the choice, so that no row out of view is issued. */
  filter(status: QuoteStatus | undefined): void {
    this.status = status;
    this.page = 0;
    this.chosen.clear();
  }

  turnTo(page: number): void {
    this.page = page;
  }

  get allChosen(): boolean {
    return this.#wholly && this.chosen.size > 0;
  }

  toggle(index: number): void {
    this.#wholly = false;
    if (!this.chosen.delete(index)) this.chosen.add(index);
  }

  async toggleAll(): Promise<void> {
    if (this.allChosen) return this.chosen.clear();
    const rows = await call('batch.issuable', { run: this.run.run, status: this.status });
    this.chosen.clear();
    for (const index of rows) this.chosen.add(index);
    this.#wholly = true;
    if (rows.length === MAX_ISSUED_AT_ONCE)
      toast(`${t(words.mostAtOnce)} ${countedQuotes(rows.length)}`, { tone: 'info' });
  }

  async openDraft(index: number): Promise<void> {
    const { id } = await call('batch.draft', { run: this.run.run, index });
    go({ name: 'draft', id });
  }

  async issue(): Promise<void> {
    const rows = [...this.chosen].sort((a, b) => a - b).slice(0, MAX_ISSUED_AT_ONCE);
    const action = t(words.issueAction);
    const order = { run: this.run.run, rows, lang: lang() };
    const cautions = await this.issuing.run(() => call('batch.cautions', order));
    if (!cautions) return;
    const title = `${action} ${countedQuotes(rows.length)}?`;
    if (!(await confirm({ title, message: t(words.issueMessage), warnings: cautions.map((text) => t(text)), action })))
      return;
    this.issued = await this.issuing.run(() => withKey(() => this.job.follow(call('batch.issue', order))));
    if (this.issued) for (const index of rows) this.chosen.delete(index);
    this.issueCount++;
  }
}
