// Reads and writes a request by path. Writing never changes its argument, so undo can keep every version.

type Branch = Record<string, unknown> | unknown[];

const isBranch = (value: unknown): value is Branch => typeof value === 'object' && value !== null;

function childOf(branch: unknown, key: string): unknown {
  if (Array.isArray(branch)) return branch[Number(key) - 1];
  return isBranch(branch) && Object.hasOwn(branch, key) ? (branch as Record<string, unknown>)[key] : undefined;
}

/** A reason's key is itself a path, dots and all. */
function keysOf(path: string): string[] {
  return path.startsWith('reasons.') ? ['reasons', path.slice('reasons.'.length)] : path.split('.');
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

function written(branch: unknown, [key, ...rest]: string[], value: unknown): unknown {
  if (key === undefined) return value;
  const child = written(childOf(branch, key), rest, value);
  // An emptied list item keeps its place: the rows below it must not move under the cursor.
  if (/^\d+$/.test(key)) return listOf(branch).toSpliced(Number(key) - 1, 1, child ?? {});
  const changed: Record<string, unknown> = { ...(isBranch(branch) ? branch : {}), [key]: child };
  if (isBlank(child)) delete changed[key];
  return changed;
}

/** A blank value removes its key, and any group that this leaves empty. A list grows by the item after its last. */
export function withValue<Root extends object>(root: Root, path: string, value: unknown): Root {
  return written(root, keysOf(path), value) as Root;
}

export function reasonPath(path: string): string {
  return path.replace(/^inputs\./, 'reasons.');
}
