import type { Progress } from '../../../shared/jobs/api.ts';

export interface TaskContext {
  report(progress: Progress): void;
  /** True once the caller has cancelled. It reads shared memory, so a loop that never yields sees it too. */
  cancelled(): boolean;
}

/** Input and outcome cross threads by structured clone. */
export type Task<Input, Outcome> = (input: Input, context: TaskContext) => Outcome | Promise<Outcome>;

/** Each module's exported functions are its tasks. A worker loads a module when it is first asked for. */
export const TASK_MODULES = {
  sheet: () => import('../issuing/tasks.ts'),
  signing: () => import('../verification/tasks.ts'),
  archive: () => import('../archive/tasks.ts'),
  batch: () => import('../portfolios/tasks.ts'),
  tariff: () => import('../tariffs/tasks.ts'),
};

export type TaskModules = { [Name in keyof typeof TASK_MODULES]: Awaited<ReturnType<(typeof TASK_MODULES)[Name]>> };
