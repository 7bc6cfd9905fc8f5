import { showNumber } from '../../shared/formats/show-number.ts';
import { inBoth, quoted, type Text } from '../../shared/wording/text.ts';
import { unusable, UserError } from '../../shared/wording/user-error.ts';
import { MEGABYTE } from '../storage/read-file.ts';

/** Excel's own, for a sheet and for a cell. */
export const MAX_SHEET_ROWS = 1_048_576;
export const MAX_CELL_LENGTH = 32_767;
export const MAX_COLUMNS = 2048;
export const MAX_UNPACKED_BYTES = 256 * MEGABYTE;

/** Why a whole file cannot be used. The cause continues the sentence that names the file. */
export function unusableFile(code: string, name: string, cause: Text): UserError {
  const lead: Text = { ru: 'Не удалось прочитать', en: 'Cannot read' };
  const text = inBoth((lang) => `${lead[lang]} ${quoted(name, lang)}: ${cause[lang]}`);
  return unusable(code, text);
}

export function tooManyRows(name: string, limit: number): UserError {
  return unusableFile('too-many-rows', name, {
    ru: `строк больше, чем допускается (${showNumber(limit, 'ru')}). Разделите файл на части.`,
    en: `it has more rows than the limit of ${showNumber(limit, 'en')}. Split it into parts.`,
  });
}

export function tooManyColumns(name: string, row: number): UserError {
  return unusableFile('too-many-columns', name, {
    ru: `в строке ${row} столбцов больше, чем допускается (${showNumber(MAX_COLUMNS, 'ru')}). Удалите лишние.`,
    en: `row ${row} has more columns than the limit of ${showNumber(MAX_COLUMNS, 'en')}. Delete those that are not needed.`,
  });
}

export function cellTooLong(name: string, address?: string): UserError {
  return unusableFile('cell-too-long', name, {
    ru: `текст в ${address ? `ячейке ${address}` : 'одной из ячеек'} слишком длинный: допускается не более ${showNumber(MAX_CELL_LENGTH, 'ru')} символов.`,
    en: `the text in ${address ? `cell ${address}` : 'one of its cells'} is too long: the limit is ${showNumber(MAX_CELL_LENGTH, 'en')} characters.`,
  });
}

export function damagedWorkbook(name: string): UserError {
  return unusableFile('workbook-damaged', name, {
    ru: 'файл повреждён или не является книгой Excel. Откройте его в Excel и сохраните как «Книга Excel (*.xlsx)».',
    en: 'it is damaged or is not an Excel workbook. Open it in Excel and save it as “Excel Workbook (*.xlsx)”.',
  });
}
