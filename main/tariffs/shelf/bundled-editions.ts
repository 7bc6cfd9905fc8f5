import { readdirSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join, parse } from 'node:path';
import { PACKAGE_ROOT, resourcePath } from '../../storage/places.ts';
import type * as Reader from '../read/read-definition.ts';

// Loading the YAML reader takes longer than all the rest of `tarifnik rate`, so a build holds its tariffs already read.
const BUILT = !import.meta.url.endsWith('.ts');
const FOLDER = BUILT ? join(PACKAGE_ROOT, 'dist', 'tariffs') : resourcePath('tariffs');
const EXTENSION = BUILT ? '.json' : '.yaml';

/** The products that come with the program, each in a file of its name. */
export function bundledProducts(): string[] {
  return readdirSync(FOLDER)
    .filter((name) => name.endsWith(EXTENSION))
    .map((name) => parse(name).name);
}

export function readBundled(product: string): Reader.EditionFile {
  const path = join(FOLDER, product + EXTENSION);
  const content = readFileSync(path, 'utf8');
  if (BUILT) return JSON.parse(content) as Reader.EditionFile;
  const reader = createRequire(import.meta.url)('../read/read-definition.ts') as typeof Reader;
  return reader.readEditionFile(content, path);
}
