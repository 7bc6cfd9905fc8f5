import type { Handlers } from '../../../shared/api/method.ts';
import type { scheduleMethods } from '../../../shared/schedules/api.ts';
import { findEdition } from '../rating/price-form.ts';
import { editionFor } from '../rating/rate-request.ts';
import type { Services } from '../services.ts';

/** A paste this short is read in less time than a worker takes to start. */
const SHORT_PASTE = 2000;

export function scheduleHandlers(services: Services): Handlers<typeof scheduleMethods> {
  const { background, files, tariffs } = services;
  return {
    'schedules.read': async ({ source, product, start, fingerprint, ...rest }) => {
      const tariff = fingerprint ? await findEdition(fingerprint, services) : editionFor({ product, start }, tariffs);
      const order = { ...rest, definition: tariff.definition };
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
