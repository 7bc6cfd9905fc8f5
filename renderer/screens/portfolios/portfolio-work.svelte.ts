import type { FileRef } from '../../../shared/api/method.ts';
import type { PortfolioFormat, PortfolioPreview } from '../../../shared/portfolios/api.ts';
import type { ColumnUnit } from '../../../shared/tables/api.ts';
import type { Failure } from '../../../shared/wording/user-error.ts';
import { toast } from '../../services/toasts.svelte.ts';
import { Action } from '../../services/action.svelte.ts';
import { call, failureOf } from '../../services/api.ts';
import { JobFollower } from '../../services/job.svelte.ts';
import { lang, t } from '../../services/language.svelte.ts';
import { go, href } from '../../services/router.svelte.ts';
import { RunView } from './run-view.svelte.ts';
import { words } from './words.ts';

interface Choices {
  file: FileRef;
  product?: string;
  sheet?: string;
  corrections: Record<string, string | null>;
  units?: Record<string, ColumnUnit>;
}

/** One portfolio on its way from a file to results. */
class PortfolioWork {
  /** The choices that `preview` answers, which are also the ones that get priced. */
  shown = $state.raw<{ choices: Choices; preview: PortfolioPreview }>();
  failure = $state.raw<Failure>();
  reading = $state(false);
  format = $state<PortfolioFormat>('xlsx');
  results = $state.raw<RunView>();
  readonly pricing = new Action();
  readonly job = new JobFollower();
  #asked: Choices | undefined;

  open(file: FileRef): Promise<void> {
    return this.#preview({ file, corrections: {} });
  }

  /** Corrections belong to one product and one sheet. */
  async choose(choice: Pick<Choices, 'product' | 'sheet'>): Promise<void> {
    if (this.#asked) await this.#preview({ ...this.#asked, ...choice, corrections: {}, units: {} });
  }

  async correct(column: string, field: string | null): Promise<void> {
    if (this.#asked)
      await this.#preview({ ...this.#asked, corrections: { ...this.#asked.corrections, [column]: field } });
  }

  async chooseUnit(column: string, unit: ColumnUnit): Promise<void> {
    if (this.#asked) await this.#preview({ ...this.#asked, units: { ...this.#asked.units, [column]: unit } });
  }

  async price(): Promise<void> {
    if (!this.shown) return;
    const { choices, preview } = this.shown;
    const order = { ...choices, product: preview.product, format: this.format, lang: lang() };
    const run = await this.pricing.run(() => this.job.follow(call('batch.price', order)));
    if (!run) return this.pricing.failure ? undefined : toast(t(words.cancelled), { tone: 'info' });
    this.results = new RunView(run);
    const route = { name: 'portfolios' } as const;
    if (location.hash !== href(route))
      toast(t(words.priced), { action: { label: t(words.show), run: () => go(route) } });
  }

  close(): void {
    this.#asked = this.shown = this.failure = this.results = this.pricing.failure = undefined;
    this.reading = false;
  }

  async #preview(choices: Choices): Promise<void> {
    this.#asked = choices;
    this.reading = true;
    const answer = await call('batch.preview', choices).then(
      (preview) => ({ preview }),
      (error: unknown) => ({ failure: failureOf(error) }),
    );
    if (this.#asked !== choices) return;
    this.reading = false;
    this.pricing.failure = undefined;
    this.failure = 'failure' in answer ? answer.failure : undefined;
    if ('preview' in answer) {
      const { preview } = answer;
      this.shown = { choices: { ...choices, product: preview.product, sheet: preview.sheet }, preview };
    } else if (this.shown) {
      // A new object, so that the controls go back to what is still shown.
      this.shown = { ...this.shown };
    }
    this.#asked = this.shown?.choices;
  }
}

/** It outlives the screen, so pricing goes on and results stay while the user works on a quote. */
export const work = new PortfolioWork();
