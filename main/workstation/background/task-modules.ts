/** Each module's exported functions are its tasks. A worker loads a module when it is first asked for. */
export const TASK_MODULES = {
  archive: () => import('../archive/tasks.ts'),
  backups: () => import('../backups/tasks.ts'),
  documents: () => import('../documents/tasks.ts'),
  overview: () => import('../overview/tasks.ts'),
  portfolios: () => import('../portfolios/tasks.ts'),
  schedules: () => import('../schedules/tasks.ts'),
  signing: () => import('../signing/tasks.ts'),
  tariffs: () => import('../tariffs/tasks.ts'),
  verification: () => import('../verification/tasks.ts'),
};

export type TaskModules = { [Name in keyof typeof TASK_MODULES]: Awaited<ReturnType<(typeof TASK_MODULES)[Name]>> };
