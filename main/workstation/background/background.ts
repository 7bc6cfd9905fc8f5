import { join } from 'node:path';
import { Worker } from 'node:worker_threads';
import { UserError } from '../../../shared/wording/user-error.ts';
import { PACKAGE_ROOT } from '../../storage/places.ts';
import type { RunOptions, Task } from '../jobs/task.ts';
import { perform, type TaskCall, type TaskOrder, type TaskReport } from './protocol.ts';
import type { TaskModules } from './task-modules.ts';

const WORKER_FILE = import.meta.url.endsWith('.ts')
  ? join(import.meta.dirname, 'worker.ts')
  : join(PACKAGE_ROOT, 'dist', 'main', 'worker.js');

type InputOf<T> = T extends Task<infer Input, unknown> ? Input : never;
type OutcomeOf<T> = T extends Task<never, infer Outcome> ? Awaited<Outcome> : never;

/** Runs slow work off the thread that answers the form. The command line has no form, so it runs the work in place. */
export class Background {
  readonly #threads: boolean;
  readonly #workers = new Set<Worker>();
  /** Kept warm, so that the next sheet does not load its fonts again. */
  #idle: Worker | undefined;

  constructor({ threads }: { threads: boolean }) {
    this.#threads = threads;
  }

  run<Module extends keyof TaskModules, Name extends keyof TaskModules[Module] & string>(
    module: Module,
    task: Name,
    input: InputOf<TaskModules[Module][Name]>,
    options: RunOptions = {},
  ): Promise<OutcomeOf<TaskModules[Module][Name]>> {
    const call = { module, task, input };
    const outcome = this.#threads
      ? this.#inWorker(call, options)
      : perform(call, {
          report: (progress) => options.onProgress?.(progress),
          cancelled: () => options.signal?.aborted ?? false,
        });
    return outcome as Promise<OutcomeOf<TaskModules[Module][Name]>>;
  }

  async close(): Promise<void> {
    await Promise.all([...this.#workers].map((worker) => worker.terminate()));
  }

  #start(): Worker {
    const worker = new Worker(WORKER_FILE);
    this.#workers.add(worker);
    // A running task hears of an error itself; an idle worker's must not bring the process down.
    worker.on('error', () => undefined);
    worker.once('exit', () => {
      this.#workers.delete(worker);
      if (this.#idle === worker) this.#idle = undefined;
    });
    return worker;
  }

  async #inWorker(call: TaskCall, { onProgress, signal }: RunOptions): Promise<unknown> {
    const worker = this.#idle ?? this.#start();
    this.#idle = undefined;
    const order: TaskOrder = { ...call, cancel: new Int32Array(new SharedArrayBuffer(4)) };
    const cancel = (): void => void Atomics.store(order.cancel, 0, 1);
    if (signal?.aborted) cancel();
    signal?.addEventListener('abort', cancel);

    const report = await new Promise<TaskReport>((resolve) => {
      const finish = (last: TaskReport): void => {
        worker.off('message', hear).off('error', crash).off('exit', crash);
        resolve(last);
      };
      const hear = (next: TaskReport): void => (next.kind === 'progress' ? onProgress?.(next.progress) : finish(next));
      const crash = (error: unknown): void => finish({ kind: 'crashed', error });
      worker.on('message', hear).on('error', crash).on('exit', crash);
      worker.ref();
      worker.postMessage(order);
    });

    signal?.removeEventListener('abort', cancel);
    worker.unref();
    if (this.#idle || report.kind === 'crashed') void worker.terminate();
    else this.#idle = worker;

    if (report.kind === 'done') return report.outcome;
    if (report.kind === 'refused') throw UserError.from(report.failure);
    throw 'error' in report && report.error instanceof Error ? report.error : new Error('A worker stopped mid-task');
  }
}
