import { firstIdOfSecond } from './add-records.ts';

export interface Placed {
  id: number;
  number: string;
  /** Its value in the column that the list is sorted by, if that is not the time of issue. */
  sortValue?: string | null;
}

const areTied = (a: Placed, b: Placed): boolean =>
  a.sortValue === b.sortValue && firstIdOfSecond(a.id) === firstIdOfSecond(b.id);

/**
 * Takes rows as an index gives them, and puts those of one second in the order of their numbers, which is the same in
 * every archive. It reads no further than the second that it is giving out.
 */
export function* inListOrder<Row extends Placed>(indexed: Iterable<Row>, descending: boolean): Generator<Row> {
  const tied: Row[] = [];
  const settle = (): Row[] => tied.splice(0).sort((a, b) => (a.number < b.number === descending ? 1 : -1));
  for (const row of indexed) {
    if (tied[0] && !areTied(tied[0], row)) yield* settle();
    tied.push(row);
  }
  yield* settle();
}
