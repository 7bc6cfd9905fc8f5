import type { Job, Progress } from '../../shared/jobs/api.ts';
import { UserError } from '../../shared/wording/user-error.ts';
import { call } from './api.ts';

const POLL_MS = 150;

/** Follows one job of the main process at a time. */
export class JobFollower {
  /** Undefined while no job runs. */
  progress = $state.raw<Progress>();
  #jobId: string | undefined;

  /** Answers the outcome, or undefined if the job was cancelled. A failure is thrown. */
  async follow<Outcome>(started: Job<Outcome> | Promise<Job<Outcome>>): Promise<Outcome | undefined> {
    const { jobId } = await started;
    this.#jobId = jobId;
    try {
      for (;;) {
        const job = await call('jobs.state', { jobId });
        if (job.state === 'done') return job.outcome as Outcome;
        if (job.state === 'cancelled') return undefined;
        if (job.state === 'failed') throw UserError.from(job.failure);
        this.progress = job.progress;
        await new Promise((resolve) => setTimeout(resolve, POLL_MS));
      }
    } finally {
      this.progress = undefined;
      this.#jobId = undefined;
    }
  }

  readonly cancel = async (): Promise<void> => {
    if (this.#jobId) await call('jobs.cancel', { jobId: this.#jobId });
  };
}
