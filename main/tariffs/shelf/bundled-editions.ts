import { readdirSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join, parse } from 'node:path';
import { PACKAGE_ROOT, resourcePath } from '../../storage/places.ts';
import type * as Reader from '../read/read-definition.ts';

// Loading the YAML reader takes longer than all the rest of `tarifnik rate`, so a build holds its tariffs already read.
const BUILT = !import.meta.url.endsWith('.ts');
const FOLDER = BUILT ? join(PACKAGE_ROOT, 'dist', 'tariffs') : resourcePath('tariffs');
const EXTENSION = BUILT ? '.json' : '.yaml';

export interface BundledFile {
  product: string;
  edition: string;
  /** With no extension: `property` for a first edition, `property.2` for a second. */
  name: string;
}

/** The editions that come with the program. A released one stays for good, since sheets cite it. */
export function bundledFiles(): BundledFile[] {
  return readdirSync(FOLDER)
    .filter((file) => file.endsWith(EXTENSION))
    .map((file) => {
      const { name } = parse(file);
      const [product = name, edition = '1'] = name.split('.');
      return { product, edition, name };
    });
}

export const bundledProducts = (files = bundledFiles()): string[] =>
  [...new Set(files.map(({ product }) => product))].sort();

export function readBundled({ name }: BundledFile): Reader.EditionFile {
  const path = join(FOLDER, name + EXTENSION);
  const content = readFileSync(path, 'utf8');
  if (BUILT) return JSON.parse(content) as Reader.EditionFile;
  const reader = createRequire(import.meta.url)('../read/read-definition.ts') as typeof Reader;
  return reader.readEditionFile(content, path);
}
