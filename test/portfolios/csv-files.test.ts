import { parse } from 'csv-parse/sync';
import * as fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { CsvSplitter } from '../../main/tables/sources/csv-splitter.ts';
import { priceText, windows1251 } from '../support/portfolios.ts';

// 50 000 000 × (0.21 + 0.19)% × 0.7 for six months × 1.2, and 1 000 000.50 × 0.21% for a year.
const PREMIUMS = ['168000.00', '2100.00'];
const HEADER = 'insured.name;start;end;sumInsured;risks;riskCoefficient';
const FIRST = 'ООО «Пример»;01.01.2027;30.06.2027;50 000 000,00;fixed-costs, lost-profit;1,2';
const SECOND = 'АО «Образец»;01.01.2027;31.12.2027;1000000,5;fixed-costs;';
const CLEAN = `${HEADER}\r\n${FIRST}\r\n${SECOND}\r\n`;
const utf16 = (text: string) => Buffer.from(text, 'utf16le');
const unusable = (code: string) => ({ failure: { code, kind: 'unusable' } });

describe('a file as an office saves it gives the premiums of a clean one', () => {
  test.each<[string, string | Uint8Array]>([
    ['UTF-8', CLEAN],
    ['UTF-8 with a mark', `\ufeff${CLEAN}`],
    ['Windows-1251', windows1251(CLEAN)],
    ['Windows-1251 after 100 KB of ASCII', windows1251(`${HEADER}\n${';;;;;\n'.repeat(20_000)}${FIRST}\n${SECOND}`)],
    ['UTF-16 with tabs', utf16(`\ufeff${CLEAN.replaceAll(';', '\t')}`)],
    ['UTF-16 with no mark', utf16(CLEAN)],
    ['big-endian UTF-16', utf16(`\ufeff${CLEAN}`).swap16()],
    ['commas, all quoted', CLEAN.replace(/^.+$/gm, (line) => `"${line.replaceAll(';', '", "')}"`)],
    ['a sep= line', `sep=|\r\n${CLEAN.replaceAll(';', '|')}`],
    ['mixed line ends and none at the end', `${HEADER}\r${FIRST}\n${SECOND}`],
    [
      'titles, empty rows, a total and a signature',
      `Портфель, 2027 год\n\n${HEADER}\n${FIRST}\n;;;\n  \n${SECOND}\nИтого:;;;51 000 000,50;;\nИсполнитель: Образцов`,
    ],
    ['a row of dashes', `${HEADER}\n;-;-;-;;-\n${FIRST}\n---\n${SECOND}`],
    [
      'thousands named over a group',
      `;Срок страхования;;Суммы, тыс. руб.;Условия;\nКлиент;с;по;Страховая сумма;Риски;Коэффициент риска\n${FIRST.replace('50 000 000,00', '50 000')}\n${SECOND.replace('1000000,5', '1000,0005')}`,
    ],
    ['a total with no word', `${CLEAN};;;51000000,5;;`],
    ['numbered columns and a repeated header', `${HEADER}\n1;2;3;4;5;6\n${FIRST}\n${HEADER}\n${SECOND}`],
    ['a separator after each row', `${HEADER}\n${FIRST};\n${SECOND};`],
    [
      'units under the names',
      `${HEADER}\n;дд.мм.гггг;;тыс. руб.;;\n${FIRST.replace('50 000 000,00', '50 000')}\n${SECOND.replace('1000000,5', '1000,0005')}`,
    ],
    [
      'groups over the names',
      `;Срок страхования;;Условия;;\nКлиент;с;по;Страховая сумма, руб.;Риски;Коэффициент риска\n${FIRST}\n${SECOND}`,
    ],
    [
      'labels under the paths',
      `${HEADER}\nСтрахователь;Начало срока;Окончание срока;Страховая сумма;Риски;Коэффициент риска\n${FIRST}\n${SECOND}`,
    ],
  ])('%s', async (_, content) => {
    const { premiums, rows } = await priceText(content);
    expect(premiums).toEqual(PREMIUMS);
    expect(rows[0]?.request.insured?.name).toBe('ООО «Пример»');
  });
});

test('rows that are not priced are named', async () => {
  const { notes } = await priceText(`Портфель\n${CLEAN}Всего;;;51000000,5`);
  expect(notes).toContain('not priced: 1, 5.');
});

test('a client whose name starts like a total is priced', async () => {
  expect((await priceText(`${HEADER}\n${FIRST.replace('ООО «Пример»', 'Total Sample')}`)).premiums).toEqual([
    '168000.00',
  ]);
});

