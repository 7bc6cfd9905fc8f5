import { innFault } from '../../../shared/formats/inn.ts';
import { visible } from '../../../shared/wording/invisible.ts';
import { excerpt, inBoth, type Text } from '../../../shared/wording/text.ts';
import type { Cell, DateCell, FaultyCell } from '../../spreadsheets/cell.ts';
import type { MatchedColumn } from '../columns/layout.ts';
import { OptionFinder } from './choice-cell.ts';
import { codeReader } from './code-cell.ts';
import { readDateCell, readTypedDay } from './date-cell.ts';
import { readNumberCell, readTypedNumber } from './number-cell.ts';
import { NOTHING, type Reading } from './reading.ts';
import { shownCell } from './shown-cell.ts';
import { remembering } from './remembering.ts';
import { readCurrency, type Measure } from './units.ts';

/** `measure` is the row's own, where a column gives each row its unit. */
export type CellReader = (cell: Cell, measure?: Measure) => Reading;

const EMPTY = /^[-–—−]?$/;
const ERROR_VALUE = /^(#(N\/A|Н\/Д|[A-ZА-Я/0]{3,8}[!?])|#{3,}|Err:\d+)$/;
const YES = /^(да|д|есть|истина|yes|y|true|1|\+|✓|✔)$/i;
/** Under a peril's name a cross is a tick. Elsewhere it may mean “does not apply”. */
const TICK = /^[vxх✗●•]$/i;
export const isYesOrNo = (typed: string): boolean =>
  YES.test(typed) || TICK.test(typed) || NO.test(typed) || EMPTY.test(typed);
const NO = /^(нет|н|ложь|no|n|none|false|0)$/i;

function faulty({ kind, shown }: FaultyCell): Reading {
  const text: Text =
    kind === 'error'
      ? {
          ru: `в ячейке ошибка ${shown}. Исправьте формулу или введите значение.`,
          en: `the cell holds the error ${shown}. Correct its formula or type a value.`,
        }
      : {
          ru: `формула ${excerpt(shown)} сохранена без значения. Откройте файл в Excel и сохраните его заново.`,
          en: `the formula ${excerpt(shown)} was saved without its value. Open the file in Excel and save it again.`,
        };
  return { value: shown, fault: { code: kind === 'error' ? 'cell-error' : 'formula-without-value', text } };
}

function dateForNumber(cell: DateCell): Reading {
  const shown = inBoth((lang) => shownCell(cell, lang));
  const text = {
    ru: `в ячейке дата ${shown.ru}, а нужно число. Excel превращает в дату числа вроде 1.2: задайте числовой формат и введите значение заново.`,
    en: `the cell holds the date ${shown.en} where a number is needed. Excel turns numbers such as 1.2 into dates: set a number format and type it again.`,
  };
  return { value: shown.ru, fault: { code: 'date-for-number', text } };
}

function readInn(typed: string): Reading {
  if (/^\d([.,]\d+)?e\+?\d+$/i.test(typed)) {
    const text = {
      ru: `Excel сократил номер до «${excerpt(typed)}», и последние цифры потеряны. Задайте столбцу текстовый формат и введите ИНН заново.`,
      en: `Excel shortened the number to “${excerpt(typed)}”, and its last digits are lost. Give the column the Text format and type it again.`,
    };
    return { value: typed, fault: { code: 'digits-lost', text } };
  }
  const digits = typed.replace(/\s|^'|[.,]0+$/g, '');
  if (!/^(\d{9}|\d{11})$/.test(digits) || innFault(`0${digits}`)) return { value: digits };
  const text = { ru: `восстановлен начальный ноль: 0${digits}.`, en: `its leading zero was put back: 0${digits}.` };
  return { value: `0${digits}`, note: { code: 'leading-zero', text } };
}

function readFlag(typed: string, required: boolean, isTick: boolean): Reading {
  if (YES.test(typed) || (isTick && TICK.test(typed))) return { value: true };
  if (NO.test(typed)) return required ? { value: false } : NOTHING;
  const text = {
    ru: `значение «${excerpt(typed)}» непонятно. Укажите «да» или «нет».`,
    en: `“${excerpt(typed)}” is not understood. Write “yes” or “no”.`,
  };
  return { value: typed, fault: { code: 'not-yes-or-no', text } };
}

function typedReader({ field, name }: MatchedColumn, from1904: boolean): (typed: string, measure?: Measure) => Reading {
  const options = new OptionFinder(field);
  // A program's file gets the engine's answer, in ids, unless its word is no attempt at one.
  const inLabels = (reading: Reading): Reading =>
    name === field.key && !field.answers && /^[ -~]*$/.test(String(reading.value))
      ? reading
      : options.explained(reading);
  switch (field.kind) {
    case 'text':
      return (value) => ({ value: value.replaceAll('\u00a0', ' ').normalize() });
    case 'inn':
      return readInn;
    case 'date':
      return (typed) => readTypedDay(typed, field, from1904);
    case 'currency':
      return remembering((typed) => ({ value: readCurrency(typed) ?? typed }));
    case 'amount':
    case 'number':
      return (typed, measure) => readTypedNumber(typed, field, measure);
    case 'flag':
      return (typed) => readFlag(typed, field.input?.optional !== true, field.ticks !== undefined);
    case 'choices':
      return remembering((typed) => inLabels(options.readMany(typed)));
    case 'choice':
      return remembering((typed) => inLabels(options.readOne(typed)));
    case 'product':
      return remembering((typed) => options.readOne(typed));
  }
}

export function cellReader(column: MatchedColumn, from1904: boolean): CellReader {
  const { field } = column;
  const readTyped = typedReader(column, from1904);
  const readCode = codeReader(field.options);
  const takesNumbers = field.kind === 'amount' || field.kind === 'number';
  return (cell, measure = column.measure) => {
    if (cell === '') return NOTHING;
    if (typeof cell === 'object') {
      if ('shown' in cell) return faulty(cell);
      const code = cell.kind === 'number' && field.options && readCode(cell.value);
      if (code) return field.kind === 'choices' ? { ...code, value: [code.value as string] } : code;
      if (takesNumbers) return cell.kind === 'date' ? dateForNumber(cell) : readNumberCell(cell, field, measure);
      if (field.kind === 'date' && cell.kind === 'date') return readDateCell(cell, field);
    }
    const typed = visible(shownCell(cell, 'ru')).replaceAll('\0', '').trim();
    if (EMPTY.test(typed)) return NOTHING;
    return ERROR_VALUE.test(typed) ? faulty({ kind: 'error', shown: typed }) : readTyped(typed, measure);
  };
}
