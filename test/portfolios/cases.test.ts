import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { writeTemplate } from '../../main/portfolios/output/template.ts';
import { readWorkbook } from '../../main/spreadsheets/workbook-reader.ts';
import { productEditions } from '../../main/workstation/portfolios/product-editions.ts';
import { findInput, pathLabel } from '../../shared/rating/path-labels.ts';
import { LANGS, type Lang } from '../../shared/wording/text.ts';
import { temporaryFolder } from '../support/folders.ts';
import { fileWith, flatten, priceFile, workbookWith } from '../support/portfolios.ts';
import { PRODUCTS, shelf } from '../support/pricing.ts';

const folder = join(import.meta.dirname, '..', 'cases');
const priced = readdirSync(folder)
  .filter((name) => name.endsWith('.jsonl'))
  .flatMap((name) => readFileSync(join(folder, name), 'utf8').trim().split('\n'))
  .map((line) => JSON.parse(line))
  .filter(({ expect }) => expect.status !== 'refused');

describe.each(PRODUCTS)('%s', (product) => {
  const { editions } = productEditions(shelf, product);
  const definition = editions[0]!;
  const cases = priced.filter(({ request }) => request.product === product);
  const rows = cases.map(({ request }) => flatten(request));
  const keys = [...new Set(rows.flatMap(Object.keys))];
  const expected = cases.map(({ expect }) => [expect.status, expect.premium]);
  const outcomes = async (path: string, choices = {}) =>
    (await priceFile(path, { product, ...choices })).rows.map(({ status, premium }) => [status, premium]);

  const inWords = (key: string, value: unknown, lang: Lang): string => {
    if (Array.isArray(value)) return value.map((item) => inWords(key, item, lang)).join(', ');
    if (typeof value === 'boolean') return { ru: value ? 'Да' : 'Нет', en: value ? 'Yes' : 'No' }[lang];
    const input = findInput(definition, key)?.found;
    return (
      (input && 'options' in input && input.options[String(value)]?.label[lang].toUpperCase()) || String(value ?? '')
    );
  };
  const label = (key: string, lang: Lang) =>
    pathLabel(definition, findInput(definition, key) ? `inputs.${key}` : key, lang);

  test('a CSV headed with paths gives the premiums of the cases, and so does its output fed back', async () => {
    const lines = [keys, ...rows.map((row) => keys.map((key) => `"${String(row[key] ?? '').replaceAll('"', '""')}"`))];
    const path = fileWith(lines.map((cells) => cells.join(',')).join('\n'));
    expect(cases.length).toBeGreaterThan(10);
    for (const format of ['csv', 'xlsx'] as const) {
      const output = { path: join(temporaryFolder(), `out.${format}`), format };
      expect(await outcomes(path, { output })).toEqual(expected);
      expect(await outcomes(output.path)).toEqual(expected);
    }
  });

  test.each(LANGS)('a workbook of %s labels in capitals gives the premiums of the cases', async (lang) => {
    const named = keys.filter((key) => !key.startsWith('factors.'));
    const sheet = [
      named.map((key) => label(key, lang).toUpperCase()),
      ...rows.map((row) => named.map((key) => inWords(key, row[key], lang))),
    ];
    expect(await outcomes(await workbookWith({ Портфель: sheet }))).toEqual(expected);
  });

  test.each(LANGS)('every column of the %s template is a label that is matched', async (lang) => {
    const path = join(temporaryFolder(), 'шаблон.xlsx');
    await writeTemplate({ path, format: 'xlsx' }, editions, lang);
    const [sheet] = await readWorkbook(path);
    expect(sheet?.rows[0]?.cells.filter((name) => /^[a-z]/.test(String(name)))).toEqual([]);
    expect((await priceFile(path, { product })).notes).toBe('There are no rows of data under the header.');
  });
});
