import { readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { resourcePath } from '../../main/storage/places.ts';
import { productFacts } from '../../main/tariffs/product-facts.ts';
import { openQuote } from '../../main/workstation/archive/open-quote.ts';
import { isCompany, isSameName } from '../../shared/rating/insured-name.ts';
import { companyNotice } from '../../shared/rating/result.ts';
import { officePc, REQUEST } from '../archive/office-pc.ts';
import { runCli } from '../support/cli.ts';
import { temporaryFolder } from '../support/folders.ts';
import { PRODUCTS } from '../support/pricing.ts';

function fileOf(name: string, content: object | string) {
  const path = join(temporaryFolder(), name);
  writeFileSync(path, typeof content === 'string' ? content : JSON.stringify(content));
  return path;
}

test.each([
  ['Пример', '7701234560', true],
  ['ООО«Пример»', '', true],
  ['Пример, пао', '', true],
  ['OOO Пример', '', true],
  ['Акционерное общество «Пример»', '', true],
  ['Sample L.L.C. Ltd.', '', true],
  ['Sample LLC', '', true],
  ['Примеров А. О.', '500100732259', false],
  ['ИП Примеров', '500100732259', false],
  ['Паола Заозёрная', '', false],
])('“%s” with the INN “%s” is a company: %s', (name, inn, expected) => {
  expect(isCompany(name, inn)).toBe(expected);
});

test.each([
  ['ооо "елка плюс"', true],
  ['Ёлка-Плюс, ООО', true],
  ['Общество с ограниченной ответственностью «Ёлка плюс»', true],
  ['Ёлка плюс', true],
  ['АО «Ёлка плюс»', false],
  ['ООО «Ёлка»', false],
  ['ООО «Ёлки плюс»', false],
])('“%s” is the same as ООО «Ёлка плюс»: %s', (name, expected) => {
  expect(isSameName(name, 'ООО «Ёлка плюс»')).toBe(expected);
});

test('the facts that are kept with products are of bundled ones, and say whom they are filed for', () => {
  const products = readdirSync(resourcePath('products')).map((name) => name.replace('.json', ''));
  expect(PRODUCTS).toEqual(expect.arrayContaining(products));
  expect(products.map(productFacts)).toEqual([{ filedFor: 'private-persons' }]);
});

describe('a company under a tariff for private persons', () => {
  const objects = [{ kind: 'immovable', sumInsured: '1000000', perils: ['fire'] }];
  const company = { ...REQUEST, product: 'property', inputs: { objects } };
  const person = { ...company, insured: { name: 'Примеров' } };

  test('is noted by `rate` in every edition, at a person’s price and status', async () => {
    const data = temporaryFolder();
    const requests = fileOf('r.jsonl', [company, person, REQUEST].map((one) => JSON.stringify(one)).join('\n'));
    for (const edition of [[], ['--tariff', resourcePath('tariffs', 'property.yaml')]]) {
      const [noted, plain, other] = (await runCli(['rate', requests, '--json', ...edition], { data })).json();
      expect(companyNotice(noted)).toMatchObject({ severity: 'info', path: 'insured.name' });
      expect([companyNotice(plain), companyNotice(other)]).toEqual([undefined, undefined]);
      expect([noted.status, noted.premium]).toEqual(['rated', plain.premium]);
    }
  });

  test('is noted in a portfolio’s row', async () => {
    const table = [
      'insured.name,start,end,objects.1.kind,objects.1.sumInsured,objects.1.perils',
      ...['ООО Пример', 'Примеров'].map((name) => `${name},2027-01-01,2027-12-31,immovable,1000000,fire`),
    ].join('\n');
    const args = ['batch', fileOf('p.csv', table), '--product', 'property', '--json'];
    const rows = (await runCli(args, { data: temporaryFolder() })).json();
    expect(rows.map((row) => [row.status, companyNotice(row) !== undefined])).toEqual([
      ['rated', true],
      ['rated', false],
    ]);
  });

  test('is noted by `issue`, and in the archived quote in either language, whose sheet verifies', async () => {
    const pc = await officePc(temporaryFolder());
    const issued = await runCli(['issue', fileOf('r.json', company), '--out', join(temporaryFolder(), 's.pdf')], pc);
    expect(issued.stdout).toContain('filed for private persons');
    const { result } = await openQuote(pc.numbers()[0]!, 'ru', pc.services);
    expect(companyNotice(result)?.message).toContain('для физических лиц');
    expect(await pc.problems()).toEqual([]);
  });
});

test('a known INN with another name is warned of until that name is issued too', async () => {
  const pc = await officePc(temporaryFolder());
  const { number } = await pc.issue();
  const warning = (name: string, inn = REQUEST.insured.inn) => pc.call('archive.otherName', { name, inn });
  expect([await warning('пример, ооо'), await warning(''), await warning('Иной', '500100732259')]).toEqual([
    null,
    null,
    null,
  ]);

  const request = fileOf('r.json', { ...REQUEST, insured: { ...REQUEST.insured, name: 'ООО «Иной»' } });
  const issued = await runCli(['issue', request, '--out', join(temporaryFolder(), 's.pdf'), '--json'], pc);
  expect(issued.stderr).toContain(`another name: ООО «Пример», quote No. ${number}`);
  expect([issued.status, issued.json()]).toMatchObject([0, [{ status: 'rated', premium: '168000.00' }]]);
  expect([await warning('ООО «Иной»'), await warning('ООО «Пример»')]).toEqual([null, null]);
});
