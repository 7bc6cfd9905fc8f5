import type { Notice } from '../../../shared/rating/result.ts';

/** The field is merely not filled in yet. */
export function isNeeded({ code }: Notice): boolean {
  return code === 'required';
}

export function byPath(notices: Notice[]): ReadonlyMap<string, Notice[]> {
  return Map.groupBy(notices, ({ path }) => path);
}
