import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { crc32 } from 'node:zlib';
import { expect, test } from 'vitest';
import { readLogo } from '../../main/documents/logo.ts';
import { resourcePath } from '../../main/storage/places.ts';
import { sampleSheet } from '../issuing/sample-sheets.ts';
import { HALF_YEAR } from '../support/requests.ts';

const file = (name: string) => readFileSync(join(import.meta.dirname, '..', 'fixtures', 'logos', name));

test('a CMYK logo leaves the sheet in the colours that its PDF/A profile allows', async () => {
  const { bytes } = await sampleSheet(HALF_YEAR, 'en', await readLogo(file('cmyk-profile.jpg')));
  const source = Buffer.from(bytes).toString('latin1');
  expect(source).toMatch(/\/Subtype \/Image/);
  expect(source).not.toMatch(/DeviceCMYK|\/Interpolate|\/SMask/);
});

test('a logo is cut down to what a printer can show', async () => {
  const { logo } = await readLogo(readFileSync(resourcePath('icons', 'icon.png')));
  expect(logo).toMatchObject({ width: 300, height: 300 });
});

test('a picture that claims too many pixels is refused by its header', async () => {
  const huge = file('rgb-8.png');
  huge.writeUInt32BE(20_000, 16);
  huge.writeUInt32BE(20_000, 20);
  huge.writeUInt32BE(crc32(huge.subarray(12, 29)), 29);
  expect((await readLogo(huge)).fault?.en).toContain('16 megapixels');
});

test.each([
  ['a cut-off JPEG', file('baseline.jpg').subarray(0, -60)],
  ['a cut-off PNG', file('rgb-8.png').subarray(0, -40)],
  ['an SVG', Buffer.from('<svg xmlns="http://www.w3.org/2000/svg" width="9" height="9"/>')],
  ['an empty file', Buffer.of()],
])('%s is refused', async (_kind, bytes) => {
  expect((await readLogo(bytes)).fault?.en).toContain('damaged');
});
