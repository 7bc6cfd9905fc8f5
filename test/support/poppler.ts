import { execFileSync } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { temporaryFile, temporaryFolder } from './folders.ts';
import { findProgram } from './programs.ts';

export const hasPoppler = findProgram('pdftotext') !== undefined;

/** Runs one of poppler's programs on a PDF; `-` among the arguments is the PDF. */
export function poppler(program: string, args: string[], pdf: Uint8Array) {
  return execFileSync(program, args, { input: pdf, encoding: 'utf8', maxBuffer: 1e8, stdio: 'pipe' });
}

/** Each page's words in the order in which they were drawn, with single spaces between them. */
export function pagesOf(pdf: Uint8Array) {
  const text = poppler('pdftotext', ['-raw', '-', '-'], pdf);
  return text
    .split('\f')
    .slice(0, -1)
    .map((page) => page.replace(/\s+/g, ' ').trim());
}

export const textOf = (pdf: Uint8Array) => pagesOf(pdf).join(' ');

/** A line may break anywhere, so long text is compared without its spaces. */
export const squeezed = (text: string) => text.replace(/\s/g, '');

/** Each word with its page and its edges, measured from the page's top left corner. */
export function wordsOf(pdf: Uint8Array) {
  const pages = poppler('pdftotext', ['-bbox', '-', '-'], pdf).split('<page ').slice(1);
  return pages.flatMap((words, page) =>
    [...words.matchAll(/xMin="(.+?)" yMin="(.+?)" xMax="(.+?)" yMax="(.+?)">(.*?)</g)].map((found) => {
      const [left, top, right, bottom] = found.slice(1, 5).map(Number) as [number, number, number, number];
      return { page, left, top, right, bottom, text: found[5]! };
    }),
  );
}

export const saved = (pdf: Uint8Array) => temporaryFile('лист.pdf', pdf);

export function attachmentsOf(pdf: Uint8Array) {
  const folder = temporaryFolder();
  execFileSync('pdfdetach', ['-saveall', '-o', folder, saved(pdf)]);
  return new Map(readdirSync(folder).map((name) => [name, readFileSync(join(folder, name))]));
}
