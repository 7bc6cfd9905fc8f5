import { existsSync, mkdirSync, realpathSync, unlinkSync } from 'node:fs';
import { join, relative } from 'node:path';
import { ROOT } from './checkout.js';

/**
 * For `npm install --global git+…`, npm prepares a temporary clone with a second `npm install`, which inherits
 * `--global` and so links the package's place to that clone. npm would then unpack through the link and delete the
 * clone, package and all. This puts a folder back in the link's place.
 *
 * It relies on `bundleDependencies` in package.json: with any package listed there, npm unpacks Tarifnik before its
 * dependencies, so that none of them is written while the link stands.
 * @returns {void}
 */
export function undoLinkToTemporaryClone() {
  const {
    npm_config_cache: cache,
    npm_config_global_prefix: prefix,
    _PACOTE_NO_PREPARE_: inSecondInstall,
  } = process.env;
  if (!cache || !prefix || inSecondInstall || !existsSync(cache)) return;
  if (!relative(realpathSync(cache), ROOT).startsWith('_cacache')) return;
  const place = join(prefix, process.platform === 'win32' ? '' : 'lib', 'node_modules', 'tarifnik');
  if (!existsSync(place) || realpathSync(place) !== ROOT) return;
  unlinkSync(place);
  mkdirSync(place);
}
