const MOST_REMEMBERED = 2000;

/** A column of choices repeats a few values a million times. */
export function remembering<Value>(read: (typed: string) => Value): (typed: string) => Value {
  const known = new Map<string, Value>();
  return (typed) => {
    const value = known.get(typed);
    if (value !== undefined || known.has(typed)) return value as Value;
    if (known.size >= MOST_REMEMBERED) known.clear();
    // A copy, since a slice of the file's text would keep its whole chunk in memory.
    const own = structuredClone(typed);
    const fresh = read(own);
    known.set(own, fresh);
    return fresh;
  };
}
