import { LOOKS_LIKE_FORMULA } from '../../../shared/wording/formula-like.ts';
import { writeInPieces } from '../../storage/write-file.ts';

const FLUSH_LENGTH = 64 * 1024;
const HARMLESS = /^\s*[-+]?[\d\s.,]*%?$/;

function csvCell(text: string): string {
  const defused = LOOKS_LIKE_FORMULA.test(text) && !HARMLESS.test(text) ? `'${text}` : text;
  return /[;"\r\n\t]/.test(defused) ? `"${defused.replaceAll('"', '""')}"` : defused;
}

/** Writes CSV as Russian Excel opens it: UTF-8 with a byte-order mark, and semicolons. No text becomes a formula. */
export function writeCsv<Outcome>(
  path: string,
  fill: (addLine: (cells: string[]) => void) => Outcome | Promise<Outcome>,
): Promise<Outcome> {
  return writeInPieces(path, async (append) => {
    let pending = '\ufeff';
    const outcome = await fill((cells) => {
      pending += `${cells.map(csvCell).join(';')}\r\n`;
      if (pending.length < FLUSH_LENGTH) return;
      append(pending);
      pending = '';
    });
    append(pending);
    return outcome;
  });
}
