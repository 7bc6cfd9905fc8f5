import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import ExcelJS from 'exceljs';
import { beforeAll, describe, expect, test } from 'vitest';
import { runCli } from '../support/cli.ts';
import { temporaryFolder } from '../support/folders.ts';
import { hasPdfsig, installTestKey, pdfsig } from '../support/keys.ts';
import { windows1251 } from '../support/portfolios.ts';
import { canRunWith } from '../support/programs.ts';
import { EXHIBITION, EXHIBITION_FILE, exhibitionRequest } from '../support/tariffs.ts';
import { hasWine, windowsPc } from './wine.ts';

// One working day, in order: each test uses what those above it made. A new command needs only a test that calls
// `onWindows`, with `file` for its paths.
describe.runIf(canRunWith(hasWine, hasPdfsig))('the built command on Windows Node under Wine', () => {
  const pc = windowsPc();
  const file = (name: string) => pc.drive('Мои документы', name);
  const linuxData = temporaryFolder();
  const numbers = { windows: '', linux: '' };

  /** What a command printed under `--json`. It must succeed. */
  async function succeeded(running: ReturnType<typeof runCli>) {
    const { status, stdout, stderr, json } = await running;
    expect(status, stdout + stderr).toBe(0);
    return json();
  }
  const onWindows = (...args: string[]) => succeeded(pc.tarifnik(...args, '--json'));
  const onLinux = (...args: string[]) => succeeded(runCli([...args, '--json'], { data: linuxData }));
  const numbersOf = (quotes) => quotes.map(({ number }) => number).sort();

  beforeAll(async () => {
    mkdirSync(file(''));
    writeFileSync(file('тариф выставки.yaml'), EXHIBITION.replaceAll('\n', '\r\n'));
    writeFileSync(file('запрос 1.json'), windows1251(JSON.stringify(exhibitionRequest())));
    await installTestKey(linuxData, 'Андеррайтер Примеров');
    await onLinux('tariff', 'install', EXHIBITION_FILE, '--yes');
  });

  test('a key is made in the user’s profile', async () => {
    await onWindows('key', 'create', '--name', 'Андеррайтер Образцов');
    expect(readdirSync(pc.profile('AppData', 'Roaming', 'Tarifnik'))).toContain('keys');
    await onWindows('key', 'export', file('мой сертификат.cer'));
    expect(readFileSync(file('мой сертификат.cer'), 'utf8')).toContain('BEGIN CERTIFICATE');
  });

  test('a tariff saved with Windows line ends is installed', async () => {
    const [review] = await onWindows('tariff', 'install', file('тариф выставки.yaml'), '--yes');
    expect(review).toMatchObject({ product: 'exhibition', installed: true });
  });

  test('an issued sheet is accepted there, on Linux and by pdfsig', async () => {
    const [quote] = await onWindows('issue', file('запрос 1.json'), '--out', 'Мои документы\\лист № 1.pdf');
    expect(quote.premium).toBe('30000.00');
    numbers.windows = quote.number;
    const sheet = file('лист № 1.pdf');
    expect(pdfsig(sheet)).toMatchObject([{ name: 'Андеррайтер Образцов', valid: true, wholeFile: true }]);
    expect(await onWindows('verify', sheet)).toMatchObject([{ passed: true }]);
    await onLinux('trust', 'add', file('мой сертификат.cer'));
    expect(await onLinux('verify', sheet)).toMatchObject([{ passed: true }]);
  });

  test('a sheet issued on Linux is accepted', async () => {
    const [quote] = await onLinux('issue', file('запрос 1.json'), '--out', file('лист из офиса.pdf'));
    numbers.linux = quote.number;
    await onLinux('key', 'export', file('сертификат офиса.cer'));
    await onWindows('trust', 'add', file('сертификат офиса.cer'));
    expect(await onWindows('verify', file('лист из офиса.pdf'))).toMatchObject([{ passed: true }]);
  });

  test('the list finds a quote by a Russian word', async () => {
    expect(numbersOf(await onWindows('list', 'пример'))).toEqual([numbers.windows]);
  });

  test('an accepted quote shows in the overview', async () => {
    const noted = await onWindows('outcome', numbers.windows, 'accepted', '--policy', 'ВЫ № 1');
    expect(noted).toMatchObject([{ outcome: 'accepted', policy: 'ВЫ № 1' }]);
    expect(await onWindows('overview')).toMatchObject([{ total: { quotes: 1, premiums: [{ accepted: '30000.00' }] } }]);
  });

  test('backups cross both ways by merging', async () => {
    await onWindows('backup', file('копия ноутбука.tarifnik'));
    await onLinux('backup', file('копия офиса.tarifnik'));
    await onWindows('merge', file('копия офиса.tarifnik'));
    await onLinux('merge', file('копия ноутбука.tarifnik'));
    for (const on of [onWindows, onLinux]) {
      expect(numbersOf(await on('list'))).toEqual(Object.values(numbers).sort());
      expect(await on('check')).toMatchObject([{ ok: true, quotes: 2 }]);
    }
  });

  test('backups cross both ways by restoring over an archive', async () => {
    for (const [on, backup, number, sheet] of [
      [onWindows, 'копия офиса.tarifnik', numbers.linux, 'лист из офиса.pdf'],
      [onLinux, 'копия ноутбука.tarifnik', numbers.windows, 'лист № 1.pdf'],
    ] as const) {
      expect(await on('restore', file(backup))).toMatchObject([{ quotes: 1, replaced: { quotesLeftThere: 1 } }]);
      await on('show', number, '--out', file('из архива.pdf'));
      expect(readFileSync(file('из архива.pdf')).equals(readFileSync(file(sheet)))).toBe(true);
      expect(await on('check')).toMatchObject([{ ok: true, quotes: 1 }]);
    }
  });

  test('an offer is signed, and Linux matches it to its sheet', async () => {
    const [quote] = await onWindows('issue', file('запрос 1.json'), '--out', file('лист 2.pdf'));
    const [offer] = await onWindows('offer', quote.number, '--out', file('предложение № 1.pdf'));
    expect(offer.quotes).toEqual([quote.number]);
    expect(await onLinux('verify', file('предложение № 1.pdf'), file('лист 2.pdf'))).toMatchObject([
      { passed: true, number: offer.number, sheets: [{ state: 'matches' }] },
    ]);
  });

  test('a portfolio in Windows-1251 is priced into a workbook', async () => {
    const rows = [
      'insured.name;start;end;sumInsured;exhibits;venue',
      'ООО «Пример»;01.03.2028;10.03.2028;10 000 000,00;machinery;hall',
      'АО «Образец»;01.03.2028;10.03.2028;5 000 000,00;machinery;hall',
    ];
    writeFileSync(file('портфель 1.csv'), windows1251(rows.join('\r\n')));
    await onWindows('batch', file('портфель 1.csv'), '--product', 'exhibition', '--out', file('итог 1.xlsx'));
    const [priced] = (await new ExcelJS.Workbook().xlsx.readFile(file('итог 1.xlsx'))).worksheets;
    expect(priced.getRow(2).values).toEqual(expect.arrayContaining(['ООО «Пример»', 30000]));
    expect(priced.getRow(3).values).toEqual(expect.arrayContaining(['АО «Образец»', 15000]));
  });

  test('a tariff goes to a workbook and back, and a template is made', async () => {
    await onWindows('tariff', 'export', 'exhibition', '--out', file('книга тарифа.xlsx'));
    expect(await onWindows('tariff', 'diff', file('книга тарифа.xlsx'))).toMatchObject([{ state: 'installed' }]);
    await onWindows('tariff', 'template', '--out', file('новый тариф.xlsx'));
    const template = await new ExcelJS.Workbook().xlsx.readFile(file('новый тариф.xlsx'));
    expect(template.worksheets.length).toBeGreaterThan(10);
  });

  test('a withdrawn edition prices no more', async () => {
    await onWindows('tariff', 'withdraw', 'exhibition', '--edition', '2027-1');
    const { status, stdout, stderr } = await pc.tarifnik('rate', file('запрос 1.json'), '--json');
    expect([status, stdout + stderr]).toEqual([1, expect.stringContaining('edition-withdrawn')]);
  });

  test('a schedule in Windows-1251 gives a request its objects', async () => {
    const rows = ['Объект;Вид;Страховая сумма, т.р.;Риски', 'Склад;Здание;8 000;пожар, залив', 'Итого;;8 000;'];
    writeFileSync(file('перечень 1.csv'), windows1251(rows.join('\r\n')));
    writeFileSync(file('имущество.json'), '{"product":"property","start":"2028-01-01","end":"2028-12-31"}');
    const [result] = await onWindows('rate', file('имущество.json'), '--rows', 'objects=Мои документы\\перечень 1.csv');
    // 8,000,000 × (0.15 + 0.052)%
    expect(result.premium).toBe('16160.00');
  });

  test('the day leaves no temporary file', () => {
    const folders = [pc.drive(), pc.profile('AppData', 'Roaming', 'Tarifnik')];
    const names = folders.flatMap((folder) => readdirSync(folder, { recursive: true }));
    expect(names.filter((name) => String(name).includes('.tarifnik-'))).toEqual([]);
  });
});
