import { once } from 'node:events';

/** A client's name may hold an escape sequence, and a terminal would obey it. */
function plain(words: string): string {
  return words.replace(/[^\P{Cc}\n\t]/gu, (control) => (control === '\r' ? '' : '\ufffd'));
}

/** Waits for a slow reader, so that a long run does not pile up in memory. */
export async function printLine(line: string): Promise<void> {
  if (!process.stdout.write(`${line}\n`)) await once(process.stdout, 'drain');
}

export function printWords(words: string): Promise<void> {
  return printLine(plain(words));
}

export function tellWords(words: string): void {
  process.stderr.write(`${plain(words)}\n`);
}
