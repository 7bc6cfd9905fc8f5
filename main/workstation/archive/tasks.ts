import type { Lang } from '../../../shared/wording/text.ts';
import { stepsOf, type TaskContext } from '../jobs/task.ts';
import { type ListOrder, listed } from './listed.ts';

export async function exportList(order: ListOrder & { path: string; lang: Lang }, task: TaskContext): Promise<void> {
  const { writeList } = await import('./export-list.ts');
  const [pages, titleOf] = listed(order);
  await writeList(order.path, pages, { lang: order.lang, titleOf, step: stepsOf(task) });
}
