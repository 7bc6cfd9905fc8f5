const MAX_STEPS = 200;
const TYPING_PAUSE_MS = 1500;

interface Step<Content> {
  content: Content;
  /** The path of the field that the step changed. */
  path?: string;
}

/** Undo and redo over versions of immutable content. */
export class History<Content> {
  #past = $state.raw<Step<Content>[]>([]);
  #future = $state.raw<Step<Content>[]>([]);
  #present: Content;
  #typing?: { path: string; at: number };

  constructor(content: Content) {
    this.#present = $state.raw(content);
  }

  get present(): Content {
    return this.#present;
  }

  get canUndo(): boolean {
    return this.#past.length > 0;
  }

  get canRedo(): boolean {
    return this.#future.length > 0;
  }

  record(content: Content, path?: string): void {
    this.#past = [...this.#past.slice(1 - MAX_STEPS), { content: this.#present, path }];
    if (this.canRedo) this.#future = [];
    this.#present = content;
    this.#typing = undefined;
  }

  /** Keystrokes in one field, with no pause between them, are undone together. */
  recordTyping(content: Content, path: string): void {
    const at = Date.now();
    if (this.#typing?.path === path && at - this.#typing.at < TYPING_PAUSE_MS) this.#present = content;
    else this.record(content, path);
    this.#typing = { path, at };
  }

  /** A change that is not worth undoing by itself, such as looking at another option. */
  amend(content: Content): void {
    this.#present = content;
    this.#typing = undefined;
  }

  /** Returns the path of the field that changed back. */
  undo(): string | undefined {
    const step = this.#past.at(-1);
    if (!step) return undefined;
    this.#past = this.#past.slice(0, -1);
    this.#future = [...this.#future, { content: this.#present, path: step.path }];
    this.amend(step.content);
    return step.path;
  }

  redo(): string | undefined {
    const step = this.#future.at(-1);
    if (!step) return undefined;
    this.#future = this.#future.slice(0, -1);
    this.#past = [...this.#past, { content: this.#present, path: step.path }];
    this.amend(step.content);
    return step.path;
  }
}
