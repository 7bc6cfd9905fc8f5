import { copyFileSync, cpSync } from 'node:fs';
import { join } from 'node:path';
import { installFromConda } from './conda.js';
import { SYSROOT } from './linux-sqlite.js';
import { cached } from './tool-cache.js';

/** GCC 8's libraries have the GLIBCXX and CXXABI versions of shared/diagnostics/minimum-systems.json. */
const LIBRARIES = [SYSROOT, 'libstdcxx-ng=8.5', 'libgcc-ng=8.5'];

/**
 * A command that runs a program on the loader and the C and C++ libraries of the oldest supported Linux.
 * @param {string} program
 * @returns {string[]}
 */
export function onOldestLinux(program) {
  const libraries = cached(LIBRARIES.join('_').replaceAll('=', '-'), (folder, scratch) => {
    const prefix = join(scratch, 'env');
    installFromConda(prefix, LIBRARIES);
    cpSync(join(prefix, 'x86_64-conda-linux-gnu', 'sysroot', 'lib64'), folder, {
      recursive: true,
      verbatimSymlinks: true,
    });
    for (const name of ['libstdc++.so.6', 'libgcc_s.so.1']) copyFileSync(join(prefix, 'lib', name), join(folder, name));
  });
  return [join(libraries, 'ld-linux-x86-64.so.2'), '--library-path', libraries, program];
}
