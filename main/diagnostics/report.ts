import { statfsSync } from 'node:fs';
import { availableParallelism, release, totalmem } from 'node:os';
import { MEGABYTE } from '../storage/read-file.ts';
import type { Log } from './log.ts';
import { appVersion } from './version.ts';

function freeSpace(folder: string): string {
  try {
    const { bavail, bsize } = statfsSync(folder);
    return `${Math.floor((bavail * bsize) / MEGABYTE)} MB`;
  } catch {
    return 'unknown';
  }
}

/** What support needs to know. It names no client, no user and no folder. */
export function diagnosticsReport(dataFolder: string, log: Log): string {
  const { electron, chrome, node } = process.versions;
  return [
    `Tarifnik ${appVersion()}`,
    `Saved: ${new Date().toISOString()}`,
    `Host: ${electron ? `Electron ${electron}, Chromium ${chrome}` : 'browser'}, Node ${node}`,
    `System: ${process.platform} ${release()} ${process.arch}`,
    `Processors: ${availableParallelism()}`,
    `Memory: ${Math.floor(totalmem() / MEGABYTE)} MB, of which ${Math.floor(process.memoryUsage.rss() / MEGABYTE)} MB in use here`,
    `Free space for the data folder: ${freeSpace(dataFolder)}`,
    '',
    log.read(),
  ].join('\n');
}
