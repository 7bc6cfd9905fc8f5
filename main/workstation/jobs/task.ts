import type { Progress } from '../../../shared/jobs/api.ts';
import { UserError } from '../../../shared/wording/user-error.ts';

export interface TaskContext {
  report(progress: Progress): void;
  /** True once the caller has cancelled. It reads shared memory, so a loop that never yields sees it too. */
  cancelled(): boolean;
}

/** Input and outcome cross threads by structured clone. */
export type Task<Input, Outcome> = (input: Input, context: TaskContext) => Outcome | Promise<Outcome>;

export interface RunOptions {
  onProgress?: (progress: Progress) => void;
  signal?: AbortSignal;
}

const REPORT_EVERY_MS = 100;

/** Reports progress now and then, and throws once the task is cancelled. */
export function stepsOf(task: TaskContext): (done: number, total?: number) => void {
  let reportedAt = 0;
  return (done, total) => {
    if (task.cancelled()) throw new UserError('cancelled', { ru: 'Отменено.', en: 'Cancelled.' });
    if (Date.now() - reportedAt < REPORT_EVERY_MS) return;
    reportedAt = Date.now();
    task.report({ done, total });
  };
}
