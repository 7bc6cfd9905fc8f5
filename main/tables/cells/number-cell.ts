import { Decimal } from 'decimal.js';
import { HOME_CURRENCY } from '../../../shared/formats/currency.ts';
import { ExactDecimal } from '../../../shared/formats/exact-decimal.ts';
import { whyNoNumber } from '../../../shared/formats/number-faults.ts';
import { isFormula } from '../../../shared/formats/read-formula.ts';
import { marksBeforeScale, readNumber } from '../../../shared/formats/read-number.ts';
import { showNumber } from '../../../shared/formats/show-number.ts';
import { withMarksMeant } from '../../../shared/formats/wrong-layout.ts';
import { excerpt, type Lang } from '../../../shared/wording/text.ts';
import type { NumberCell } from '../../spreadsheets/cell.ts';
import { isPercent, sectionFor, showingOf } from '../../spreadsheets/number-formats.ts';
import { storedNumber } from '../../spreadsheets/stored-values.ts';
import type { Field } from '../columns/field.ts';
import { NOTHING, SAYS_NO, type Reading, type Remark } from './reading.ts';
import { shownCell } from './shown-cell.ts';
import { remembering } from './remembering.ts';
import { readMeasure, showMeasure, type Measure } from './units.ts';
import { splitAmount } from './written-amount.ts';

const PLAIN = /^-?[\d\s.,]{1,15}$/;
/** How Excel writes a long number into a CSV from a cell of the General format: with six digits at most. */
const EXCEL_EXPONENT = /^\d(?:[.,](\d{1,5}))?E\+(1[1-9])$/;

/** Where a lone mark before three digits may set off thousands, so that the engine asks. */
function marksMayGroup({ kind, unit, input }: Field): boolean {
  return kind === 'amount' || unit === 'amount' || unit === 'km' || (input?.type === 'number' && input.whole === true);
}

/** One more zero keeps an exact `1.125` from being taken for a thousand and more. */
export function beyondDoubt(plain: string, field: Field): string {
  return marksMayGroup(field) && /^-?[1-9]\d{0,2}\.\d{3}$/.test(plain) ? `${plain}0` : plain;
}

const shifted = (plain: string, power: number): string =>
  power === 0 ? plain : new ExactDecimal(plain).times(`1e${power}`).toFixed();

/** A program that exports floats writes 0.3 as 0.30000000000000004. Sixteen digits that were meant are left alone. */
function withoutNoise(plain: string): string {
  const digits = new Decimal(plain).sd();
  const clean = digits === 16 || digits === 17 ? storedNumber(plain) : undefined;
  return clean !== undefined && new Decimal(clean).sd() < 15 ? clean : plain;
}

function wrongMeasure(shown: string): Remark {
  return {
    code: 'wrong-unit',
    text: {
      ru: `значение «${excerpt(shown)}» записано не в тех единицах, в которых задаётся это поле. Укажите само число.`,
      en: `“${excerpt(shown)}” is not in the unit that this field takes. Give the number itself.`,
    },
  };
}

function ambiguous(digits: string, asThousands: string): Remark {
  return {
    code: 'ambiguous-number',
    text: {
      ru: `«${digits}» можно прочитать и как ${showNumber(asThousands, 'ru')}, и как дробное число. Отделите тысячи пробелом или допишите к дробной части ноль.`,
      en: `“${digits}” could be ${asThousands} or a number with three decimals. Write thousands with no mark, or add a zero to the decimals.`,
    },
  };
}

function measured(plain: string, shown: string, field: Field, own: Measure, column: Measure = {}): Reading {
  const [currency, scale = 0, unit] = [
    own.currency ?? column.currency,
    own.scale ?? column.scale,
    own.unit ?? column.unit,
  ];
  const value = beyondDoubt(shifted(plain, scale), field);
  const isMoney = field.kind === 'amount' || field.unit === 'amount';
  if (unit === 'percent' && field.unit === 'coefficient') {
    const share = shifted(plain, -2);
    const text = {
      ru: `${showNumber(plain, 'ru')} % прочитано как ${showNumber(share, 'ru')}.`,
      en: `${plain}% was read as ${share}.`,
    };
    return { value: share, note: { code: 'percent-as-coefficient', text } };
  }
  const wanted = field.unit === 'points' ? 'percent' : field.unit;
  const isRate = field.key === 'exchange.rate' && currency === 'RUB';
  if ((own.vague && !column.chosen) || (unit && unit !== wanted) || (currency && !isMoney && !isRate))
    return { value: shown, fault: wrongMeasure(shown) };
  return { value, currency: isMoney ? currency : undefined };
}

function readExponent(typed: string, reading: Reading): Reading {
  const [, decimals = '', power] = EXCEL_EXPONENT.exec(typed) ?? [];
  if (!power) return reading;
  const text = {
    ru: `так («${typed}») Excel сокращает длинные числа, отбрасывая последние цифры. Задайте столбцу числовой формат и сохраните файл заново или используйте .xlsx.`,
    en: `“${typed}” is how Excel shortens a long number, dropping its last digits. Give the column a number format and save the file again, or use .xlsx.`,
  };
  // With fewer than six digits it is most likely a round sum.
  return decimals.length === 5
    ? { value: `≈ ${typed}`, fault: { code: 'digits-lost', text } }
    : { ...reading, note: { code: 'digits-lost', text } };
}

