import type { ExitStatus, Invocation } from '../command.ts';
import { filterOf, limitOf } from './filter.ts';
import { asJson, listLine } from './show-row.ts';

export async function list(invocation: Invocation): Promise<ExitStatus> {
  const [filter, limit] = [filterOf(invocation), limitOf(invocation)];
  const { archive } = await invocation.services();
  let printed = 0;
  for (let after: string | null | undefined; after !== null && printed < limit;) {
    const page = await archive.quotes({ filter, after, limit: Math.min(200, limit - printed) });
    const details = await archive.outcomeDetails(page.found.map(({ row }) => row.number));
    for (const [at, { row, quote }] of page.found.entries())
      await invocation.print(asJson(row, quote, details[at]), () => listLine(row, invocation.lang));
    printed += page.found.length;
    after = page.next;
  }
  if (printed === 0) invocation.tell({ ru: 'Расчётов не найдено.', en: 'No quotes were found.' });
  return 0;
}
