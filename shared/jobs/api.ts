import { z } from 'zod';
import { answers } from '../api/method.ts';
import type { Failure } from '../wording/user-error.ts';

export interface Progress {
  done: number;
  /** Absent while it is not known. */
  total?: number;
}

/** Long work that the page follows by asking. `outcome` is never set; it only carries the type. */
export interface Job<Outcome> {
  jobId: string;
  outcome?: Outcome;
}

export type JobState<Outcome = unknown> =
  | { state: 'running'; progress: Progress }
  | { state: 'done'; outcome: Outcome }
  | { state: 'cancelled' }
  | { state: 'failed'; failure: Failure };

const jobInput = z.strictObject({ jobId: z.uuid() });

export const jobMethods = {
  'jobs.state': answers<JobState>()(jobInput),
  'jobs.cancel': answers<null>()(jobInput),
};
