import { createHash } from 'node:crypto';
import { homedir } from 'node:os';
import { join } from 'node:path';

function localState(): string {
  if (process.platform === 'win32') return process.env.LOCALAPPDATA || join(homedir(), 'AppData', 'Local');
  return process.env.XDG_STATE_HOME || join(homedir(), '.local', 'state');
}

/**
 * Where Chromium keeps its own files: away from the archive, and out of a roaming profile. Electron allows one
 * instance for each such folder, so each data folder gets one window.
 */
export function profileFolder(dataFolder: string): string {
  const name = process.platform === 'win32' ? dataFolder.toLowerCase() : dataFolder;
  return join(localState(), 'Tarifnik', createHash('sha256').update(name).digest('hex').slice(0, 12));
}
