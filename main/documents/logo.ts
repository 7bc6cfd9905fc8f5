import type { LogoReading } from './decode-logo.ts';

export type { Logo } from './decode-logo.ts';

let last: { file: Uint8Array; reading: LogoReading } | undefined;

/** The decoder is large, so it is loaded only for a logo, and a run of sheets decodes theirs once. */
export async function readLogo(file: Uint8Array): Promise<LogoReading> {
  if (!last || Buffer.compare(last.file, file) !== 0) {
    const { decodeLogo } = await import('./decode-logo.ts');
    last = { file, reading: decodeLogo(file) };
  }
  return last.reading;
}
