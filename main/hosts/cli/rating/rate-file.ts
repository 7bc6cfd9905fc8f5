import { existsSync } from 'node:fs';
import { today } from '../../../../shared/formats/date.ts';
import type { AuthorityLimits } from '../../../../shared/rating/request.ts';
import { describe } from '../../../rating/describe/describe.ts';
import { refuse } from '../../../rating/rate.ts';
import { readRequests } from '../../../requests/read-request-file.ts';
import { settingsPath } from '../../../storage/places.ts';
import { TariffShelf } from '../../../tariffs/tariff-shelf.ts';
import { editionFor, limitsFor, rateBy, rateRequest } from '../../../workstation/rating/rate-request.ts';
import type { ExitStatus, Invocation } from '../command.ts';
import { withSchedules } from '../schedules/options.ts';
import { showResult } from './show-result.ts';

/** So that `rate` refers what `issue` would. */
async function authorityLimits(dataFolder: string): Promise<Record<string, AuthorityLimits>> {
  if (!existsSync(settingsPath(dataFolder))) return {};
  const { SettingsFile } = await import('../../../settings/settings-file.ts');
  return new SettingsFile(dataFolder).read().limits;
}

export async function rateFile(invocation: Invocation): Promise<ExitStatus> {
  const {
    operands: [path = ''],
    option,
    dataFolder,
    lang,
    print,
  } = invocation;
  const tariffFile = option('tariff');
  const named =
    tariffFile === undefined ? undefined : (await import('../../../tariffs/read-tariff.ts')).readTariffFile(tariffFile);
  const shelf = new TariffShelf(dataFolder);
  const limits = await authorityLimits(dataFolder);
  const issuedOn = today();

  let status: ExitStatus = 0;
  let gap = '';
  for (const read of await readRequests(path)) {
    if ('request' in read)
      read.request = await withSchedules(read.request, invocation, (request) => named ?? editionFor(request, shelf));
    const options = 'request' in read ? { limits: limitsFor(read.request, limits), issuedOn } : {};
    const rating =
      'unreadable' in read
        ? refuse(undefined, read.unreadable.failure)
        : named
          ? rateBy(named, read.request, options)
          : rateRequest(read.request, shelf, options);
    if (rating.status === 'refused') status = 1;
    const result = describe(rating, lang);
    await print(result, () => gap + showResult(result, lang));
    gap = '\n';
  }
  return status;
}
