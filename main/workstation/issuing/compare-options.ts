import { localTimestamp, today } from '../../../shared/formats/date.ts';
import type { QuoteRequest } from '../../../shared/rating/request.ts';
import type { Lang } from '../../../shared/wording/text.ts';
import { describe } from '../../rating/describe/describe.ts';
import { makeDocument } from '../documents/sign-document.ts';
import type { DocumentFile } from '../documents/tasks.ts';
import type { Services } from '../services.ts';
import { rateWithinLimits } from './price-order.ts';

/** One PDF with the options side by side. An option that cannot be priced stands there with its causes. */
export async function compareOptions(
  options: { name: string; request: QuoteRequest }[],
  lang: Lang,
  services: Services,
): Promise<DocumentFile> {
  const { insurer, underwriter } = services.settings.read();
  const facts = {
    options: options.map(({ name, request }) => {
      const { rating } = rateWithinLimits(request, services, today());
      const insured: unknown = request.insured?.name;
      return {
        name,
        request,
        insured: typeof insured === 'string' ? insured.trim() : '',
        product: rating.tariff?.definition.title[lang] ?? '',
        result: describe(rating, lang),
      };
    }),
    lang,
    insurer,
    underwriter: services.keys.certificate()?.name ?? underwriter,
    madeAt: localTimestamp(),
  };
  return makeDocument('comparison', facts, services);
}
