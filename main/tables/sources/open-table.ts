import { statSync } from 'node:fs';
import { isZipped } from '../../spreadsheets/file-kind.ts';
import { unusableFile } from '../../spreadsheets/limits.ts';
import { openCsv } from './csv-table.ts';
import type { HeaderScore, Table, TableSource } from './table.ts';
import { openXlsx } from './xlsx-table.ts';

export async function openTable(source: TableSource, score: HeaderScore): Promise<Table> {
  const { path, name } = source;
  if (isPipe(path)) {
    throw unusableFile('not-a-file', name, {
      ru: 'таблица читается дважды, поэтому нужен обычный файл, а не поток. Сохраните данные в файл.',
      en: 'a table is read twice, so it must be an ordinary file and not a pipe. Save the data to a file.',
    });
  }
  const table = await (isZipped(path, name) ? openXlsx(source, score) : openCsv(source, score));
  if (table.head.length > 0) return table;
  table.close();
  const sheet = table.workbook?.sheet;
  throw unusableFile('empty-file', name, {
    ru: `${sheet ? `лист «${sheet}»` : 'файл'} пуст. Нужны строка с названиями столбцов и строки с данными.`,
    en: `${sheet ? `its sheet “${sheet}”` : 'it'} is empty. It needs a row of column names and rows of data.`,
  });
}

function isPipe(path: string): boolean {
  try {
    const stats = statSync(path);
    return !stats.isFile() && !stats.isDirectory();
  } catch {
    // Reading it will say why.
    return false;
  }
}
