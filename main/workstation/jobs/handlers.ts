import type { Handlers } from '../../../shared/api/method.ts';
import type { jobMethods } from '../../../shared/jobs/api.ts';
import type { Services } from '../services.ts';

export function jobHandlers({ jobs }: Services): Handlers<typeof jobMethods> {
  return {
    'jobs.state': ({ jobId }) => jobs.state(jobId),
    'jobs.cancel': ({ jobId }) => {
      jobs.cancel(jobId);
      return null;
    },
  };
}
