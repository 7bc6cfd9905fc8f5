import type { Overview } from '../../../shared/overview/api.ts';
import { inBoth } from '../../../shared/wording/text.ts';
import { Archive } from '../../archive/archive.ts';
import type { ListOrder } from '../archive/tasks.ts';
import type { TaskContext } from '../jobs/task.ts';
import { overviewOf } from './overview.ts';

export function overview({ dataFolder, filter, titles }: ListOrder, task: TaskContext): Overview {
  const pages = new Archive(dataFolder, task.cancelled).deals({ filter });
  return overviewOf(pages, (product) => titles.get(product) ?? inBoth(() => product));
}
