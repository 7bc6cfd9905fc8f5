import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import {
  AlphaAction,
  ColorProfile,
  ColorSpace,
  initializeImageMagick,
  Interlace,
  MagickColors,
  MagickFormat,
  MagickImage,
  MagickReadSettings,
  type IMagickImage,
} from '@imagemagick/magick-wasm';
import type { Text } from '../../shared/wording/text.ts';
import { shownPng } from './shown-png.ts';

const MAX_PIXELS = 16_000_000;
/** The letterhead's room for a logo, at 600 dots an inch. */
const PRINTED = { width: 920, height: 300 };
const SRGB_GAMMA = 1 / 2.2;
/** Any other format, of the hundred that the library knows, is never tried. */
const SIGNATURES = [
  ['89504e47', MagickFormat.Png],
  ['ffd8ff', MagickFormat.Jpeg],
] as const;

const BROKEN: Text = { ru: 'файл повреждён или это не PNG и не JPEG', en: 'it is damaged, or is neither PNG nor JPEG' };
const TOO_LARGE: Text = { ru: 'в нём больше 16 мегапикселей', en: 'it has more than 16 megapixels' };

export interface Logo {
  /** A PNG of the one kind that pdfkit cannot get wrong: upright, opaque, 8-bit sRGB, not interlaced. */
  bytes: Uint8Array;
  width: number;
  height: number;
}

/** A fault ends a sentence about why the image cannot stand on a sheet. */
export interface LogoReading {
  logo?: Logo;
  fault?: Text;
}

const { resolve } = createRequire(import.meta.url);
await initializeImageMagick(readFileSync(resolve('@imagemagick/magick-wasm/magick.wasm')));

/** The profile that pdfkit makes the document's own. PDF/A allows only its colours. */
const pdfkit = createRequire(resolve('pdfmake')).resolve('pdfkit');
const SRGB = new ColorProfile(readFileSync(join(dirname(pdfkit), 'data', 'sRGB_IEC61966_2_1.icc')));

/** As a browser does: by the image's profile, or else by its stated gamma. A profile that does not fit is ignored. */
function toSrgb(image: IMagickImage): void {
  try {
    if (image.getColorProfile() && image.transformColorSpace(SRGB)) return;
  } catch {
    image.removeProfile('icc');
  }
  const { gamma } = image;
  if (image.colorSpace === ColorSpace.CMYK) image.colorSpace = ColorSpace.sRGB;
  else if (gamma > 0 && Math.abs(gamma / SRGB_GAMMA - 1) > 0.05) image.gammaCorrect(gamma / SRGB_GAMMA);
}

/** Turns any PNG or JPEG into what a browser shows of it on a white page. */
export function decodeLogo(file: Uint8Array): LogoReading {
  const start = Buffer.from(file.subarray(0, 4)).toString('hex');
  const format = SIGNATURES.find(([signature]) => start.startsWith(signature))?.[1];
  if (!format) return { fault: BROKEN };
  const shown = format === MagickFormat.Png ? shownPng(file) : file;
  const settings = new MagickReadSettings({ format });
  const image = MagickImage.create();
  let cutOff = false;
  // The missing part of a JPEG would print grey.
  image.onWarning = ({ error }) => void (cutOff ||= /premature end/i.test(error.message));
  try {
    image.ping(shown, settings);
    if (image.width * image.height > MAX_PIXELS) return { fault: TOO_LARGE };
    image.read(shown, settings);
    if (cutOff) return { fault: BROKEN };
    image.autoOrient();
    toSrgb(image);
    image.backgroundColor = MagickColors.White;
    image.alpha(AlphaAction.Remove);
    if (image.width > PRINTED.width || image.height > PRINTED.height) image.resize(PRINTED.width, PRINTED.height);
    image.strip();
    image.settings.interlace = Interlace.NoInterlace;
    const bytes = image.write(MagickFormat.Png24, (written) => Uint8Array.from(written));
    return { logo: { bytes, width: image.width, height: image.height } };
  } catch {
    return { fault: BROKEN };
  } finally {
    image.dispose();
  }
}
