// What the npm scripts do. It runs on the system's Node with nothing installed, and gets ready whatever a task needs.
import { build } from './build.js';
import { runNode } from './checkout.js';
import { downloadElectron, fetchTestElectron } from './electron-binary.js';
import { undoLinkToTemporaryClone } from './global-git-install.js';
import { install } from './install.js';
import { canHaveLinuxSqlite, linuxSqlite } from './linux-sqlite.js';
import { installSystemPackages } from './system-packages.js';
import { testOnBothRuntimes, VITEST } from './test-passes.js';

const PRETTIER = ['node_modules/prettier/bin/prettier.cjs', '.', '--log-level=warn'];

const CHECKS = {
  Prettier: [...PRETTIER, '--check'],
  ESLint: ['node_modules/eslint/bin/eslint.js', '.', '--max-warnings=0'],
  tsc: ['node_modules/typescript/bin/tsc'],
  'svelte-check': [
    'node_modules/svelte-check/bin/svelte-check',
    '--workspace=renderer',
    '--tsconfig=tsconfig.json',
    '--fail-on-warnings',
  ],
  'Import rules': ['node_modules/dependency-cruiser/bin/dependency-cruiser.mjs', 'main', 'shared', 'renderer'],
};

const [task = '', ...args] = process.argv.splice(2);
const shellPid = process.ppid;

/**
 * @param {string[]} script
 * @returns {void}
 */
function run(script) {
  process.exitCode = runNode(script, { stdio: 'inherit' });
}

/**
 * Runs the command line in this very process, so that signals reach it.
 * @returns {Promise<void>}
 */
async function cli() {
  await build();
  // npm has moved to the checkout's root, but the user's paths start from where they stand.
  if (process.env.npm_lifecycle_event === task) process.chdir(process.env.INIT_CWD ?? '.');
  process.argv.push(...args);
  // npm passes a signal to its shell, which dies without passing it on.
  setInterval(() => process.ppid !== shellPid && process.kill(process.pid), 250).unref();
  await import('../bin/tarifnik.js');
}

/** @returns {Promise<void>} */
async function prepareForTests() {
  installSystemPackages();
  fetchTestElectron();
  // Compiling takes minutes, which a test's set-up does not have.
  if (canHaveLinuxSqlite()) linuxSqlite();
  await build();
}

/**
 * @param {string[]} script
 * @returns {Promise<void>}
 */
async function runWithSystemPackages(script) {
  await prepareForTests();
  run([...script, ...args]);
}

/** @type {Record<string, () => unknown>} */
const TASKS = {
  build,
  async prepare() {
    await build();
    undoLinkToTemporaryClone();
  },
  cli,
  async start() {
    const hasDisplay = process.platform !== 'linux' || process.env.DISPLAY || process.env.WAYLAND_DISPLAY;
    if (hasDisplay && !args.includes('--browser') && !args.includes('--no-open')) downloadElectron();
    await cli();
  },
  async test() {
    await prepareForTests();
    process.exitCode = testOnBothRuntimes(args);
  },
  'test:quick': () => run([...VITEST, '--project=quick', ...args]),
  'test:packages': () => runWithSystemPackages([...VITEST, '--project=packages']),
  screenshots: () => runWithSystemPackages(['test/screenshots/take.ts']),
  async bench() {
    await build();
    run(['test/bench/run.ts', ...args]);
  },
  soak: () => run(['test/faults/soak.ts', ...args]),
  slips: () => run(['test/tariffs/slips/measure.ts', ...args]),
  async dist() {
    await build();
    run(['node_modules/electron-builder/cli.js', '--publish=never', ...args]);
  },
  check() {
    for (const [name, script] of Object.entries(CHECKS)) {
      const status = runNode(script, { stdio: 'inherit' });
      console.log(`${name}: ${status === 0 ? 'passed' : 'FAILED'}`);
      process.exitCode ||= status;
    }
  },
  format: () => run([...PRETTIER, '--write']),
};

try {
  const perform = TASKS[task];
  if (!perform) throw new Error(`Name one of these tasks: ${Object.keys(TASKS).join(', ')}.`);
  await install();
  await perform();
} catch (error) {
  console.error(error instanceof Error ? error.message : error);
  process.exitCode = 2;
}
