import { readDate } from '../../../../shared/formats/date.ts';
import type { Unit } from '../../../../shared/tariffs/definition.ts';
import { BLANK_CELL } from '../../../../shared/tariffs/keywords.ts';
import { TARIFF_LIMITS } from '../../../../shared/tariffs/limits.ts';
import { PLAIN_DECIMAL, readRange, writeRange, type Bound } from '../../../../shared/tariffs/range.ts';
import { fold, type Lang, type Text } from '../../../../shared/wording/text.ts';
import { dateCell, isBlank, type Cell } from '../../../spreadsheets/cell.ts';
import type { YamlValue } from '../../read/yaml-document.ts';
import { YAML_WORDS } from '../../read/yaml-words.ts';
import { canonicalKey } from '../../table-grid.ts';
import { FAULT_WORDS } from '../fault-words.ts';
import { figureCell, readFigure, readYesOrNo, wordsIn } from '../read-figure.ts';
import type { Column } from './column.ts';
import { KEYWORDS, type KeywordList } from './keywords.ts';

// A value of a tariff file as one cell or two, and back.

/** Why a cell cannot be read. `part` counts the column's cells from 0. */
export class CellFault extends Error {
  readonly text: Text;
  readonly part: number;

  constructor(text: Text, part = 0) {
    super(text.en);
    this.text = text;
    this.part = part;
  }
}

/** What the rest of the record says about a cell. */
export interface CellContext {
  unit: Unit;
  isNumberField: boolean;
  /** What the edition that is being changed has there. */
  old: unknown;
}

/** A semicolon inside brackets belongs to a range. */
const BETWEEN_ITEMS = /;(?![^[(]*[\])])|\n/;

const keywordsOf = (list: KeywordList): [string, Text][] => Object.entries<Text>(KEYWORDS[list]);

function boundCell(bound: Bound | undefined, sign: string, lang: Lang): Cell {
  if (!bound) return '';
  return bound.closed ? figureCell(bound.value) : sign + (lang === 'ru' ? bound.value.replace('.', ',') : bound.value);
}

/** A text gives its Russian cell first, and a range its lower end. */
export function cellsOf({ kind }: Pick<Column, 'kind'>, value: unknown, lang: Lang): Cell[] {
  if (value === undefined || value === false) return [];
  if (value === true) return [KEYWORDS.answers.true[lang]];
  if (Array.isArray(value)) return [value.join('; ')];
  if (typeof value !== 'string') {
    const { ru, en } = value as Text;
    // Russian that stands in for its translation leaves that cell to be filled.
    return [ru, en === ru && /[а-яё]/i.test(ru) ? '' : en];
  }
  if (typeof kind === 'object') return [keywordsOf(kind.keywords).find(([key]) => key === value)?.[1][lang] ?? value];
  if (kind === 'text') return lang === 'ru' ? [value] : ['', value];
  if (kind === 'date') return [/^\d{4}-\d\d-\d\d$/.test(value) ? dateCell(value) : value];
  if (kind === 'range') {
    const { low, high } = readRange(value) ?? {};
    return [boundCell(low, '>', lang), boundCell(high, '<', lang)];
  }
  return [(kind === 'figure' || kind === 'setting') && PLAIN_DECIMAL.test(value) ? figureCell(value) : value];
}

export function textIn(cell: Cell | undefined, part = 0): string {
  if (typeof cell === 'object' && (cell.kind === 'error' || cell.kind === 'uncalculated'))
    throw new CellFault(FAULT_WORDS.excelFormula, part);
  const words = wordsIn(cell)
    .replace(/\r\n?/g, '\n')
    .replace(/(?![\n\t])\p{Cc}/gu, '');
  if (words.length > TARIFF_LIMITS.textLength) throw new CellFault(YAML_WORDS.textTooLong, part);
  return words.toWellFormed();
}

/** Excel keeps the code `01.10` as 1.1, which may be another code. */
export function nameIn(cell: Cell | undefined): string {
  const name = textIn(cell);
  if (typeof cell === 'object' && !/^\d+$/.test(name)) throw new CellFault(FAULT_WORDS.becameNumber);
  return name;
}

