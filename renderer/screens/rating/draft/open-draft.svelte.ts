import type { Draft } from '../../../../shared/drafts/api.ts';
import { MAX_OPTIONS } from '../../../../shared/issuing/api.ts';
import { PARTICULARS } from '../../../../shared/rating/particulars.ts';
import { withValue } from '../../../../shared/rating/request-paths.ts';
import type { QuoteRequest } from '../../../../shared/rating/request.ts';
import { Autosave } from './autosave.svelte.ts';
import { History } from './history.svelte.ts';

export type DraftOption = Draft['options'][number];
type Content = Pick<Draft, 'options' | 'active'>;

/** The option's name stands on the form like a field, though it is no part of the request. */
export const OPTION_NAME = 'option';

/** Options are versions of one offer, so they all go to the same client. */
const isShared = (path: string): boolean =>
  path.startsWith('insured') || PARTICULARS.some(({ id, shared }) => shared && id === path);

/** A draft on the screen: its options, every change to them, undo and saving. */
export class OpenDraft {
  readonly autosave: Autosave;
  stored: Omit<Draft, keyof Content | 'priced'>;
  readonly #history: History<Content>;
  #priced: Draft['priced'];

  constructor(draft: Draft & { unsaved?: true }, save: (draft: Draft) => Promise<unknown>) {
    const { options, active, priced, unsaved, ...stored } = draft;
    this.stored = $state.raw(stored);
    this.#priced = priced;
    this.#history = new History({ options, active: Math.min(active, options.length - 1) });
    this.autosave = new Autosave(() => save(this.whole));
    if (unsaved) this.autosave.changed();
  }

  get whole(): Draft {
    return { ...this.stored, ...this.#history.present, priced: this.#priced };
  }

  get options(): DraftOption[] {
    return this.#history.present.options;
  }

  get active(): number {
    return this.#history.present.active;
  }

  get option(): DraftOption {
    return this.options[this.active] as DraftOption;
  }

  get request(): QuoteRequest {
    return this.option.request;
  }

  get canUndo(): boolean {
    return this.#history.canUndo;
  }

  get canRedo(): boolean {
    return this.#history.canRedo;
  }

  set(path: string, value: unknown): void {
    this.change(path, (request) => withValue(request, path, value));
  }

  /** As `set`, for a value that arrives a keystroke at a time. */
  type(path: string, value: string): void {
    this.#history.recordTyping(
      this.#edited(path, (request) => withValue(request, path, value)),
      path,
    );
    this.autosave.changed();
  }

  /** Any edit as one step of undo. `path` is the field to return to. */
  change(path: string, edit: (request: QuoteRequest) => QuoteRequest): void {
    this.#record(this.#edited(path, edit), path);
  }

  /** Adds a copy of the option on the screen, and shows it. */
  addOption(): void {
    if (this.options.length >= MAX_OPTIONS) return;
    this.#record({ options: [...this.options, { name: '', request: this.request }], active: this.options.length });
  }

  removeOption(index: number): void {
    if (this.options.length < 2) return;
    const options = this.options.toSpliced(index, 1);
    const active = index < this.active ? this.active - 1 : Math.min(this.active, options.length - 1);
    this.#record({ options, active });
  }

  renameOption(name: string): void {
    const options = this.options.with(this.active, { ...this.option, name });
    this.#history.recordTyping({ options, active: this.active }, OPTION_NAME);
    this.autosave.changed();
  }

  showOption(active: number): void {
    if (active !== this.active && this.options[active]) this.#amend({ options: this.options, active });
  }

  markIssued(number: string, index = this.active): void {
    const options = this.options.map((option, place) => (place === index ? { ...option, issued: number } : option));
    this.#amend({ options, active: this.active });
  }

  /** Makes it a quote of its own, for when the one that it revises or renews is not on this PC. */
  unlink(): void {
    this.stored = { id: this.stored.id, product: this.stored.product };
    this.autosave.changed();
  }

  rememberPrice(priced: NonNullable<Draft['priced']>): void {
    if (priced.fingerprint === this.#priced?.fingerprint && priced.premium === this.#priced.premium) return;
    this.#priced = priced;
    this.autosave.changed();
  }

  /** Returns the path of the field that changed. */
  travel(direction: 'undo' | 'redo'): string | undefined {
    if (direction === 'undo' ? !this.canUndo : !this.canRedo) return undefined;
    this.autosave.changed();
    return this.#history[direction]();
  }

  /** An edited option is no longer the one that was issued. */
  #edited(path: string, edit: (request: QuoteRequest) => QuoteRequest): Content {
    const options = this.options.map((option, index) =>
      index === this.active || isShared(path)
        ? { name: option.name, request: { inputs: {}, ...(edit(option.request) as object) } as QuoteRequest }
        : option,
    );
    return { options, active: this.active };
  }

  #record(content: Content, path?: string): void {
    this.#history.record(content, path);
    this.autosave.changed();
  }

  #amend(content: Content): void {
    this.#history.amend(content);
    this.autosave.changed();
  }
}
