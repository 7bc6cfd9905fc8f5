// better-sqlite3's prebuilt binary needs a newer glibc than the minimum, so the Linux packages carry one built here.
import { execFileSync, spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { copyFileSync, cpSync, existsSync, readFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { ASIDE, ROOT } from './checkout.js';
import { hasMicromamba, installFromConda } from './conda.js';
import { cached, cachePath } from './tool-cache.js';

const MODULES = join(ROOT, 'node_modules');
const SOURCE = join(MODULES, 'better-sqlite3');
const BINARY = 'better_sqlite3.node';

/** @type {string} */
const GLIBC = JSON.parse(readFileSync(join(ROOT, 'shared/diagnostics/minimum-systems.json'), 'utf8')).linux.GLIBC;
/** The oldest glibc itself, with its headers and its loader. */
export const SYSROOT = `sysroot_linux-64=${GLIBC}`;
const TOOLCHAIN = [SYSROOT, 'gxx_linux-64=13', 'nodejs=24', 'make', 'patchelf', 'python=3'];
/** The compiler's own C++ library is newer than those systems have. */
const LINKER_FLAGS = '-static-libstdc++ -static-libgcc';

/** @returns {string} */
function cacheName() {
  const { version } = JSON.parse(readFileSync(join(SOURCE, 'package.json'), 'utf8'));
  const recipe = createHash('sha256')
    .update([...TOOLCHAIN, LINKER_FLAGS].join(' '))
    .digest('hex');
  return `better-sqlite3-${version}-${recipe.slice(0, 8)}`;
}

/**
 * Works on a copy of the source, since better-sqlite3 would load whatever was built in its own folder.
 * @param {string} folder
 * @param {string} scratch
 * @returns {void}
 */
function compile(folder, scratch) {
  console.error(`Compiling SQLite for glibc ${GLIBC}. This takes a few minutes, once…`);
  const [tools, source] = [join(scratch, 'tools'), join(scratch, 'source')];
  installFromConda(tools, TOOLCHAIN);
  cpSync(SOURCE, source, { recursive: true });
  const programs = join(tools, 'bin');
  const compiler = join(programs, 'x86_64-conda-linux-gnu');
  const env = {
    PATH: programs + delimiter + process.env.PATH,
    NODE_PATH: MODULES,
    CC: `${compiler}-gcc`,
    CXX: `${compiler}-g++`,
    AR: `${compiler}-gcc-ar`,
    LDFLAGS: LINKER_FLAGS,
  };
  const gyp = join(MODULES, 'node-gyp', 'bin', 'node-gyp.js');
  const args = [gyp, 'rebuild', '--release', '--force_build=1', '--jobs=2', `--nodedir=${tools}`];
  const options = { cwd: source, env: { ...process.env, ...env }, stdio: ASIDE };
  if (spawnSync(join(programs, 'node'), args, options).status !== 0) {
    throw new Error('SQLite did not compile. The messages above say why.');
  }
  copyFileSync(join(source, 'build', 'Release', BINARY), join(folder, BINARY));
  // conda's compiler links in its own folder, where the binary would look for libraries on every user's PC.
  execFileSync(join(programs, 'patchelf'), ['--remove-rpath', join(folder, BINARY)], { stdio: ASIDE });
}

/** @returns {boolean} */
export function canHaveLinuxSqlite() {
  return (
    existsSync(cachePath(cacheName())) || (process.platform === 'linux' && process.arch === 'x64' && hasMicromamba())
  );
}

/**
 * The SQLite binary for the oldest supported Linux, compiled if it is not in the cache.
 * @returns {string} its path
 */
export function linuxSqlite() {
  if (!canHaveLinuxSqlite()) {
    throw new Error(
      `Packing for Linux needs micromamba on the PATH, on an x64 Linux machine. It fetches the compilers that build SQLite for glibc ${GLIBC}, where the prebuilt binary does not load. See docs/deployment.md.`,
    );
  }
  return join(cached(cacheName(), compile), BINARY);
}
