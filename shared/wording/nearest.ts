import { distance } from 'fastest-levenshtein';

const LONGEST_COMPARED = 80;

/** The known name that a mistyped one was most likely meant to be. A path also goes by its last part. */
export function nearest(typed: string, known: Iterable<string>): string | undefined {
  const word = typed.slice(0, LONGEST_COMPARED).toLowerCase();
  let best: { name: string; edits: number } | undefined;
  for (const name of known) {
    const lower = name.toLowerCase();
    const edits = Math.min(distance(word, lower), distance(word, lower.slice(lower.lastIndexOf('.') + 1)));
    if (!best || edits < best.edits) best = { name, edits };
  }
  return best?.name;
}
