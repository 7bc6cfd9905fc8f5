import { spawnSync } from 'node:child_process';
import { ROOT, runNode } from './checkout.js';
import { testElectron } from './electron-binary.js';

export const VITEST = ['node_modules/vitest/vitest.mjs', 'run'];

/**
 * @param {string[]} args
 * @returns {number} the exit status
 */
function testOnElectron(args) {
  const electron = testElectron();
  if (!electron) {
    const failed = Boolean(process.env.CI);
    console.error(
      `The core's tests on Electron's Node: ${failed ? 'FAILED' : 'skipped'}, since no Electron could be had.`,
    );
    return Number(failed);
  }
  console.error(`The core's tests on the Node of Electron ${electron.version}:`);
  // The paths that were asked for may have no test in this pass.
  const command = [...VITEST, '--project=electron', ...(args.length > 0 ? ['--passWithNoTests'] : []), ...args];
  // Child processes inherit the variable, and so run as Node too.
  const env = { ...process.env, ELECTRON_RUN_AS_NODE: '1' };
  const { status, error } = spawnSync(electron.binary, command, { cwd: ROOT, env, stdio: 'inherit' });
  if (error) console.error(error.message);
  return status ?? 1;
}

/**
 * Runs both passes, even if the first fails.
 * @param {string[]} args paths and options for vitest
 * @returns {number} the exit status, which is 0 only if both passed
 */
export function testOnBothRuntimes(args) {
  const onNode = runNode([...VITEST, '--project=product', '--project=desktop', ...args], { stdio: 'inherit' });
  const onElectron = testOnElectron(args);
  if (onNode !== 0) console.error('The tests on Node.js FAILED: see the first report above.');
  return onNode || onElectron;
}
