import { type Text } from '../../shared/wording/text.ts';
import type { UserError } from '../../shared/wording/user-error.ts';
import { readFileStart } from '../storage/read-file.ts';
import { unusableFile } from './limits.ts';

export function otherFormat(name: string, format: Text): UserError {
  return unusableFile('spreadsheet-format', name, {
    ru: `это ${format.ru}. Откройте файл в Excel или LibreOffice, выберите «Файл → Сохранить как» и тип «Книга Excel (*.xlsx)».`,
    en: `it is ${format.en}. Open it in Excel or LibreOffice, choose File → Save As, and pick “Excel Workbook (*.xlsx)”.`,
  });
}

/** Goes by content, since files get renamed. Throws for the spreadsheet formats that must be saved again. */
export function isZipped(path: string, name: string): boolean {
  const start = readFileStart(path, 512).toString('latin1');
  // An encrypted workbook has the same container as an old one.
  if (start.startsWith('\xd0\xcf\x11\xe0')) {
    throw otherFormat(
      name,
      /\.xls$/i.test(name)
        ? { ru: 'книга в старом формате Excel 97–2003 (.xls)', en: 'an old Excel 97–2003 workbook (.xls)' }
        : {
            ru: 'книга в старом формате (.xls) или книга с паролем, который нужно снять',
            en: 'an old .xls workbook, or one with a password that must be removed',
          },
    );
  }
  if (/^(\xef\xbb\xbf)?\s*<(\?xml|!doctype|html|table)/i.test(start)) {
    throw otherFormat(name, { ru: 'веб-страница или таблица XML', en: 'a web page or an XML spreadsheet' });
  }
  return /^PK[^\t -~]{2}/.test(start);
}
