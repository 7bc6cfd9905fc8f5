import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll } from 'vitest';

const made: string[] = [];

afterAll(() => {
  for (const folder of made.splice(0)) rmSync(folder, { recursive: true, force: true, maxRetries: 5 });
});

/** Removed when the test file ends. Its name has Cyrillic and a space, as users' folders do. */
export function temporaryFolder() {
  const folder = mkdtempSync(join(tmpdir(), 'тарифник тест-'));
  made.push(folder);
  return folder;
}

export function temporaryFile(name: string, content: string | Uint8Array) {
  const path = join(temporaryFolder(), name);
  writeFileSync(path, content);
  return path;
}
