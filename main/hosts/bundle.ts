import { readdirSync, readFileSync } from 'node:fs';
import { extname, join } from 'node:path';
import { PACKAGE_ROOT } from '../storage/places.ts';

export const BUNDLE_FOLDER = join(PACKAGE_ROOT, 'dist', 'renderer');

const CONTENT_SECURITY_POLICY = [
  "default-src 'none'",
  "script-src 'self'",
  "worker-src 'self'",
  "connect-src 'self'",
  "font-src 'self'",
  "style-src 'self'",
  // Svelte writes `style="…"` into its templates.
  "style-src-attr 'unsafe-inline'",
  // The insurer's logo, and a sheet's pages drawn for printing.
  "img-src 'self' data: blob:",
  "base-uri 'none'",
  "form-action 'none'",
  "frame-ancestors 'none'",
].join('; ');

/** Sent with everything that either host serves. */
export const SECURITY_HEADERS = {
  'Content-Security-Policy': CONTENT_SECURITY_POLICY,
  'Cross-Origin-Opener-Policy': 'same-origin',
  'Cross-Origin-Resource-Policy': 'same-origin',
  'Referrer-Policy': 'no-referrer',
  'X-Content-Type-Options': 'nosniff',
  'Cache-Control': 'no-store',
};

const CONTENT_TYPES: Record<string, string> = {
  '.html': 'text/html; charset=utf-8',
  '.js': 'text/javascript; charset=utf-8',
  '.mjs': 'text/javascript; charset=utf-8',
  '.css': 'text/css; charset=utf-8',
  '.svg': 'image/svg+xml',
  '.png': 'image/png',
  '.woff2': 'font/woff2',
};

export type Bundle = ReadonlyMap<string, { type: string; bytes: Buffer<ArrayBuffer> }>;

/**
 * The built page by its addresses, the empty one being the page itself. It is held in memory: no address from a
 * request ever becomes a path, and an upgrade cannot change the files under a running page.
 */
export function readBundle(folder = BUNDLE_FOLDER, prefix = ''): Bundle {
  return new Map(
    readdirSync(folder, { withFileTypes: true }).flatMap((entry) => {
      const path = join(folder, entry.name);
      if (entry.isDirectory()) return [...readBundle(path, `${prefix}${entry.name}/`)];
      const file = { type: CONTENT_TYPES[extname(path)] ?? 'application/octet-stream', bytes: readFileSync(path) };
      return [[prefix + (entry.name === 'index.html' ? '' : entry.name), file] as const];
    }),
  );
}
