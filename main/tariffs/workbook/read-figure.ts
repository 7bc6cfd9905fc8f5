import { Decimal } from 'decimal.js';
import { ExactDecimal } from '../../../shared/formats/exact-decimal.ts';
import { readNumber } from '../../../shared/formats/read-number.ts';
import type { AxisDefinition, Unit } from '../../../shared/tariffs/definition.ts';
import { BLANK_CELL } from '../../../shared/tariffs/keywords.ts';
import { PLAIN_DECIMAL, readRange } from '../../../shared/tariffs/range.ts';
import { hasBands } from '../../../shared/tariffs/table-keys.ts';
import { fold, type Text } from '../../../shared/wording/text.ts';
import { isBlank, numberCell, type Cell } from '../../spreadsheets/cell.ts';
import { isPercent } from '../../spreadsheets/number-formats.ts';
import { decimalsOf } from '../table-grid.ts';
import { FAULT_WORDS } from './fault-words.ts';

/** A figure as the tariff should write it, a dash, the empty string for an empty cell, or why it cannot be read. */
export type FigureReading = string | Text;

export const DASH = /^[-−–—]$/;
/** Serial dates from 2009 to 2064. Russian Excel stores a typed `1.2` as 1 February. */
const LIKE_A_DATE = /^[45]\d{4}$/;
/** `=100.1-100` gives 0.0999999999999943: noise that fifteen digits do not hide. */
const NOISY_DIGITS = 12;
const MEANT_DIGITS = 8;

function withoutNoise(value: string): Decimal {
  const rounded = new Decimal(value).toSignificantDigits(NOISY_DIGITS);
  return rounded.sd() <= MEANT_DIGITS && rounded.e < MEANT_DIGITS ? rounded : new Decimal(value);
}

function numberIn(cell: Exclude<Cell, boolean>, unit: Unit): Decimal | Text {
  const inPercent = unit === 'percent' || unit === 'points';
  if (typeof cell === 'string') {
    const typed = cell.trim().replace(/\s*%$/, '');
    const reading = readNumber(typed, { ambiguousMarks: unit === 'amount' || unit === 'km' ? ',.' : '' });
    if (!reading.ok) return reading.cause === 'ambiguous' ? FAULT_WORDS.ambiguous(cell) : FAULT_WORDS.notANumber(cell);
    return typed === cell.trim() || inPercent ? new Decimal(reading.value) : FAULT_WORDS.percent;
  }
  if (cell.kind === 'date') return FAULT_WORDS.becameDate;
  if (cell.kind !== 'number')
    return cell.kind === 'error' ? FAULT_WORDS.formulaError(cell.shown) : FAULT_WORDS.uncalculated;
  if (!isPercent(cell)) return withoutNoise(cell.value);
  return inPercent ? new ExactDecimal(withoutNoise(cell.value)).times(100) : FAULT_WORDS.percent;
}

/** Those that `figureCell` has a cell show. */
function decimalsShown(cell: Cell): number {
  return typeof cell === 'object' && cell.kind === 'number'
    ? (/^0\.(0+)#+$/.exec(cell.format ?? '')?.[1]?.length ?? 0)
    : 0;
}

/** Shows the digits that the tariff writes, and any further ones that are typed. */
export function figureCell(value: string): Cell {
  const decimals = decimalsOf(value);
  return numberCell(value, decimals ? `0.${'0'.repeat(decimals)}${'#'.repeat(Math.max(0, 14 - decimals))}` : undefined);
}

/** A figure equal to the old one comes back as that was written, and a new one with at least as many decimals. */
export function readFigure(cell: Cell | undefined, unit: Unit, old: string = BLANK_CELL): FigureReading {
  if (cell === undefined || isBlank(cell)) return '';
  if (typeof cell === 'boolean') return FAULT_WORDS.needsNumber;
  if (typeof cell === 'string' && DASH.test(cell.trim())) return BLANK_CELL;
  const before = PLAIN_DECIMAL.test(old) ? new Decimal(old) : undefined;
  if (typeof cell === 'object' && cell.kind === 'number' && !isPercent(cell) && before?.eq(cell.value)) return old;

  const value = numberIn(cell, unit);
  if (!Decimal.isDecimal(value)) return value;
  if (before?.eq(value)) return old;
  const isRate = unit === 'coefficient' || unit === 'percent';
  if (isRate && LIKE_A_DATE.test(value.toFixed())) return FAULT_WORDS.becameDate;
  if (isRate && value.lt(0) && before?.gt(0)) return FAULT_WORDS.negative;
  const plain = value.toFixed(Math.max(value.decimalPlaces(), before ? decimalsOf(old) : decimalsShown(cell)));
  return PLAIN_DECIMAL.test(plain) ? plain : FAULT_WORDS.tooManyDigits;
}

export function wordsIn(cell: Cell | undefined): string {
  if (typeof cell !== 'object') return String(cell ?? '').trim();
  return cell.kind === 'number' ? cell.value : cell.kind === 'date' ? cell.date : cell.shown;
}

const ANSWERS = new Map<string, boolean>([
  ...['да', 'yes', 'true', 'истина'].map((word) => [word, true] as const),
  ...['нет', 'no', 'false', 'ложь'].map((word) => [word, false] as const),
]);

export function readYesOrNo(cell: Cell | undefined, whenBlank: boolean): boolean | undefined {
  return isBlank(cell) ? whenBlank : ANSWERS.get(fold(wordsIn(cell)));
}

/** The number or range in a table's heading. Russians write a range with a semicolon: `(0,5; 1]`. */
export function numericKey({ match }: Pick<AxisDefinition, 'match'>, cell: Cell | undefined): string | undefined {
  if (!hasBands(match)) {
    const figure = readFigure(cell, 'points');
    return typeof figure === 'string' && PLAIN_DECIMAL.test(figure) ? figure : undefined;
  }
  const tight = wordsIn(cell).replace(/\s/g, '');
  const range = (tight.includes(';') ? tight.replaceAll(',', '.').replace(';', ',') : tight).replace(',', ', ');
  return readRange(range) ? range : undefined;
}
