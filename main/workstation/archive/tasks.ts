import type { ArchiveFilter, ArchiveSort } from '../../../shared/archive/api.ts';
import { inBoth, type Lang, type Text } from '../../../shared/wording/text.ts';
import { Archive } from '../../archive/archive.ts';
import { stepsOf, type TaskContext } from '../jobs/task.ts';

export interface ListOrder {
  dataFolder: string;
  filter: ArchiveFilter;
  sort?: ArchiveSort;
  /** By product. */
  titles: Map<string, Text>;
}

/** One named read or write. */
export function call(order: { dataFolder: string; name: string; given: unknown[] }, task: TaskContext): unknown {
  const archive = new Archive(order.dataFolder, task.cancelled);
  return Reflect.apply(Reflect.get(archive, order.name), archive, order.given);
}

export async function exportList(order: ListOrder & { path: string; lang: Lang }, task: TaskContext): Promise<void> {
  const { dataFolder, filter, sort, titles, path, lang } = order;
  const { writeList } = await import('./export-list.ts');
  const titleOf = (product: string): Text => titles.get(product) ?? inBoth(() => product);
  await writeList(path, new Archive(dataFolder, task.cancelled).pages({ filter, sort }), {
    lang,
    titleOf,
    step: stepsOf(task),
  });
}