test('a row with only a name and a sum is refused, not skipped', async () => {
  expect((await priceText(`${CLEAN}ООО «Третий»;;;700`)).rows[2]?.status).toBe('refused');
});

describe('a row that is out of shape is refused, and the others are priced', () => {
  test.each([
    ['a quote that never closes', `"${FIRST}\n${FIRST}\n${SECOND}`, 'A2 — A quote mark'],
    ['a quote that a later row closes', `"${FIRST}\n${FIRST}\n${SECOND.replace('»', ' 5"')}`, 'A2 — A quote mark'],
    [
      'more cells than the header',
      `${FIRST.replace('1,2', '1;2')}\n${FIRST}\n${SECOND}`,
      'G2 — The row has more cells',
    ],
  ])('%s', async (_, body, cause) => {
    const { premiums, rows } = await priceText(`${HEADER}\n${body}`);
    expect(premiums).toEqual([null, ...PREMIUMS]);
    expect(rows[0]?.causes).toEqual([expect.stringContaining(cause)]);
  });

  test('an unquoted decimal comma that pushes only a blank off the end', async () => {
    const { premiums } = await priceText(
      'start,end,sumInsured,risks,riskCoefficient,pml\n2027-01-01,2027-12-31,1000,fixed-costs,1,5,',
    );
    expect(premiums).toEqual([null]);
  });
});

test.each(['ООО "Пример"', '"Пример" ООО'])('quotes that nobody escaped stay in the name %s', async (name) => {
  const { rows } = await priceText(`${HEADER}\n${FIRST.replace('ООО «Пример»', name)}`);
  expect([rows[0]?.request.insured?.name, rows[0]?.premium]).toEqual([name, '168000.00']);
});

test('well-formed CSV splits as csv-parse splits it, wherever its chunks end', async () => {
  const cell = fc.string({ unit: fc.constantFrom(...'яa1 ";,\r\n'), maxLength: 6 });
  const table = fc.array(fc.array(cell, { minLength: 1, maxLength: 4 }), { maxLength: 6 });
  await fc.assert(
    fc.asyncProperty(table, fc.integer({ min: 1, max: 9 }), async (rows, size) => {
      const text = rows
        .map(
          (cells) =>
            `x;${cells.map((one) => (/[";\r\n]/.test(one) ? `"${one.replaceAll('"', '""')}"` : one)).join(';')}`,
        )
        .join('\r\n');
      const splitter = new CsvSplitter(';', 'test');
      const chunks = text.match(new RegExp(`.{1,${size}}`, 'gs')) ?? [];
      const split = [...chunks.flatMap((chunk) => splitter.push(chunk, false)), ...splitter.push('', true)];
      expect(split.map(({ cells }) => cells)).toEqual(parse(text, { delimiter: ';', relax_column_count: true }));
    }),
    { seed: 5, numRuns: 500 },
  );
});

describe('a file that cannot be read is refused whole', () => {
  test.each<[string, string | Uint8Array]>([
    ['empty-file', ''],
    ['no-header', 'один;два\n1;2'],
    ['not-a-table', '%PDF-1.7\n'],
    ['spreadsheet-format', Buffer.from('d0cf11e0a1b11ae1', 'hex')],
    ['spreadsheet-format', '<html><table></table></html>'],
    ['unknown-encoding', Buffer.from(`${HEADER}\nSociété Générique;1`, 'latin1')],
    ['unknown-encoding', Buffer.concat([Buffer.from(CLEAN), windows1251(FIRST)])],
    ['cell-too-long', `${CLEAN}${'я'.repeat(32_768)};1`],
    ['cell-too-long', `${CLEAN}"${'я'.repeat(2_000_000)}";1`],
    ['too-many-columns', `${CLEAN}${'1;'.repeat(2049)}`],
    ['too-many-rows', `${HEADER}\n${'1\n'.repeat(1_048_576)}`],
  ])('%s', async (code, content) => {
    await expect(priceText(content)).rejects.toMatchObject(unusable(code));
  });
});

test('another code page is read once it is named', async () => {
  const dos = Buffer.concat([
    Buffer.from(`${HEADER}\n`),
    Buffer.from('8fe0a8aca5e0', 'hex'),
    Buffer.from(FIRST.slice(FIRST.indexOf(';'))),
  ]);
  await expect(priceText(dos)).rejects.toMatchObject(unusable('unknown-encoding'));
  expect((await priceText(dos, { encoding: 'cp866' })).rows[0]?.request.insured?.name).toBe('Пример');
});
