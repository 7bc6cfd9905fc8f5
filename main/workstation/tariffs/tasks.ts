import type { EditionImpact } from '../../../shared/tariffs/api.ts';
import { Archive } from '../../archive/archive.ts';
import { ImpactTally } from '../../tariffs/editions/impact.ts';
import { readTariff } from '../../tariffs/read-tariff.ts';
import { stepsOf, type TaskContext } from '../jobs/task.ts';

export function impact(
  order: { dataFolder: string; oldSource: string; newSource: string },
  context: TaskContext,
): EditionImpact {
  const next = readTariff(order.newSource);
  const { product } = next.ref;
  const tally = new ImpactTally(readTariff(order.oldSource), next);
  const archive = new Archive(order.dataFolder, context.cancelled);
  const total = archive.count({ product });
  const step = stepsOf(context);
  let done = 0;
  for (const archived of archive.requests(product)) {
    step(done++, total);
    tally.add(archived);
  }
  return tally.result();
}
