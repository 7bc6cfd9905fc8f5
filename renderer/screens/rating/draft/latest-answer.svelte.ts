/**
 * The answer to the newest of a stream of questions. A question goes out at once unless one is still under way;
 * then only the newest waits, so fast typing never builds a queue and answers never arrive out of order.
 */
export class LatestAnswer<Question, Answer> {
  readonly #ask: (question: Question) => Promise<Answer>;
  #answer = $state.raw<Answer>();
  #error = $state.raw<unknown>();
  #waiting?: { question: Question };
  #asking?: Promise<void>;

  constructor(ask: (question: Question) => Promise<Answer>) {
    this.#ask = ask;
  }

  /** The last answer received. It is out of date while `error` is set. */
  get answer(): Answer | undefined {
    return this.#answer;
  }

  get error(): unknown {
    return this.#error;
  }

  ask(question: Question): void {
    this.#waiting = { question };
    this.#asking ??= this.#drain();
  }

  /** Resolves once the newest question has its answer or its error. */
  async settled(): Promise<void> {
    while (this.#asking) await this.#asking;
  }

  async #drain(): Promise<void> {
    while (this.#waiting) {
      const { question } = this.#waiting;
      this.#waiting = undefined;
      await this.#ask(question).then(
        (answer) => {
          this.#answer = answer;
          this.#error = undefined;
        },
        (error: unknown) => {
          this.#error = error;
        },
      );
    }
    this.#asking = undefined;
  }
}
