import { execFileSync } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, expect, test } from 'vitest';
import { letterhead } from '../../main/documents/layout/letterhead.ts';
import { MARGINS } from '../../main/documents/layout/style.ts';
import { readLogo } from '../../main/documents/logo.ts';
import { writePdf } from '../../main/documents/pdf/write-pdf.ts';
import { hasPoppler } from '../support/poppler.ts';
import { launchChromium } from '../support/workstation.ts';

const LOGOS = join(import.meta.dirname, '..', 'fixtures', 'logos');
/** The letterhead's room, in points, and the pixels to a point at which both pictures are compared. */
const [WIDTH, HEIGHT, SCALE] = [110, 36, 4];

const browser = await launchChromium();
const page = await browser.newPage();
afterAll(() => browser.close());

/** The top left corner of a page with that logo, as poppler prints it. */
async function printed(file: Buffer) {
  const { logo, fault } = await readLogo(file);
  expect(fault).toBeUndefined();
  const { bytes } = await writePdf({
    ...{ lang: 'en', title: '', author: '', madeAt: '2026-12-01T09:30:00Z', orientation: 'portrait', attachments: [] },
    body: [letterhead({ insurer: { name: '', details: '' }, logo }, '', '')],
    header: () => '',
    footer: () => '',
  });
  const area = Object.entries({ r: 72, x: MARGINS.left, y: MARGINS.top, W: WIDTH, H: HEIGHT });
  const options = area.flatMap(([name, points]) => [`-${name}`, String(Math.round(points * SCALE))]);
  return execFileSync('pdftoppm', ['-png', ...options, '-'], { input: bytes });
}

/** The share of the logo's area in which the two differ by more than edges and rounding explain. */
function difference(file: Buffer, print: Buffer, tolerance = 8) {
  return page.evaluate(
    async ({ images, width, height, tolerance }) => {
      const [shown, paper] = await Promise.all(
        images.map(async (encoded) => {
          const image = Object.assign(new Image(), { src: `data:image/png;base64,${encoded}` });
          await image.decode();
          const scale = Math.min(width / image.naturalWidth, height / image.naturalHeight);
          const context = new OffscreenCanvas(width, height).getContext('2d')!;
          Object.assign(context, { fillStyle: 'white', imageSmoothingEnabled: false }).fillRect(0, 0, width, height);
          context.drawImage(image, 0, 0, image.naturalWidth * scale, image.naturalHeight * scale);
          const area = image.naturalWidth * image.naturalHeight * scale ** 2;
          return { area, pixels: context.getImageData(0, 0, width, height).data };
        }),
      );
      const near = [0, 3, -3].flatMap((x) => [0, 3, -3].map((y) => 4 * (y * width + x)));
      const alike = (at: number, other: number) =>
        [0, 1, 2].every(
          (colour) => Math.abs(shown!.pixels[at + colour]! - paper!.pixels[other + colour]!) <= tolerance,
        );
      let wrong = 0;
      for (let at = 0; at < shown!.pixels.length; at += 4) if (!near.some((step) => alike(at, at + step))) wrong++;
      return wrong / shown!.area;
    },
    {
      images: [file, print].map((bytes) => bytes.toString('base64')),
      width: WIDTH * SCALE,
      height: HEIGHT * SCALE,
      tolerance,
    },
  );
}

const logo = (name: string) => readFileSync(join(LOGOS, name));

test.skipIf(!hasPoppler).each(readdirSync(LOGOS))('%s prints as Chromium shows it', async (name) => {
  // Chromium gives a CMYK profile no black ink, which turns greys brown. The sheet keeps the profile's own colours.
  const tolerance = name === 'cmyk-profile.jpg' ? 32 : undefined;
  expect(await difference(logo(name), await printed(logo(name)), tolerance)).toBeLessThan(0.05);
});

test.skipIf(!hasPoppler).each(['exif-2.jpg', 'exif-6.jpg', 'gamma-1.0.png'])(
  '%s is told from the plain picture',
  async (name) => {
    expect(await difference(logo(name), await printed(logo('rgb-8.png')))).toBeGreaterThan(0.3);
  },
);
