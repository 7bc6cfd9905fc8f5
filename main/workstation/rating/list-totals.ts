import { HOME_CURRENCY } from '../../../shared/formats/currency.ts';
import { ExactDecimal } from '../../../shared/formats/exact-decimal.ts';
import { listOf, textOf, valueAt } from '../../../shared/rating/request-paths.ts';
import type { QuoteRequest } from '../../../shared/rating/request.ts';
import type { TariffDefinition } from '../../../shared/tariffs/definition.ts';
import { amountStyle } from '../../rating/read/fields.ts';
import { readInStyle } from '../../rating/read/scalars.ts';

function totalOf(amounts: string[], currency: string): string | undefined {
  let total = new ExactDecimal(0);
  for (const amount of amounts) {
    const reading = readInStyle(amount, amountStyle(currency));
    if (!reading.ok) return undefined;
    total = total.plus(reading.value);
  }
  return amounts.length > 0 ? total.toFixed() : undefined;
}

/** Adds up each list's amounts, even while the form has no price. One that cannot be read leaves its column with no total. */
export function listTotals({ inputs }: TariffDefinition, request: QuoteRequest): Record<string, string> {
  const currency = textOf(request.currency) || HOME_CURRENCY;
  const totals: Record<string, string> = {};
  for (const [id, input] of Object.entries(inputs)) {
    for (const [field, { type }] of input.type === 'list' ? Object.entries(input.fields) : []) {
      const items = type === 'amount' ? listOf(valueAt(request, `inputs.${id}`)) : [];
      const total = totalOf(items.map((item) => textOf(valueAt(item, field)).trim()).filter(Boolean), currency);
      if (total !== undefined) totals[`inputs.${id}.${field}`] = total;
    }
  }
  return totals;
}
