import { spawn } from 'node:child_process';
import { createInterface } from 'node:readline';
import type { FileRef } from '../../shared/api/method.ts';
import type { Input, MethodName, Output } from '../../shared/api/methods.ts';
import { UserError } from '../../shared/wording/user-error.ts';
import { CLI } from './cli.ts';

export interface HostOptions {
  data: string;
  /** The system's language, as the host sees it. */
  lang?: 'ru' | 'en';
  env?: Record<string, string | undefined>;
  /** The program and its first arguments; the source by default. */
  command?: string[];
  cwd?: string;
}

async function valueOf(response: Response) {
  const answer = await response.json();
  if (!answer.ok) throw UserError.from(answer.failure);
  return answer.value;
}

/** Starts `tarifnik --browser --no-open` as a process of its own. */
export async function startHost({ data, lang = 'en', env, command = [process.execPath, CLI], cwd }: HostOptions) {
  const child = spawn(command[0]!, [...command.slice(1), '--browser', '--no-open', '--data', data, '--lang', lang], {
    cwd,
    env: { ...process.env, TARIFNIK_DEBUG: '1', ...env },
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  const killOnExit = () => child.kill();
  process.once('exit', killOnExit);
  const exited = new Promise<number | null>((resolve) => child.once('exit', resolve));
  void exited.then(() => process.off('exit', killOnExit));
  const address = await new Promise<string>((resolve, reject) => {
    createInterface(child.stdout).once('line', resolve);
    void exited.then((status) => reject(new Error(`The host ended with status ${status} before it gave its address`)));
  });

  return {
    address,
    /** Throws the `UserError` of a call that fails. */
    call: async <Name extends MethodName>(method: Name, input?: Input<Name>): Promise<Output<Name>> =>
      valueOf(await fetch(`${address}api/${method}`, { method: 'POST', body: JSON.stringify(input ?? {}) })),
    offerFile: async (name: string, bytes: Uint8Array | string): Promise<FileRef> =>
      valueOf(
        await fetch(`${address}files/?${new URLSearchParams({ name })}`, { method: 'POST', body: bytes as never }),
      ),
    readFile: async ({ id }: FileRef) => {
      const response = await fetch(`${address}files/${id}`);
      return Buffer.from(response.ok ? await response.arrayBuffer() : await valueOf(response));
    },
    isAnswering: () => fetch(address).then(Boolean, () => false),
    stop: (signal: NodeJS.Signals = 'SIGTERM') => {
      child.kill(signal);
      return exited;
    },
  };
}
