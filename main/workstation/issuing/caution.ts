import { today } from '../../../shared/formats/date.ts';
import type { Text } from '../../../shared/wording/text.ts';
import type { Services } from '../services.ts';
import { priceOrder, type IssueOrder } from './price-order.ts';

/** What to tell the underwriter before signing: the letters that the sheet cannot print. Throws `RefusedQuote`. */
export async function cautionFor(order: IssueOrder, services: Services): Promise<Text | undefined> {
  const { request, result, tariff } = await priceOrder(order, today(), services, { draft: true });
  const { insurer, underwriter } = services.settings.read();
  return services.background.run('documents', 'unprintableLetters', {
    request,
    result,
    insurer,
    underwriter: services.keys.certificate()?.name ?? underwriter,
    lang: order.lang,
    definition: tariff.definition,
  });
}

/** The same for an approver, whose name and comment go into a stamp. */
export function cautionForAnswer(comment: string, { background, keys }: Services): Promise<Text | undefined> {
  return background.run('documents', 'unprintableInAnswer', { comment, approver: keys.certificate()?.name ?? '' });
}
