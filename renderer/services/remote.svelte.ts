import type { Failure } from '../../shared/wording/user-error.ts';
import { failureOf } from './api.ts';

/**
 * A value from the main process, made while a component initialises. It loads again whenever state that `load`
 * reads before its first `await` changes. The last value stays meanwhile, and an overtaken answer is dropped.
 */
export class Remote<Value> {
  value = $state.raw<Value>();
  failure = $state.raw<Failure>();
  waiting = $state(true);
  readonly #load: () => Promise<Value>;
  #latest = 0;

  constructor(load: () => Promise<Value>) {
    this.#load = load;
    $effect(() => void this.reload());
  }

  readonly reload = async (): Promise<void> => {
    const turn = ++this.#latest;
    this.waiting = true;
    try {
      const value = await this.#load();
      if (turn !== this.#latest) return;
      this.value = value;
      this.failure = undefined;
    } catch (error) {
      if (turn !== this.#latest) return;
      this.failure = failureOf(error);
    }
    this.waiting = false;
  };
}
