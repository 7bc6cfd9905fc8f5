import { spawn } from 'node:child_process';
import { isatty } from 'node:tty';
import { fileURLToPath } from 'node:url';
import { neededNode } from './bundled-node.js';

const NO_NODE = `Для этой команды нужен Node.js 24 (в Windows — не ниже 24.13.1). Установите его или переустановите Тарифник без --omit=optional.
This command needs Node.js 24 (on Windows, 24.13.1 or later). Install it, or install Tarifnik again without --omit=optional.`;

/**
 * Runs a script under the bundled Node as if it were this process: same arguments, streams, signals and status.
 * @param {URL} script
 * @returns {void}
 */
export function relaunch(script) {
  const node = neededNode();
  if (!node) {
    console.error(NO_NODE);
    process.exit(2);
  }
  const child = spawn(node, [fileURLToPath(script), ...process.argv.slice(2)], { stdio: [0, 1, 2, 'ipc'] });
  // A terminal sends Ctrl+C to both processes, and a second one may mean “stop at once”.
  const inTerminal = [0, 1, 2].some((stream) => isatty(stream));
  process.on('SIGINT', () => inTerminal || child.kill('SIGINT'));
  process.on('SIGTERM', () => child.kill('SIGTERM'));
  process.on('SIGHUP', () => child.kill(process.platform === 'win32' ? 'SIGTERM' : 'SIGHUP'));
  child.on('error', (error) => {
    console.error(error.message);
    process.exit(2);
  });
  child.on('exit', (status, signal) => {
    if (signal) process.removeAllListeners(signal).kill(process.pid, signal);
    else process.exit(status);
  });
}
