import { spawn } from 'node:child_process';
import { watch } from 'node:fs';
import { PASSPHRASE } from '../support/cli.ts';

/** A process is killed some milliseconds after it has changed its data folder so many times. */
export interface Moment {
  changes: number;
  delay: number;
}

/**
 * A kill at a random time would nearly always hit start-up, so the moment is counted in changes to the data folder.
 * Without a moment, the process runs to its end, and its changes are counted.
 */
export async function runUntil(args: string[], data: string, moment?: Moment) {
  const child = spawn(process.execPath, args, {
    env: { ...process.env, LC_ALL: 'en_US.UTF-8', TARIFNIK_DATA: data, TARIFNIK_PASSPHRASE: PASSPHRASE },
  });
  let changes = 0;
  const kill = () => child.kill('SIGKILL');
  const watcher = watch(data, () => {
    if (++changes !== moment?.changes) return;
    if (moment.delay === 0) kill();
    else setTimeout(kill, moment.delay);
  });
  let [stdout, stderr] = ['', ''];
  child.stdout.setEncoding('utf8').on('data', (chunk) => (stdout += chunk));
  child.stderr.setEncoding('utf8').on('data', (chunk) => (stderr += chunk));
  const status = await new Promise<number | null>((resolve) => child.on('close', resolve));
  watcher.close();
  return { killed: status === null || (child.killed && status !== 0), status, stdout, stderr, changes };
}
