import type { Decimal } from 'decimal.js';
import { ExactDecimal } from '../../shared/formats/exact-decimal.ts';
import { statementsIn } from '../tables/columns/column-units.ts';
import type { Entry } from './entries.ts';

const ZERO = new ExactDecimal(0);

export const sumOf = (entries: Entry[]): Decimal => entries.reduce((sum, { amount }) => sum.plus(amount ?? 0), ZERO);

export interface Reconciled {
  /** The rows that give the schedule's own total, and their sum. */
  stated?: { rows: Entry[]; sum: Decimal; currency: string; agrees: boolean };
  /** Totals that no rows add up to. */
  astray: Entry[];
}

const scaleOf = ({ layout }: Entry): number =>
  layout.matched.find(({ field }) => field.kind === 'amount')?.measure?.scale ?? 0;

/** “Итого, тыс. руб.” may be in thousands under rows that are not. */
function statedBy(total: Entry): Decimal {
  const scale = total.isInFull || scaleOf(total) ? 0 : (statementsIn(total.row)[0]?.measure.scale ?? 0);
  return (total.amount ?? ZERO).times(`1e${scale}`);
}

/** Rows shown rounded may miss their total by half a last digit each, but never by as much as a row. */
function toleranceOf(items: Entry[]): Decimal {
  const figures = items.flatMap((item) => (item.amount?.gt(0) ? { item, amount: item.amount } : []));
  if (figures.length === 0) return ZERO;
  const lastDigits = figures.map(({ item, amount }) => {
    const unit = new ExactDecimal(`1e${scaleOf(item)}`);
    return unit.times(`1e-${amount.times(`1e-${scaleOf(item)}`).decimalPlaces()}`);
  });
  const rounding = ExactDecimal.min(...lastDigits)
    .times(figures.length)
    .times('0.5');
  return ExactDecimal.min(rounding, ExactDecimal.min(...figures.map(({ amount }) => amount)).times('0.5'));
}

/** Checks each total against the items above it, below it, or of one kind or currency. */
export function reconcile(entries: Entry[], isItem = ({ kind }: Entry): boolean => kind === 'item'): Reconciled {
  const items = entries.filter(isItem);
  const totals = entries.filter((entry) => entry.kind === 'total' && entry.amount && !isItem(entry));
  if (totals.length === 0) return { astray: [] };
  const [all, tolerance] = [sumOf(items), toleranceOf(items)];
  const near = (one: Decimal, other: Decimal): boolean => one.minus(other).abs().lte(tolerance);

  const byClass = new Map<string, Decimal>();
  // The running sum at each row that is no item: a subtotal spans the items between two of them.
  const atBreaks = new Map<Entry | undefined, Decimal>();
  let running = ZERO;
  for (const entry of entries) {
    if (!isItem(entry)) atBreaks.set(entry, running);
    else {
      running = running.plus(entry.amount ?? 0);
      const kinds = entry.cells.filter(({ field }) => field.kind === 'choice').map(({ value }) => String(value));
      for (const key of [entry.currency, ...kinds])
        byClass.set(key, (byClass.get(key) ?? ZERO).plus(entry.amount ?? 0));
    }
  }
  // Often only the total bears the sign of its currency.
  const isForeign = ({ currency }: Entry): boolean => !items.some((item) => item.currency === currency);
  const bounds = [ZERO, ...atBreaks.values(), all];
  const astray = totals.filter((total) => {
    const [sum, here] = [statedBy(total), atBreaks.get(total) ?? ZERO];
    const spans = [all, ...byClass.values(), ...bounds.map((bound) => bound.minus(here).abs())];
    return isForeign(total) || !spans.some((one) => near(one, sum));
  });

  const stating = (rows: Entry[]): NonNullable<Reconciled['stated']> => {
    const sum = rows.reduce((added, total) => added.plus(statedBy(total)), ZERO);
    return { rows, sum, currency: rows[0]?.currency ?? '', agrees: near(sum, all) && !rows.some(isForeign) };
  };
  const largest = totals.reduce((best, total) => (statedBy(total).gte(statedBy(best)) ? total : best));
  const agreeing = [...totals.toReversed().map((total) => stating([total])), stating(totals)].find(
    ({ agrees }) => agrees,
  );
  // Subtotals that are right but cover only some rows give no total of the whole.
  return { stated: agreeing ?? (astray.length > 0 ? stating([largest]) : undefined), astray };
}
