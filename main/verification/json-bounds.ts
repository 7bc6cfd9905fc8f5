const MAX_VALUES = 2_000_000;
const MAX_ITEMS = 30_000;
const MAX_DEPTH = 64;
const [QUOTE, BACKSLASH, COMMA, OPEN_LIST, OPEN_OBJECT, CLOSE_LIST, CLOSE_OBJECT] = Buffer.from('"\\,[{]}');

/** A few kilobytes can unpack to JSON that takes gigabytes to check, or is nested too deeply to pass between threads. */
export function isModestJson(bytes: Uint8Array): boolean {
  /** The items so far in each list or object around the present one. */
  const outer: number[] = [];
  let [values, items, inString] = [0, 0, false];
  for (let at = 0; at < bytes.length; at++) {
    const byte = bytes[at];
    if (byte === QUOTE) inString = !inString;
    else if (inString) at += byte === BACKSLASH ? 1 : 0;
    else if (byte === CLOSE_LIST || byte === CLOSE_OBJECT) items = outer.pop() ?? 0;
    else if (byte === COMMA || byte === OPEN_LIST || byte === OPEN_OBJECT) {
      if (byte !== COMMA) outer.push(items);
      items = byte === COMMA ? items + 1 : 1;
      if (++values > MAX_VALUES || items > MAX_ITEMS || outer.length > MAX_DEPTH) return false;
    }
  }
  return true;
}
