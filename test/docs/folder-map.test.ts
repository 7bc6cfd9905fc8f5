import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { PACKAGE_ROOT } from '../../main/storage/places.ts';

const guide = readFileSync(join(PACKAGE_ROOT, 'docs', 'architecture.md'), 'utf8');
const rows = [...guide.matchAll(/^\| `([a-z-]+)` +\| ([a-z, ]+?) +\|/gm)];

test.each(['main', 'main/workstation', 'shared', 'renderer/parts', 'renderer/screens'])(
  'the map in docs/architecture.md names exactly the folders of %s',
  (layer) => {
    const mapped = rows.filter(([, , layers]) => layers.split(', ').includes(layer.split('/').at(-1)));
    const folders = readdirSync(join(PACKAGE_ROOT, layer), { withFileTypes: true }).filter((each) =>
      each.isDirectory(),
    );
    expect(mapped.map(([, name]) => name).sort()).toEqual(folders.map(({ name }) => name).sort());
  },
);
