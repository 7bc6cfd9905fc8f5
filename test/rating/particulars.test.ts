import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, describe, expect, test } from 'vitest';
import { FieldFinder } from '../../main/tables/columns/field-finder.ts';
import { portfolioFields } from '../../main/portfolios/fields.ts';
import { PACKAGE_ROOT } from '../../main/storage/places.ts';
import { readTariff } from '../../main/tariffs/read-tariff.ts';
import { createDispatcher } from '../../main/workstation/dispatcher.ts';
import { officePc } from '../archive/office-pc.ts';
import { sampleSheet } from '../issuing/sample-sheets.ts';
import { runCli } from '../support/cli.ts';
import { temporaryFolder } from '../support/folders.ts';
import { hasPoppler, poppler, textOf, wordsOf } from '../support/poppler.ts';
import { fileWith, priceFile } from '../support/portfolios.ts';
import { example, price } from '../support/pricing.ts';
import { bundledSource, changed } from '../support/tariffs.ts';

const REQUEST = example('business-interruption');
const TEXTS = {
  broker: 'ООО «Брокер-Пример»',
  subject: 'Цех № 1\nСклад № 2',
  conditions: 'Франшиза 3 дня\n\nБез терроризма',
};

test('apart from words for people, broker is named only where it is declared and where it is indexed', () => {
  const codeOf = (file: string) => readFileSync(join(PACKAGE_ROOT, file), 'utf8').replace(/en: '.*'|\/\*\*.*/g, '');
  const naming = ['main', 'shared', 'renderer']
    .flatMap((layer) => readdirSync(join(PACKAGE_ROOT, layer), { recursive: true }).map((file) => join(layer, file)))
    .filter((file) => /\.(ts|svelte)$/.test(file) && /broker/i.test(codeOf(file)));
  expect(naming).toEqual([join('main', 'archive', 'described-texts.ts'), join('shared', 'rating', 'particulars.ts')]);
});

describe('in a request', () => {
  test('the texts change nothing in the result', () => {
    expect(price({ ...REQUEST, ...TEXTS })).toEqual(price(REQUEST));
  });

  test.each([
    [{ broker: 'я'.repeat(501) }, 'Broker: the text has 501 characters; the limit is 500.'],
    [{ subject: 'я'.repeat(20_001) }, 'Subject of insurance: the text has 20,001 characters; the limit is 20,000.'],
    [{ conditions: ['a'] }, 'Special conditions: expected text, but found a list.'],
    [{ brokr: 'a' }, 'The nearest known one is “broker”.'],
  ])('a fault is named: %#', (fields, message) => {
    expect(price({ ...REQUEST, ...fields })).toMatchObject({
      status: 'refused',
      notices: expect.arrayContaining([expect.objectContaining({ message: expect.stringContaining(message) })]),
    });
  });

  test('a tariff’s example may give them', () => {
    const source = changed(bundledSource('business-interruption'), {
      '    request:\n': '    request:\n      broker: Пример\n',
    });
    expect(readTariff(source).definition.examples[0].request.broker).toBe('Пример');
  });
});

