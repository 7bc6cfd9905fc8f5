import type { Handlers } from '../../../shared/api/method.ts';
import type { scheduleMethods } from '../../../shared/schedules/api.ts';
import { editionFor } from '../rating/rate-request.ts';
import type { Services } from '../services.ts';

/** A paste this short is read in less time than a worker takes to start. */
const SHORT_PASTE = 2000;

export function scheduleHandlers({ background, files, tariffs }: Services): Handlers<typeof scheduleMethods> {
  return {
    'schedules.read': async ({ source, product, start, ...rest }) => {
      const order = { ...rest, definition: editionFor({ product, start }, tariffs).definition };
      if ('file' in source)
        return background.run('schedules', 'read', {
          ...order,
          source: { path: files.pathOf(source.file), name: source.file.name },
        });
      if (source.pasted.length > SHORT_PASTE) return background.run('schedules', 'read', { ...order, source });
      return (await import('../../schedules/read-schedule.ts')).readSchedule({ ...order, source });
    },
  };
}
