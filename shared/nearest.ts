import { distance } from 'fastest-levenshtein';

const LONGEST_COMPARED = 80;

/** The known name that a mistyped one was most likely meant to be. */
export function nearest(typed: string, known: Iterable<string>): string | undefined {
  const word = typed.slice(0, LONGEST_COMPARED).toLowerCase();
  let best: { name: string; edits: number } | undefined;
  for (const name of known) {
    const edits = distance(word, name.toLowerCase());
    if (!best || edits < best.edits) best = { name, edits };
  }
  return best?.name;
}
