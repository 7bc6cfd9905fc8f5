import { spawn } from 'node:child_process';

function opener(): [program: string, ...leadingArguments: string[]] {
  if (process.platform === 'win32') return ['rundll32', 'url.dll,FileProtocolHandler'];
  return [process.platform === 'darwin' ? 'open' : 'xdg-open'];
}

/** Asks the system to show an address in the user's browser, with no shell between. */
export function openInBrowser(address: string, onFailure: () => void): void {
  const [program, ...leadingArguments] = opener();
  const { TARIFNIK_PASSPHRASE, ...env } = process.env;
  spawn(program, [...leadingArguments, address], { env, stdio: 'ignore', detached: true })
    .on('error', onFailure)
    .on('exit', (status) => status && onFailure())
    .unref();
}
