import type { Progress } from '../../../shared/api/jobs.ts';

export interface TaskContext {
  report(progress: Progress): void;
  /** True once the caller has cancelled. It reads shared memory, so a loop that never yields sees it too. */
  cancelled(): boolean;
}

/** Input and outcome cross threads by structured clone. */
export type Task<Input, Outcome> = (input: Input, context: TaskContext) => Outcome | Promise<Outcome>;

/** Each module's exported functions are its tasks. A worker loads a module when it is first asked for. */
export const TASK_MODULES = {
  sheet: () => import('./sheet-tasks.ts'),
  signing: () => import('./signing-tasks.ts'),
  archive: () => import('./archive-tasks.ts'),
  batch: () => import('./batch-tasks.ts'),
  tariff: () => import('./tariff-tasks.ts'),
};

export type TaskModules = { [Name in keyof typeof TASK_MODULES]: Awaited<ReturnType<(typeof TASK_MODULES)[Name]>> };
