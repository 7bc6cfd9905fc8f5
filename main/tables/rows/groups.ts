import type { Decimal } from 'decimal.js';
import { ExactDecimal } from '../../../shared/formats/exact-decimal.ts';

/**
 * Finds the rows that carry the subtotal of the rows right below them, as 1С prints its groups, at any depth.
 * Gives each with the number of its members.
 */
export function groupsAmong<Item extends { amount?: Decimal }>(
  items: Item[],
  mayHead: (item: Item, place: number) => boolean,
  mayBelong: (item: Item) => boolean = () => true,
): Map<Item, number> {
  const groups = new Map<Item, number>();
  let [sum, count] = [new ExactDecimal(0), 0];
  const countAtSum = new Map([['0', 0]]);
  for (const [place, item] of [...items.entries()].reverse()) {
    const { amount } = item;
    if (!amount || amount.isZero()) continue;
    const beyond = mayHead(item, place) ? countAtSum.get(sum.minus(amount).toFixed()) : undefined;
    if (beyond !== undefined) groups.set(item, count - beyond);
    else if (mayBelong(item)) countAtSum.set((sum = sum.plus(amount)).toFixed(), ++count);
  }
  return groups;
}
