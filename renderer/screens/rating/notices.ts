import type { Notice } from '../../../shared/rating/result.ts';

/** The field is merely not filled in yet. */
export function isNeeded({ code }: Notice): boolean {
  return code === 'required';
}

export function byPath(notices: Notice[]): ReadonlyMap<string, Notice[]> {
  const grouped = new Map<string, Notice[]>();
  for (const notice of notices) grouped.set(notice.path, [...(grouped.get(notice.path) ?? []), notice]);
  return grouped;
}