function unclearUnit(shown: string, column: Measure): Reading {
  const unit = (lang: Lang): string => showMeasure(column, lang);
  const text = {
    ru: `в ячейке «${excerpt(shown)}», а столбец — в ${unit('ru')}, и неясно, что верно. Оставьте в ячейке одно число или укажите единицу столбца.`,
    en: `the cell shows “${excerpt(shown)}” but its column is in ${unit('en')}, and it is not clear which holds. Leave only the number in the cell, or say the column's unit.`,
  };
  return { value: shown, fault: { code: 'unit-conflict', text } };
}

/** A formula, or a rarer form that the engine would take as it stands, with no thought of the column's unit. */
function readWhole(typed: string, field: Field, column?: Measure): Reading {
  const ambiguousMarks = marksMayGroup(field) ? ',.' : '';
  const bare = readNumber(typed, { ambiguousMarks });
  const currency = !bare.ok && bare.cause === 'other-currency' ? bare.currency : undefined;
  const reading = currency ? readNumber(typed, { ambiguousMarks, currency }) : bare;
  if (reading.ok && column?.scale && /[\p{L}\p{Sc}]/u.test(typed)) return unclearUnit(typed, column);
  if (reading.ok) return measured(reading.value, typed, field, { currency }, column);
  const isExplained = isFormula(typed) && reading.cause !== 'out-of-scale';
  return isExplained ? { value: typed, fault: whyNoNumber(typed, reading) } : { value: typed };
}

export function readTypedNumber(cell: string, field: Field, column?: Measure): Reading {
  if (!column && PLAIN.test(cell)) return { value: cell };
  // Only full-width forms: normalising everything would turn 10² into 102.
  const typed = withMarksMeant(cell.replace(/[\uff01-\uff5e]/g, (wide) => wide.normalize('NFKC')));
  if (SAYS_NO.test(typed) && !field.required) return NOTHING;
  const split = splitAmount(typed, field.kind === 'amount' && !column?.scale);
  if (!split) return readWhole(typed, field, column);
  const { digits, words, own } = split;
  // A sign comes from the column's number format; a word was typed, perhaps to say that this sum is in full.
  if (column?.scale && !column.chosen && !own.scale && own.currency && /\p{L}{3}/u.test(words))
    return unclearUnit(typed, column);

  const marks = !marksMayGroup(field) ? '' : own.scale ? marksBeforeScale(words) : ',.';
  const bare = readNumber(digits, { ambiguousMarks: marks });
  if (bare.ok) return readExponent(typed, measured(withoutNoise(bare.value), typed, field, own, column));
  if (bare.cause !== 'ambiguous') return { value: typed };
  if (!column?.decimalMark) return { value: typed, fault: ambiguous(digits, bare.asThousands) };
  return measured(digits.includes(column.decimalMark) ? bare.asFraction : bare.asThousands, typed, field, own, column);
}

const showingIn = remembering((section) => {
  const { words, divides } = showingOf(section);
  return { words, divides, own: /[\p{L}\p{Sc}]/u.test(words) ? readMeasure(words) : {} };
});

/** An amount as its format shows it, where that is more than its stored digits say. */
export function shownAmount({ value, format }: NumberCell, field: Field, column?: Measure): string | undefined {
  const { words, divides, own } = showingIn(sectionFor(format ?? '', value));
  const dropped = own?.scale || column?.scale ? divides : 0;
  if (!dropped && !own?.scale && (own?.currency ?? HOME_CURRENCY) === HOME_CURRENCY && own && !own.vague)
    return undefined;
  return `${beyondDoubt(shifted(value, -dropped), field).replace('.', ',')} ${own?.scale || !column?.scale ? words : ''}`.trim();
}

export function readNumberCell(cell: NumberCell, field: Field, column?: Measure): Reading {
  if (!cell.format && !column) return { value: beyondDoubt(cell.value, field) };
  const shown = shownCell(cell, 'ru');
  if (isPercent(cell)) return measured(shifted(cell.value, 2), shown, field, { unit: 'percent' });
  if (!cell.format || field.kind !== 'amount') return measured(cell.value, shown, field, {}, column);

  const { words, divides, own } = showingIn(sectionFor(cell.format, cell.value));
  const visible = shifted(cell.value, -divides);
  const inFull = (): string => `${showNumber(visible, 'ru')} ${words}`.trim();
  if (!own) return { value: inFull(), fault: wrongMeasure(inFull()) };
  if (own.scale || !divides) return measured(visible, words ? inFull() : shown, field, own, column);
  if (column?.scale === divides) return measured(visible, shown, field, own, column);
  if (column?.scale && !column.chosen) return unclearUnit(`${shown} → ${inFull()}`, column);
  const text = {
    ru: `формат ячейки показывает ${showNumber(visible, 'ru')}, а взято хранящееся в ней число ${showNumber(cell.value, 'ru')}.`,
    en: `the cell's format shows ${showNumber(visible, 'en')}; the number that it holds, ${showNumber(cell.value, 'en')}, was taken.`,
  };
  return { note: { code: 'scaled-by-format', text }, ...measured(cell.value, shown, field, own, column) };
}
