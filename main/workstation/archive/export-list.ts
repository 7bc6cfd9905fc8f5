import type { ArchiveRow } from '../../../shared/archive/api.ts';
import { OUTCOME_WORDS, STATUS_WORDS } from '../../../shared/archive/words.ts';
import { minorDigits } from '../../../shared/formats/currency.ts';
import type { Lang, Text } from '../../../shared/wording/text.ts';
import { dateCell, numberCell, type Cell } from '../../spreadsheets/cell.ts';
import { writeWorkbook } from '../../spreadsheets/workbook-writer.ts';

interface Column extends Text {
  width: number;
  cell(row: ArchiveRow): Cell;
}

function amountCell(amount: string, currency: string): Cell {
  const digits = minorDigits(currency) ?? 2;
  return numberCell(amount, digits === 0 ? '#,##0' : `#,##0.${'0'.repeat(digits)}`);
}

function columnsIn(lang: Lang, titleOf: (product: string) => Text): Column[] {
  return [
    { ru: 'Номер', en: 'Number', width: 23, cell: (row) => row.number },
    { ru: 'Дата', en: 'Date', width: 12, cell: (row) => dateCell(row.issuedAt.slice(0, 10)) },
    { ru: 'Страхователь', en: 'Insured', width: 40, cell: (row) => row.insured },
    { ru: 'ИНН', en: 'INN', width: 15, cell: (row) => row.inn },
    { ru: 'Продукт', en: 'Product', width: 36, cell: (row) => titleOf(row.product)[lang] },
    { ru: 'Начало', en: 'Start', width: 12, cell: (row) => dateCell(row.start) },
    { ru: 'Окончание', en: 'End', width: 13, cell: (row) => dateCell(row.end) },
    { ru: 'Валюта', en: 'Currency', width: 11, cell: (row) => row.currency },
    {
      ru: 'Страховая сумма',
      en: 'Sum insured',
      width: 22,
      cell: (row) => (row.sumInsured === null ? '' : amountCell(row.sumInsured, row.currency)),
    },
    { ru: 'Премия', en: 'Premium', width: 18, cell: (row) => amountCell(row.premium, row.currency) },
    { ru: 'Статус', en: 'Status', width: 21, cell: (row) => STATUS_WORDS[row.status][lang] },
    { ru: 'Ответ клиента', en: 'Outcome', width: 14, cell: (row) => OUTCOME_WORDS[row.outcome][lang] },
    { ru: 'Действует до', en: 'Valid until', width: 15, cell: (row) => dateCell(row.validUntil) },
    { ru: 'Андеррайтер', en: 'Underwriter', width: 28, cell: (row) => row.underwriter },
    { ru: 'Взамен расчёта', en: 'Revises', width: 23, cell: (row) => row.revises ?? '' },
    { ru: 'Продление расчёта', en: 'Renews', width: 23, cell: (row) => row.renews ?? '' },
  ];
}

export function writeList(
  path: string,
  pages: Iterable<ArchiveRow[]>,
  { lang, titleOf, step }: { lang: Lang; titleOf: (product: string) => Text; step: (done: number) => void },
): Promise<void> {
  const columns = columnsIn(lang, titleOf);
  return writeWorkbook(path, (book) => {
    const name = { ru: 'Расчёты', en: 'Quotes' }[lang];
    book.startSheet({ name, columns: columns.map(({ width }) => ({ width })), frozenRows: 1, filter: true });
    book.addRow(
      columns.map((column) => column[lang]),
      { look: 'header' },
    );
    let done = 0;
    for (const rows of pages) {
      for (const row of rows) book.addRow(columns.map(({ cell }) => cell(row)));
      step((done += rows.length));
    }
  });
}
