import { ExactDecimal } from '../../shared/formats/exact-decimal.ts';
import { filledCells } from '../tables/cells/figures.ts';
import { groupsAmong } from '../tables/rows/groups.ts';
import { hasTotalLabel, isPlainTotal, saysOfWhich } from '../tables/rows/row-words.ts';
import type { Entry } from './entries.ts';
import { reconcile, sumOf } from './totals.ts';

const MOST_LEVELS = 3;

const itemsIn = (entries: Entry[]): Entry[] => entries.filter(({ kind }) => kind === 'item');
const hasNoTerms = ({ cells }: Entry): boolean =>
  cells.every(({ field, value }) => !(field.options || field.kind === 'date') || value === undefined);
const isUnnamed = ({ cells }: Entry): boolean =>
  cells.some(({ field, value }) => field.kind === 'text' && value === undefined);

/** The rows from `from` on that make up the sum exactly. */
function runMaking(items: Entry[], from: number, sum: NonNullable<Entry['amount']>): Entry[] | undefined {
  let running = new ExactDecimal(0);
  for (let to = from; to < items.length && running.lt(sum); to++) {
    running = running.plus(items[to]?.amount ?? 0);
    if (running.eq(sum)) return items.slice(from, to + 1);
  }
  return undefined;
}

/** The groups of a list in which every row is a group or stands in one, so many levels deep. Each level counts the sum once. */
function tiling(items: Entry[], levels: number): Entry[] | undefined {
  const groups: Entry[] = [];
  for (let at = 0; levels > 0 && at < items.length;) {
    const group = items[at];
    const members = group?.amount && runMaking(items, at + 1, group.amount.times(levels));
    const inner = members && tiling(members, levels - 1);
    if (!group || !members || !inner) return undefined;
    groups.push(group, ...inner);
    at += members.length + 1;
  }
  return groups;
}

function markParts(entries: Entry[]): void {
  const rows = entries.filter(({ kind }) => kind !== 'empty');
  for (const [place, entry] of rows.entries()) {
    const whole = rows[place - 1];
    if (!saysOfWhich(entry.row) || !whole?.amount || whole.kind === 'group') continue;
    const rest = rows.slice(place).filter(({ kind }) => kind === 'item' || kind === 'part');
    for (const part of runMaking(rest, 0, whole.amount) ?? rest.slice(0, 1))
      Object.assign(part, { kind: 'part', doubted: whole.kind !== 'total' });
  }
}

/** `namesKind` tells a row that is called by a kind of property, as groups are. */
function markGroups(entries: Entry[], namesKind: (entry: Entry) => boolean): void {
  const items = itemsIn(entries);
  const depth = ({ row }: Entry): number => (row.outline ?? 0) * 100 + (row.indent ?? 0);
  const isAbove = (entry: Entry, place: number): boolean =>
    Boolean(entry.row.sums) || depth(entry) < depth(items[place + 1] ?? entry);
  const standsOut = (entry: Entry, place: number): boolean => {
    const next = items.slice(place + 1, place + 1 + MOST_LEVELS);
    return (
      next.some(({ row }) => filledCells(row).length > filledCells(entry.row).length) ||
      (hasNoTerms(entry) && namesKind(entry))
    );
  };
  const marked = [...groupsAmong(items, isAbove).keys()];
  const sparse = groupsAmong(items, standsOut);
  const tilings = Array.from({ length: MOST_LEVELS }, (_, less) => tiling(items, MOST_LEVELS - less) ?? []);
  const readings = [marked, [...sparse.keys()], ...tilings].filter((groups) => groups.length > 0);

  const agreesWithout = (groups: Entry[]): boolean | undefined => {
    const left = new Set(groups);
    return reconcile(entries, (entry) => entry.kind === 'item' && !left.has(entry)).stated?.agrees;
  };
  if (agreesWithout([])) return;
  const certain = readings.find(agreesWithout) ?? (marked.length > 0 ? marked : undefined);
  // Equal sums side by side are more often equal objects than groups of one.
  const likely = [
    ...(items.every(hasNoTerms) && new Set(items.map(({ amount }) => amount?.toFixed())).size > 1 ? tilings : []),
    [...sparse].some(
      ([group, members]) =>
        members > 1 &&
        (hasNoTerms(group) ||
          isUnnamed(group) ||
          namesKind(group) ||
          group.cells.some(({ value }) => value === undefined)),
    )
      ? [...sparse.keys()]
      : [],
  ].find((groups) => groups.length > 0);
  for (const group of certain ?? likely ?? []) Object.assign(group, { kind: 'group', doubted: !certain });
}

