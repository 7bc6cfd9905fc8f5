import type { Handlers } from '../../../shared/api/method.ts';
import type { overviewMethods } from '../../../shared/overview/api.ts';
import type { Services } from '../services.ts';
import { takeOverview } from './take-overview.ts';

export function overviewHandlers(services: Services): Handlers<typeof overviewMethods> {
  return { 'archive.overview': ({ filter }) => takeOverview(filter, services) };
}
