import type { Job, JobState } from '../../../shared/jobs/api.ts';
import { UserError, type Failure } from '../../../shared/wording/user-error.ts';
import type { RunOptions } from './task.ts';

const JOBS_KEPT = 20;

/** Long work that the page starts, follows and may cancel. */
export class Jobs {
  readonly #jobs = new Map<string, { state: JobState; abort: AbortController }>();
  readonly #toFailure: (error: unknown) => Failure;

  constructor(toFailure: (error: unknown) => Failure) {
    this.#toFailure = toFailure;
  }

  /** Work that notices its signal should throw; work that finishes all the same counts as done. */
  start<Outcome>(work: (options: Required<RunOptions>) => Promise<Outcome>): Job<Outcome> {
    const jobId = crypto.randomUUID();
    const job = { state: { state: 'running', progress: { done: 0 } } as JobState, abort: new AbortController() };
    for (const [id, { state }] of this.#jobs) {
      if (this.#jobs.size >= JOBS_KEPT && state.state !== 'running') this.#jobs.delete(id);
    }
    this.#jobs.set(jobId, job);
    const { signal } = job.abort;
    work({ signal, onProgress: (progress) => (job.state = { state: 'running', progress }) }).then(
      (outcome) => (job.state = { state: 'done', outcome }),
      (error: unknown) =>
        (job.state = signal.aborted ? { state: 'cancelled' } : { state: 'failed', failure: this.#toFailure(error) }),
    );
    return { jobId };
  }

  state(jobId: string): JobState {
    const job = this.#jobs.get(jobId);
    if (job) return job.state;
    throw new UserError('unknown-job', {
      ru: 'Эта задача уже не выполняется. Запустите её заново.',
      en: 'This task is no longer running. Start it again.',
    });
  }

  cancel(jobId: string): void {
    this.#jobs.get(jobId)?.abort.abort();
  }
}
