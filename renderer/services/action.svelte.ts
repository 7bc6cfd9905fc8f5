import type { Failure } from '../../shared/wording/user-error.ts';
import { failureOf } from './api.ts';

/** Something the user starts, whose failure is shown in place. It cannot be started twice at once. */
export class Action {
  busy = $state(false);
  failure = $state.raw<Failure>();

  /** Answers undefined if the work failed or is already running. */
  async run<Value>(work: () => Promise<Value>): Promise<Value | undefined> {
    if (this.busy) return undefined;
    this.busy = true;
    this.failure = undefined;
    try {
      return await work();
    } catch (error) {
      this.failure = failureOf(error);
      return undefined;
    } finally {
      this.busy = false;
    }
  }
}