/** What only a coincidence of sums set aside is asked about, unless the schedule's own total bears it out. */
function doubtCoincidences(entries: Entry[]): void {
  const items = itemsIn(entries);
  const groups = entries.filter(({ members }) => members !== undefined);
  const isIrregular = items.some(({ bare }) => bare) || (groups.length === 1 && groups[0]?.members === 1);
  if (isIrregular && !reconcile(entries).stated?.agrees) for (const group of groups) group.doubted = !group.row.sums;

  const totals = entries.filter(({ kind }) => kind === 'total');
  const named = totals.filter((total) => !hasTotalLabel(total.row) && !total.row.sums && !isUnnamed(total));
  if (named.length === totals.length) for (const total of named) total.doubted = true;

  const last = items.at(-1);
  const addsUp = last?.amount && items.length > 2 && totals.length === 0 && sumOf(items.slice(0, -1)).eq(last.amount);
  if (last && addsUp && hasNoTerms(last)) Object.assign(last, { kind: 'total', doubted: !last.row.sums });
}

/** A premium or a limit under the total, a sum above the header, a group that does not add up, or a total that looks like an item. */
function doubtStrays(entries: Entry[], isWhole: boolean): void {
  const lastTotal = entries.findLastIndex(({ kind }) => kind === 'total');
  const isClosed = itemsIn(entries.slice(0, Math.max(0, lastTotal))).length > 0;
  const mostAreNamed = itemsIn(entries).filter(isUnnamed).length * 2 < itemsIn(entries).length;
  const mostHaveTerms = itemsIn(entries).filter(hasNoTerms).length * 2 < itemsIn(entries).length;
  const restates = (entry: Entry, place: number): boolean => {
    const above = hasTotalLabel(entry.row) ? itemsIn(entries.slice(0, place)).toReversed() : [];
    return entry.amount !== undefined && (runMaking(above, 0, entry.amount)?.length ?? 0) > 1;
  };
  for (const [place, entry] of entries.entries()) {
    const { kind, amount, row, layout, cells } = entry;
    const isBelow = isClosed && place > lastTotal && layout.header === entries[lastTotal]?.layout.header;
    const isStray = hasNoTerms(entry) && (isBelow || (mostAreNamed && isUnnamed(entry)) || (mostHaveTerms && isWhole));
    if (kind === 'item' && amount && isStray) Object.assign(entry, { kind: 'unsure', doubted: true });
    else if (kind === 'item' && amount && (row.cells.some(isPlainTotal) || restates(entry, place)))
      Object.assign(entry, { kind: 'total', doubted: true });
    else if (kind === 'title' && amount && cells.some(({ field, value, fault }) => field.options && value && !fault))
      Object.assign(entry, { kind: 'unsure', doubted: true });
  }
}

/** Sets aside the rows whose sums other rows already hold, and marks those of which that is not certain. */
export function setAsideRepeats(entries: Entry[], namesKind: (entry: Entry) => boolean, isWhole: boolean): void {
  markParts(entries);
  if (entries.some(({ layout }) => layout.matched.length > 1)) markGroups(entries, namesKind);
  doubtCoincidences(entries);
  doubtStrays(entries, isWhole);
}
