import type { EditionImpact } from '../../../shared/tariffs/api.ts';
import { Archive } from '../../archive/archive.ts';
import { ImpactTally } from '../../tariffs/editions/impact.ts';
import { readTariff } from '../../tariffs/read-tariff.ts';
import type { TaskContext } from '../jobs/task.ts';

const QUOTES_PER_REPORT = 500;

export function impact(
  order: { dataFolder: string; oldSource: string; newSource: string },
  context: TaskContext,
): EditionImpact {
  const next = readTariff(order.newSource);
  const { product } = next.ref;
  const tally = new ImpactTally(readTariff(order.oldSource), next);
  const archive = new Archive(order.dataFolder);
  const total = archive.count({ product });
  let done = 0;
  for (const archived of archive.requests(product)) {
    if (done++ % QUOTES_PER_REPORT === 0) {
      if (context.cancelled()) throw new Error('Cancelled');
      context.report({ done: done - 1, total });
    }
    tally.add(archived);
  }
  return tally.result();
}
