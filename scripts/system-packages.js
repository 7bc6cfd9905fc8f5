import { spawnSync } from 'node:child_process';
import { ASIDE } from './checkout.js';

/** The Debian packages that the tests check the product against. */
const PACKAGES = [
  ...['chromium', 'git', 'libengine-gost-openssl', 'libreoffice-calc', 'openssl', 'poppler-utils'],
  // A desktop for the packed app, with a keyboard, a mouse and a clipboard.
  ...['libgtk-3-0', 'openbox', 'x11-xkb-utils', 'xclip', 'xdotool', 'xvfb'],
  // To drag a file onto that app, to watch its system calls, to photograph it, and to give it a printer.
  ...['pcmanfm', 'strace', 'imagemagick', 'cups-client', 'cups-daemon'],
  // Windows Node.js, the installer's script, and the symbols of the Linux package.
  ...['wine', 'wine64', 'nsis', 'binutils'],
];

/**
 * @param {string} name
 * @returns {boolean}
 */
function isMissing(name) {
  if (name === 'chromium' && process.env.TARIFNIK_CHROMIUM) return false;
  const query = ['--show', '--showformat=${db:Status-Status}', name];
  return !spawnSync('dpkg-query', query, { encoding: 'utf8' }).stdout.startsWith('installed');
}

/**
 * @param {string[]} args
 * @returns {boolean} false without the rights, since it never asks for a password
 */
function aptGet(...args) {
  const command = ['DEBIAN_FRONTEND=noninteractive', 'apt-get', '-qq', '-o', 'DPkg::Lock::Timeout=120', ...args];
  const asRoot = process.getuid?.() === 0;
  return (
    spawnSync(asRoot ? 'env' : 'sudo', asRoot ? command : ['-n', 'env', ...command], { stdio: ASIDE }).status === 0
  );
}

/**
 * Installs what is missing, or names the command that would.
 * @returns {void}
 */
export function installSystemPackages() {
  if (spawnSync('dpkg-query', ['--version']).error) {
    console.error(`This system is not Debian's kind. The tests need its equivalents of: ${PACKAGES.join(', ')}.`);
    return;
  }
  const missing = PACKAGES.filter(isMissing);
  if (missing.length === 0) return;
  console.error(`Installing system packages: ${missing.join(', ')}…`);
  // One unreachable source fails the update, yet the packages may come from another.
  aptGet('update');
  if (aptGet('install', '--yes', '--no-install-recommends', ...missing)) return;
  throw new Error(
    `The tests need system packages that could not be installed. Run this, and then try again:\n\n  sudo apt-get update && sudo apt-get install ${missing.join(' ')}\n`,
  );
}
