import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { resourcePath } from '../../storage/places.ts';
import { readTariffFile } from '../read-tariff.ts';
import type { EditionFile } from '../read/read-definition.ts';
import { bundledFiles } from './bundled-editions.ts';

/** The build's step that writes what `readBundled` reads. A tariff that does not compile fails the build. */
export function buildBundledTariffs(distFolder: string): void {
  mkdirSync(join(distFolder, 'tariffs'), { recursive: true });
  for (const { product, edition, name } of bundledFiles()) {
    const { source, definition, ref } = readTariffFile(resourcePath('tariffs', `${name}.yaml`));
    if (ref.product !== product || ref.edition !== edition)
      throw new Error(`${name}.yaml holds edition ${ref.edition} of ${ref.product}`);
    const file: EditionFile = { source, fingerprint: ref.fingerprint, definition };
    writeFileSync(join(distFolder, 'tariffs', `${name}.json`), JSON.stringify(file));
  }
}
