import { createContext } from 'svelte';
import type { Draft } from '../../../shared/drafts/api.ts';
import { HOME_CURRENCY } from '../../../shared/formats/currency.ts';
import type { OptionState, Pricing } from '../../../shared/rating/api.ts';
import { textOf, valueAt } from '../../../shared/rating/request-paths.ts';
import type { Notice, QuoteResult } from '../../../shared/rating/result.ts';
import { ownCurrency } from '../../../shared/tariffs/traits.ts';
import type { Failure } from '../../../shared/wording/user-error.ts';
import { call, failureOf } from '../../services/api.ts';
import { lang } from '../../services/language.svelte.ts';
import { LatestAnswer } from './draft/latest-answer.svelte.ts';
import { OpenDraft } from './draft/open-draft.svelte.ts';
import { FieldFocus } from './field-focus.ts';
import { FormNotices } from './form-notices.svelte.ts';
import { formPricer, type Priced } from './form-pricer.ts';

export type EditorDialog = 'issue' | 'offer' | 'compare' | 'target' | 'changes' | 'schedule';

/** A draft with its live price. Made while a component initialises. */
export class QuoteEditor {
  readonly draft: OpenDraft;
  /** The fingerprint of an edition that is being tried before it is installed. Nothing is then saved or issued. */
  readonly trial?: string;
  readonly focus = new FieldFocus();
  readonly notices: FormNotices = new FormNotices(() => ({
    notices: this.result.notices,
    definition: this.definition,
    unnamed: this.text('insured.name').trim() === '',
  }));
  dialog = $state<EditorDialog>();

  readonly #live = new LatestAnswer(formPricer());

  // Nothing that reads these is drawn until `ready`.
  readonly priced = $derived(this.#live.answer as Priced);
  readonly definition = $derived(this.priced.definition);
  readonly result: QuoteResult = $derived(this.priced.pricing.result);
  readonly failure: Failure | undefined = $derived(this.#live.error ? failureOf(this.#live.error) : undefined);

  constructor(draft: Draft, trial?: string) {
    this.trial = trial;
    this.draft = new OpenDraft(draft, async (current) => trial ?? call('drafts.save', { draft: current }));
    const request = $derived(this.draft.request);
    // Before the page is updated, so that the keystroke is drawn while the price is on its way.
    $effect.pre(() => this.#live.ask({ request, lang: lang(), fingerprint: trial }));
  }

  get ready(): boolean {
    return this.#live.answer !== undefined;
  }

  get currency(): string {
    return this.text('currency') || (this.ready && ownCurrency(this.definition)) || HOME_CURRENCY;
  }

  value(path: string): unknown {
    return valueAt(this.draft.request, path);
  }

  text(path: string): string {
    return textOf(this.value(path));
  }

  type(path: string, value: string): void {
    this.notices.typingIn(path);
    this.draft.type(path, value);
  }

  isHidden(path: string): boolean {
    return this.priced.hidden.has(path);
  }

  isRequired(path: string): boolean {
    return this.priced.required.has(path);
  }

  optionAt(path: string, option: string): OptionState | undefined {
    return this.priced.pricing.form.options[path]?.[option];
  }

  /** The permitted range, where it follows from other fields. */
  rangeAt(path: string): string | undefined {
    return this.priced.pricing.form.ranges?.[path];
  }

  reprice(): void {
    this.#live.ask({ request: this.draft.request, lang: lang(), fingerprint: this.trial });
  }

  /** The price of the form as it stands, once it has arrived. Undefined if pricing failed. */
  async settled(): Promise<Pricing | undefined> {
    if (this.failure || this.priced.asked !== this.draft.request) this.reprice();
    await this.#live.settled();
    return this.failure ? undefined : this.priced.pricing;
  }

  async travel(direction: 'undo' | 'redo'): Promise<void> {
    if (this.dialog) return;
    const path = this.draft.travel(direction);
    // The field may be hidden until the price says that it applies again.
    if (path && !(await this.focus.moveTo(path)) && (await this.settled())) await this.focus.moveTo(path);
  }

  /** Opens a dialog that needs a price, or else goes to the first field that stands in its way. */
  async openWhenPriced(dialog: 'issue' | 'offer' | 'target'): Promise<void> {
    if (this.dialog || !(await this.settled())) return;
    const obstacles: Notice[] =
      dialog !== 'target' ? this.notices.obstacles : this.result.notices.filter(({ severity }) => severity === 'error');
    if (obstacles.length === 0) this.dialog = dialog;
    else {
      this.notices.insist();
      await this.focus.moveToFirst(obstacles.map(({ path }) => path));
    }
  }

  closeDialogAt(path: string): void {
    this.dialog = undefined;
    // After the dialog has given the focus back to whatever opened it.
    setTimeout(() => void this.focus.moveTo(path));
  }
}

export const [useEditor, provideEditor] = createContext<QuoteEditor>();