describe('in a portfolio', () => {
  // 50,000,000 × 0.21% for a year is 105,000.
  const portfolio = (names: string, cells: string) =>
    fileWith(`start;end;sumInsured;risks;${names}\n01.01.2027;31.12.2027;50000000;fixed-costs;${cells}\n`);

  test('they are columns, and keep their line breaks', async () => {
    const cells = `${TEXTS.broker};"${TEXTS.subject}";"${TEXTS.conditions}"`;
    const { rows } = await priceFile(portfolio('Посредник;Объект страхования;conditions', cells));
    expect(rows[0]).toMatchObject({ premium: '105000.00', request: TEXTS, causes: [] });
  });

  test.each(['Условия', 'Брокеры', 'Subjects', 'Брокер, %'])(
    'an office’s own column “%s” is left alone',
    async (name) => {
      const { rows, notes } = await priceFile(portfolio(name, '15'));
      expect(rows[0].premium).toBe('105000.00');
      expect(Object.keys(rows[0].request)).toEqual(['product', 'inputs', 'start', 'end']);
      expect(notes).toContain(name);
    },
  );

  test('of two columns for one text, the second is reported', async () => {
    const { rows, notes } = await priceFile(portfolio('Брокер;Broker', 'А;Б'));
    expect(rows[0]).toMatchObject({ premium: '105000.00', request: { broker: 'А' } });
    expect(notes).toContain('F “Broker”');
  });

  test.each(['#N/A', 'я'.repeat(501)])('a bad cell is left out and named, and its row is priced: %#', async (cell) => {
    const { rows } = await priceFile(portfolio('Брокер', cell));
    expect(rows[0].premium).toBe('105000.00');
    expect(rows[0].request).not.toHaveProperty('broker');
    expect(rows[0].causes.join()).toMatch(/^E2 — Broker: .* The row is priced without this text\.$/);
  });

  test('a line with only a remark under one is no request', async () => {
    expect((await priceFile(portfolio('Брокер', 'А\n;;;;см. письмо'))).premiums).toEqual(['105000.00']);
  });

  test('a tariff’s own input keeps its name', () => {
    const { definition } = readTariff(bundledSource('business-interruption'));
    const own = { type: 'flag', optional: true, label: { ru: 'Брокер', en: 'Through a broker' } };
    const finder = new FieldFinder(portfolioFields([{ ...definition, inputs: { ...definition.inputs, broker: own } }]));
    const paths = ['broker', 'Брокер', 'request.broker'].map((name) => finder.findAny(name)?.path);
    expect(paths).toEqual(['inputs.broker', 'inputs.broker', 'broker']);
  });

  test('a text that looks like a formula is written out as text', async () => {
    const [data, out] = [temporaryFolder(), join(temporaryFolder(), 'out.csv')];
    await runCli(['batch', portfolio('Брокер', '=1+A1'), '--product', REQUEST.product, '--out', out], { data });
    expect(readFileSync(out, 'utf8')).toContain(";'=1+A1;");
  });
});

describe.skipIf(!hasPoppler)('on a sheet', () => {
  test('they are printed with their line breaks', async () => {
    const { bytes } = await sampleSheet({ ...REQUEST, ...TEXTS });
    expect(textOf(bytes)).toContain('Broker ООО «Брокер-Пример»');
    expect(poppler('pdftotext', ['-raw', '-', '-'], bytes)).toContain('Subject of insurance\nЦех № 1\nСклад № 2\n');
  });

  test('a text longer than a page is printed whole', async () => {
    const numbered = (count: number, stem: string) => Array.from({ length: count }, (_, at) => `${stem}${at}я`);
    const [lines, words] = [numbered(200, 'ц'), numbered(1600, 'пункт')];
    const texts = { subject: lines.join('\n'), conditions: words.join(' '), broker: `а${'\n'.repeat(400)}конец` };
    const { bytes } = await sampleSheet({ ...REQUEST, ...texts });
    expect(textOf(bytes).match(/(ц|пункт)\d+я/g)).toEqual([...lines, ...words]);
    expect(textOf(bytes)).toContain('Broker а конец');
    expect(wordsOf(bytes).filter(({ right, bottom }) => right > 563 || bottom > 825)).toEqual([]);
  });
});

describe('once issued', async () => {
  const pc = await officePc(temporaryFolder());
  afterAll(() => pc.services.close());
  const dispatch = createDispatcher(pc.services);
  const call = async (method: string, input: object) => (await dispatch(method, input)).value;
  const first = await pc.issue({ ...TEXTS, validUntil: '2199-01-01' });

  test('a renewal takes the texts, and not the validity', async () => {
    const { request } = (await call('drafts.fromQuote', { number: first.number, mode: 'renew' })).options[0];
    expect(request).toMatchObject(TEXTS);
    expect(request).not.toHaveProperty('validUntil');
  });

  test('a revision shows the text that changed', async () => {
    const { number } = await pc.issue({ ...TEXTS, conditions: 'Без франшизы' }, { revises: first.number });
    expect((await call('archive.quote', { number, lang: 'en' })).changes.rows).toEqual([
      { label: 'Special conditions', before: TEXTS.conditions, after: 'Без франшизы' },
    ]);
  });

  test('show and verify print them, and no line of theirs steers the terminal or passes for a figure', async () => {
    const { number } = await pc.issue({ ...TEXTS, conditions: 'а\u001b[2Jб\r\nPremium: 1' });
    const out = join(temporaryFolder(), 'sheet.pdf');
    for (const command of [
      ['show', number, '--out', out],
      ['verify', out],
    ]) {
      const { stdout } = await runCli(command, { data: pc.data });
      expect(stdout).toMatch(/Broker:? +ООО «Брокер-Пример»\n/);
      expect(stdout).toMatch(/а \[2Jб\n +Premium: 1\n/);
    }
  });
});
