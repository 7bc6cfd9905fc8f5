import type { Progress } from '../../../shared/jobs/api.ts';
import type { Failure } from '../../../shared/wording/user-error.ts';
import type { Task, TaskContext } from '../jobs/task.ts';
import { TASK_MODULES } from './task-modules.ts';

export interface TaskCall {
  module: keyof typeof TASK_MODULES;
  task: string;
  input: unknown;
}

export interface TaskOrder extends TaskCall {
  /** One cell, set to 1 to cancel. */
  cancel: Int32Array;
}

export type TaskReport =
  | { kind: 'progress'; progress: Progress }
  | { kind: 'done'; outcome: unknown }
  | { kind: 'refused'; failure: Failure }
  | { kind: 'crashed'; error: unknown };

export async function perform({ module, task, input }: TaskCall, context: TaskContext): Promise<unknown> {
  const tasks: object = await TASK_MODULES[module]();
  return (Reflect.get(tasks, task) as Task<unknown, unknown>)(input, context);
}
