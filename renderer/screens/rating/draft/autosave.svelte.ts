const SAVE_WITHIN_MS = 300;
const RETRY_AFTER_MS = 2000;

/** Saves soon after the first unsaved change, not after the last, so that steady typing cannot put it off. */
export class Autosave {
  readonly #save: () => Promise<unknown>;
  #changes = $state(0);
  #saved = $state(0);
  #error = $state.raw<unknown>();
  #timer?: ReturnType<typeof setTimeout>;
  #writing?: Promise<void>;
  #stopped = false;

  /** `save` stores the content as it stands when it is called. */
  constructor(save: () => Promise<unknown>) {
    this.#save = save;
  }

  get unsaved(): boolean {
    return this.#saved < this.#changes;
  }

  /** Why the last attempt failed, until one succeeds. */
  get error(): unknown {
    return this.#error;
  }

  changed(): void {
    this.#changes++;
    this.#saveAfter(SAVE_WITHIN_MS);
  }

  /** Saves now. Answers whether everything is saved. */
  async flush(): Promise<boolean> {
    // One write at a time, so that an older version never lands on a newer one.
    while (this.#writing) await this.#writing;
    clearTimeout(this.#timer);
    this.#timer = undefined;
    if (this.unsaved && !this.#stopped) await (this.#writing = this.#write());
    return !this.unsaved;
  }

  /** For a page that is closing, and so cannot wait for a write that is under way. */
  saveAtOnce(): void {
    if (this.unsaved && !this.#stopped) this.#save().catch(() => undefined);
  }

  /** Ends saving before the draft is removed, so that no later write brings it back. If that fails, it goes on. */
  async stopFor<Outcome>(removal: () => Promise<Outcome>): Promise<Outcome> {
    this.#stopped = true;
    try {
      await this.flush();
      const outcome = await removal();
      this.#saved = Infinity;
      this.#error = undefined;
      return outcome;
    } catch (error) {
      this.#stopped = false;
      this.#saveAfter(SAVE_WITHIN_MS);
      throw error;
    }
  }

  #saveAfter(delay: number): void {
    this.#timer ??= setTimeout(() => void this.flush(), delay);
  }

  async #write(): Promise<void> {
    const changes = this.#changes;
    try {
      await this.#save();
      this.#saved = changes;
      this.#error = undefined;
    } catch (error) {
      this.#error = error;
      this.#saveAfter(RETRY_AFTER_MS);
    } finally {
      this.#writing = undefined;
    }
  }
}
