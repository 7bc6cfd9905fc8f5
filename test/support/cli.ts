import { spawn } from 'node:child_process';
import { join } from 'node:path';
import { PACKAGE_ROOT } from '../../main/storage/places.ts';

export const CLI = join(PACKAGE_ROOT, 'main', 'hosts', 'cli', 'main.ts');
export const PASSPHRASE = 'пароль для тестов';

interface Options {
  data: string;
  env?: Record<string, string | undefined>;
  input?: string | Uint8Array;
  /** The runtime; by default the tests' own. */
  program?: string;
}

export function endedWith(status: number | null, stdout: string, stderr: string) {
  const lines = () => stdout.split('\n').filter(Boolean);
  return { status, stdout, stderr, json: () => lines().map((line) => JSON.parse(line)) };
}

/** Runs the command line as a process of its own, in English, with the test passphrase. */
export async function runCli(args: string[], { data, env, input, program = process.execPath }: Options) {
  const child = spawn(program, [CLI, ...args], {
    env: { ...process.env, LC_ALL: 'en_US.UTF-8', TARIFNIK_DATA: data, TARIFNIK_PASSPHRASE: PASSPHRASE, ...env },
  });
  child.stdin.on('error', () => undefined).end(input);
  let stdout = '';
  let stderr = '';
  child.stdout.setEncoding('utf8').on('data', (chunk) => (stdout += chunk));
  child.stderr.setEncoding('utf8').on('data', (chunk) => (stderr += chunk));
  const status = await new Promise<number | null>((resolve) => child.on('close', resolve));
  return endedWith(status, stdout, stderr);
}
