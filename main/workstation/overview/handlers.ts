import type { Handlers } from '../../../shared/api/method.ts';
import type { overviewMethods } from '../../../shared/overview/api.ts';
import { productTitles } from '../archive/archived-tariffs.ts';
import type { Services } from '../services.ts';

export function overviewHandlers(services: Services): Handlers<typeof overviewMethods> {
  const { background, dataFolder, closing } = services;
  return {
    'archive.overview': async ({ filter }) =>
      background.run('overview', 'overview', { dataFolder, filter, titles: await productTitles(services) }, closing),
  };
}
