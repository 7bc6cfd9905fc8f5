import type { ArchiveFilter } from '../../../shared/archive/api.ts';
import type { Overview } from '../../../shared/overview/api.ts';
import { productTitles } from '../archive/archived-tariffs.ts';
import { noteDraftOptions } from '../drafts/issued-drafts.ts';
import type { Services } from '../services.ts';

export async function takeOverview(filter: ArchiveFilter, services: Services): Promise<Overview> {
  const { background, dataFolder, closing } = services;
  await noteDraftOptions(services);
  return background.run('overview', 'overview', { dataFolder, filter, titles: await productTitles(services) }, closing);
}