export function figureIn(cell: Cell | undefined, { unit, old }: Omit<CellContext, 'isNumberField'>, part = 0): string {
  const figure = readFigure(cell, unit, typeof old === 'string' ? old : undefined);
  if (typeof figure !== 'string') throw new CellFault(figure, part);
  return figure;
}

export function listIn(cell: Cell | undefined): string[] {
  return textIn(cell)
    .split(BETWEEN_ITEMS)
    .map((item) => item.trim())
    .filter(Boolean);
}

export function dateOf(cell: Cell | undefined): string {
  const reading = readDate(textIn(cell));
  if (!reading.ok) throw new CellFault(FAULT_WORDS.badDate);
  return reading.value;
}

export function flagIn(cell: Cell | undefined): boolean {
  const answer = readYesOrNo(cell, false);
  if (answer === undefined) throw new CellFault(FAULT_WORDS.yesOrNo);
  return answer;
}

/** Undoes what a spreadsheet and its habits do to typing: `=`, curly quotes, and `max(a; 0,9)`. */
function formulaIn(cell: Cell | undefined, context: CellContext): string {
  if (typeof cell === 'object' && (cell.kind === 'number' || cell.kind === 'date')) return figureIn(cell, context);
  const typed = textIn(cell);
  if (typeof context.old === 'string' && context.old.trim() === typed) return context.old;
  if (/[а-яё]|\bIF\(/iu.test(typed)) throw new CellFault(FAULT_WORDS.notOurFormula);
  const plain = typed.replace(/^=\s*/, '').replace(/[‘’‚“”„«»]/g, "'");
  return plain.includes(';') ? plain.replace(/(?<=\d),(?=\d)/g, '.').replace(/;\s*/g, ', ') : plain;
}

function rangeIn(cells: (Cell | undefined)[], { unit, old }: CellContext): string | undefined {
  const before = typeof old === 'string' ? readRange(old) : undefined;
  const bound = (part: number, sign: string, was?: Bound): Bound | undefined => {
    const cell = cells[part];
    const isOpen = typeof cell === 'string' && cell.trim().startsWith(sign);
    const value = figureIn(isOpen ? cell.trim().slice(1) : cell, { unit, old: was?.value }, part);
    return value === '' || value === BLANK_CELL ? undefined : { value, closed: !isOpen };
  };
  const [low, high] = [bound(0, '>', before?.low), bound(1, '<', before?.high)];
  if (!low && !high) return undefined;
  const written = writeRange({ low, high });
  if (!readRange(written)) throw new CellFault(FAULT_WORDS.emptyRange);
  return before && canonicalKey(writeRange(before)) === canonicalKey(written) ? String(old) : written;
}

function keywordIn(cell: Cell | undefined, list: KeywordList): string {
  const [typed, keywords] = [textIn(cell), keywordsOf(list)];
  const found = keywords.find(([key, { ru, en }]) => [key, ru, en].map(fold).includes(fold(typed)));
  if (found) return found[0];
  throw new CellFault(
    FAULT_WORDS.notOneOf(
      typed,
      keywords.map(([, words]) => words),
    ),
  );
}

/** Undefined where the cells say nothing. A text in one language comes back with the other empty. */
export function valueOf({ kind }: Column, cells: (Cell | undefined)[], context: CellContext): YamlValue | undefined {
  if (cells.every(isBlank)) return undefined;
  const [cell] = cells;
  if (typeof kind === 'object') return keywordIn(cell, kind.keywords);
  if (kind === 'figure' || (kind === 'setting' && context.isNumberField)) {
    const figure = figureIn(cell, context);
    if (figure === BLANK_CELL) throw new CellFault(FAULT_WORDS.needsNumber);
    return figure;
  }
  const readers = {
    name: () => nameIn(cell),
    setting: () => (wordsIn(cell) === context.old ? wordsIn(cell) : nameIn(cell)),
    words: () => textIn(cell),
    text: () => ({ ru: textIn(cell), en: textIn(cells[1], 1) }),
    formula: () => formulaIn(cell, context),
    range: () => rangeIn(cells, context),
    flag: () => (flagIn(cell) ? 'true' : undefined),
    date: () => dateOf(cell),
    list: () => listIn(cell),
  } satisfies Record<string, () => YamlValue | undefined>;
  return readers[kind]();
}
