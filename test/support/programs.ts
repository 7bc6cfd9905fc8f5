import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';

/** The PATH as it was before npm put the project's own Node on it. */
export const SYSTEM_PATH = (process.env.PATH ?? '')
  .split(delimiter)
  .filter((folder) => !folder.includes('node_modules'))
  .join(delimiter);

/** The first of these programs that the system has. */
export function findProgram(...names: string[]) {
  const suffix = process.platform === 'win32' ? '.exe' : '';
  return names
    .flatMap((name) => SYSTEM_PATH.split(delimiter).map((folder) => join(folder, name + suffix)))
    .find((path) => existsSync(path));
}

export const systemNode = () => findProgram('node') ?? process.execPath;

/**
 * For `describe.runIf`: a test that needs what this machine lacks reports itself skipped. In CI it runs all the same
 * and fails, so that a green run there means that everything ran.
 */
export const canRunWith = (...needs: unknown[]) => Boolean(process.env.CI) || needs.every(Boolean);
