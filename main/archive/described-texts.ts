import type { Quote } from '../../shared/issuing/quote.ts';
import { isFields } from '../rating/read/scalars.ts';

/** An item's `name`, and any other text of it that its line is called by, since a tariff may name the field otherwise. */
function objectNames({ request, result }: Quote): string[] {
  const labels = new Map(result.lines.map(({ path, label }) => [path, label]));
  return Object.entries(request.inputs ?? {}).flatMap(([list, items]) =>
    (Array.isArray(items) ? items : []).flatMap((item: unknown, place) => {
      const label = labels.get(`inputs.${list}.${place + 1}`) ?? '';
      return Object.entries(isFields(item) ? item : {}).flatMap(([field, value]) => {
        const text = typeof value === 'string' || typeof value === 'number' ? String(value).trim() : '';
        return field === 'name' || label.includes(text) ? [text] : [];
      });
    }),
  );
}

/** What a quote says of its risk in the underwriter's own words. The archive stores it, so a change needs a migration. */
export function describedText(quote: Quote): string {
  const { broker = '', subject = '' } = quote.request;
  return [broker, subject, ...objectNames(quote)].join(' ');
}
