import type { Decimal } from 'decimal.js';
import { ExactDecimal } from '../../../shared/formats/exact-decimal.ts';
import { readNumber } from '../../../shared/formats/read-number.ts';
import { isBlank, type Cell, type Row } from '../../spreadsheets/cell.ts';
import { shownCell } from './shown-cell.ts';
import { splitAmount } from './written-amount.ts';

export const wordsOf = (cell: Cell | undefined): string =>
  shownCell(cell ?? '', 'ru')
    .replace(/\s+/g, ' ')
    .trim();

export const filledCells = ({ cells }: Row): Cell[] => cells.filter((cell) => !isBlank(cell));

/** The number that a cell shows, whatever its unit: enough to tell a table's shape, never to price by. */
export function figureOf(cell: Cell | undefined): Decimal | undefined {
  if (typeof cell === 'object') return cell.kind === 'number' ? new ExactDecimal(cell.value) : undefined;
  if (typeof cell !== 'string' || !/\d/.test(cell)) return undefined;
  if (/^\d{1,20}$/.test(cell)) return new ExactDecimal(cell);
  const plain = readNumber(cell);
  if (plain.ok && !/^\s*\d{1,3}[.,]\d{3}\s*$/.test(cell)) return new ExactDecimal(plain.value);
  const reading = readNumber(splitAmount(cell.trim(), true)?.digits ?? '', { ambiguousMarks: ',.' });
  if (reading.ok) return new ExactDecimal(reading.value);
  return reading.cause === 'ambiguous' ? new ExactDecimal(reading.asThousands) : undefined;
}

/** A number or a date: what rows of data have and headings lack. */
export const isDatum = (cell: Cell): boolean =>
  typeof cell === 'string'
    ? /^\s*\d[\d\s.,/:-]*$/.test(cell) || figureOf(cell) !== undefined
    : typeof cell === 'object';
