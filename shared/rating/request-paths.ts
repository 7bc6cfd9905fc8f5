// Reads and writes a request by path.

type Branch = Record<string, unknown>;
/** A field's name, or a list item's place from 0. */
type Key = string | number;

const isBranch = (value: unknown): value is Branch => typeof value === 'object' && value !== null;

function childOf(branch: unknown, key: Key): unknown {
  return isBranch(branch) && Object.hasOwn(branch, key) ? branch[key] : undefined;
}

/** List items are counted from 1, and a reason's key is itself a path, dots and all. */
function keysOf(path: string): Key[] {
  if (path.startsWith('reasons.')) return ['reasons', path.slice('reasons.'.length)];
  return path.split('.').map((key) => (/^\d+$/.test(key) ? Number(key) - 1 : key));
}

export function valueAt(root: unknown, path: string): unknown {
  return keysOf(path).reduce(childOf, root);
}

/** Numbers and text as text; anything else as nothing. */
export function textOf(value: unknown): string {
  return typeof value === 'string' || typeof value === 'number' ? String(value) : '';
}

export function listOf(value: unknown): unknown[] {
  return Array.isArray(value) ? value : [];
}

export function isBlank(value: unknown): boolean {
  return value === undefined || value === null || value === '' || (isBranch(value) && Object.keys(value).length === 0);
}

function written(branch: unknown, keys: Key[], depth: number, value: unknown, inPlace: boolean): unknown {
  const key = keys[depth];
  if (key === undefined) return value;
  const child = written(childOf(branch, key), keys, depth + 1, value, inPlace);
  if (typeof key === 'number') {
    const list = inPlace ? listOf(branch) : [...listOf(branch)];
    // Blank items keep the later ones at the numbers that a portfolio's columns have.
    while (inPlace && list.length < key) list.push({});
    // An emptied item keeps its place: the rows below it must not move under the cursor.
    list[Math.min(key, list.length)] = child ?? {};
    return list;
  }
  const fields = isBranch(branch) ? (inPlace ? branch : { ...branch }) : {};
  if (isBlank(value) && isBlank(child)) delete fields[key];
  else fields[key] = child;
  return fields;
}

/**
 * A changed copy, so undo can keep every version. A blank value removes its key, and any group that this leaves
 * empty. A list grows by the item after its last.
 */
export function withValue<Root extends object>(root: Root, path: string, value: unknown): Root {
  return written(root, keysOf(path), 0, value, false) as Root;
}

/** Writes into the request itself, with the path read once: a portfolio does this for every cell. */
export function writerOf(path: string): (request: object, value: unknown) => void {
  const keys = keysOf(path);
  return (request, value) => void written(request, keys, 0, value, true);
}

export function reasonPath(path: string): string {
  return path.replace(/^inputs\./, 'reasons.');
}
