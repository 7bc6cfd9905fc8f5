import { dayNamed } from '../../../shared/formats/date.ts';
import { PARTICULARS } from '../../../shared/rating/particulars.ts';
import { listOf, valueAt, withValue } from '../../../shared/rating/request-paths.ts';
import type { TariffDefinition } from '../../../shared/tariffs/definition.ts';
import { MAX_LIST_ITEMS } from './inputs.ts';
import { isFields } from './scalars.ts';

const OWN_DATES = [
  'start',
  'end',
  'exchange.date',
  ...PARTICULARS.flatMap(({ id, kind }) => (kind === 'date' ? id : [])),
];

function inputDates(request: object, { inputs }: TariffDefinition): string[] {
  return Object.entries(inputs).flatMap(([id, input]) => {
    const path = `inputs.${id}`;
    if (!('fields' in input)) return input.type === 'date' ? path : [];
    return Object.entries(input.fields).flatMap(([name, { type }]) => {
      if (type !== 'date') return [];
      if (input.type === 'group') return `${path}.${name}`;
      const items = listOf(valueAt(request, path)).slice(0, MAX_LIST_ITEMS);
      return items.map((_, place) => `${path}.${place + 1}.${name}`);
    });
  });
}

/**
 * The request with each `сегодня` or `tomorrow` replaced by its date. The readers refuse such words, so a request that
 * skipped this can be neither priced nor signed.
 */
export function withDaysSettled<Request>(request: Request, on: string, definition?: TariffDefinition): Request {
  if (!isFields(request)) return request;
  return [...OWN_DATES, ...(definition ? inputDates(request, definition) : [])].reduce((settled, path) => {
    const typed = valueAt(request, path);
    const date = typeof typed === 'string' ? dayNamed(typed, on) : undefined;
    return date ? withValue(settled, path, date) : settled;
  }, request);
}
