import { cpSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { SettingsFile } from '../../main/settings/settings-file.ts';
import { formatFixture } from '../support/fixtures.ts';
import { temporaryFolder } from '../support/folders.ts';

function storedSettings(change = (stored) => stored) {
  const folder = temporaryFolder();
  cpSync(formatFixture('settings-1'), folder, { recursive: true });
  const path = join(folder, 'settings.json');
  const stored = change(JSON.parse(readFileSync(path, 'utf8')));
  writeFileSync(path, JSON.stringify(stored));
  return { settings: new SettingsFile(folder), stored, onDisk: () => JSON.parse(readFileSync(path, 'utf8')) };
}

test('settings of format 1 open whole', () => {
  const { settings, stored } = storedSettings();
  expect({ format: 1, ...settings.read() }).toEqual(stored);
});

test('a change keeps every other setting, those of a later release too', () => {
  const { settings, stored, onDisk } = storedSettings((first) => ({ ...first, addedLater: true }));
  settings.change({ theme: 'light' });
  expect(onDisk()).toEqual({ ...stored, theme: 'light' });
});

test('damaged limits stop the work instead of being lifted, and the file is left as it is', () => {
  const { settings, stored, onDisk } = storedSettings((first) => ({
    ...first,
    limits: { property: { maxSumInsured: 'много' } },
  }));
  expect(() => settings.read()).toThrow('limits.property.maxSumInsured');
  expect(() => settings.change({ theme: 'light' })).toThrow('damaged');
  expect(onDisk()).toEqual(stored);
});
