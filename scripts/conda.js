import { spawnSync } from 'node:child_process';
import { ASIDE } from './checkout.js';

const CHANNEL = ['--override-channels', '--channel=conda-forge'];

/** @returns {boolean} */
export function hasMicromamba() {
  return !spawnSync('micromamba', ['--version']).error;
}

/**
 * @param {string} prefix
 * @param {string[]} args
 * @returns {void}
 */
function create(prefix, args) {
  const { status } = spawnSync('micromamba', ['create', '--yes', '--quiet', `--prefix=${prefix}`, ...args], {
    stdio: ASIDE,
  });
  if (status !== 0) throw new Error('micromamba could not install from conda-forge. The messages above say why.');
}

/**
 * Installs packages from conda-forge, with all that they depend on.
 * @param {string} prefix
 * @param {string[]} specs
 * @returns {void}
 */
export function installFromConda(prefix, specs) {
  create(prefix, [...CHANNEL, ...specs]);
}

/**
 * Installs one package and none of its dependencies, which micromamba does only when given the package's address.
 * @param {string} prefix
 * @param {string} spec
 * @returns {void}
 */
export function unpackFromConda(prefix, spec) {
  const { stdout, status } = spawnSync('micromamba', ['search', ...CHANNEL, spec, '--json'], { encoding: 'utf8' });
  const address = status === 0 && JSON.parse(stdout).result?.pkgs?.[0]?.url;
  if (!address) throw new Error(`micromamba did not find ${spec} on conda-forge.`);
  create(prefix, [address]);
}
