import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, beforeEach, expect, test } from 'vitest';
import { Archive } from '../../main/archive/archive.ts';
import { readWorkbook } from '../../main/spreadsheets/workbook-reader.ts';
import { temporaryFolder } from '../support/folders.ts';
import { button, eventually, expectText, field, textOf } from '../support/quote-screen.ts';
import { openWorkstation, type Workstation } from '../support/workstation.ts';
import { sampleQuote } from './sample-quotes.ts';

const data = temporaryFolder();
let workstation: Workstation;
let page: Workstation['page'];

const names = () => page.locator('.row-link').allInnerTexts();
const link = (name: string) => page.getByRole('link', { name, exact: true });

beforeAll(async () => {
  const archive = new Archive(data);
  for (let client = 1; client <= 60; client++) {
    const padded = String(client).padStart(2, '0');
    const issuedAt = `2021-01-15T10:${String(client - 1).padStart(2, '0')}:00+03:00`;
    archive.store(sampleQuote({ name: `Клиент ${padded}`, inn: '', premium: `${client}.00`, issuedAt }));
  }
  const march = { issuedAt: '2021-03-02T10:00:00+03:00', product: 'cargo-delay' };
  const yuan = sampleQuote({
    ...march,
    name: 'ООО «Ёлочка»',
    currency: 'CNY',
    premium: '500.50',
    underwriter: 'Второй',
  });
  archive.store(yuan);
  archive.store(
    sampleQuote({
      ...march,
      name: '=1+1',
      inn: '',
      premium: '1000.00',
      status: 'referred',
      validUntil: '2021-04-01',
      issuedAt: '2021-03-03T10:00:00+03:00',
    }),
  );
  workstation = await openWorkstation({ data, setUp: true });
  page = workstation.page;
  await workstation.call('archive.setOutcome', { number: yuan.quote.number, outcome: 'accepted' });
});
beforeEach(async () => {
  await page.goto('about:blank');
  await page.goto(`${workstation.address}#/archive`);
  await page.getByText('62 quotes').waitFor();
});
afterAll(() => workstation?.close());

test('the list narrows as a name or INN is typed, whatever the case and ё', async () => {
  await page.keyboard.insertText('ЕЛОЧ');
  await eventually(names).toEqual(['ООО «Ёлочка»']);
  await field(page, 'Search the archive').fill('77012');
  await page.getByText('1 quote', { exact: true }).waitFor();
  await page.keyboard.press('ArrowDown');
  expect(await textOf(page.locator(':focus'))).toBe('ООО «Ёлочка»');
  await field(page, 'Search the archive').fill('"; DROP');
  await button(page, 'Clear the search and filters').click();
  await eventually(names).toHaveLength(50);
});

test('a row shows the sum insured and the dates of cover', async () => {
  await expectText(page.getByRole('row', { name: 'Ёлочка' }), '50,000,000.00 CNY 1 Feb 2027 – 31 Jan 2028');
});

test('filters by status, outcome, underwriter, product and dates each narrow the list', async () => {
  for (const [label, option, found] of [
    ['Status', 'referred', ['=1+1']],
    ['Outcome', 'expired', ['=1+1']],
    ['Underwriter', 'Второй', ['ООО «Ёлочка»']],
    ['Product', 'cargo-delay', ['=1+1', 'ООО «Ёлочка»']],
  ] as const) {
    await field(page, label).selectOption(option);
    await eventually(names).toEqual(found);
    await button(page, 'Clear').click();
    await eventually(names).toHaveLength(50);
  }
  await field(page, 'Period').selectOption('dates');
  await field(page, 'From').fill('01.02.2021');
  await field(page, 'To').fill('02.03.2021');
  await eventually(names).toEqual(['ООО «Ёлочка»']);
  await field(page, 'To').fill('31.02.2021');
  await field(page, 'Search the archive').focus();
  await expectText(page.getByRole('alert'), 'A date is not understood');
});

test('a page is kept on coming back, and a new order starts from the first page', async () => {
  await button(page, 'Next page').click();
  await page.getByText('51–62 of 62').waitFor();
  await link('Overview').click();
  await link('Archive').click();
  await eventually(async () => (await names()).slice(-2)).toEqual(['Клиент 02', 'Клиент 01']);
  await field(page, 'Search the archive').fill('клиент');
  await button(page, 'Premium').click();
  await button(page, 'Premium').click();
  await eventually(async () => (await names()).slice(0, 3)).toEqual(['Клиент 01', 'Клиент 02', 'Клиент 03']);
  await page.getByText('1–50 of 60').waitFor();
});

test('the export holds the filtered list, with a name that looks like a formula as text', async () => {
  await field(page, 'Product').selectOption('cargo-delay');
  const { name, bytes } = await workstation.saved(() => button(page, 'Export to Excel').click());
  const path = join(temporaryFolder(), name);
  writeFileSync(path, bytes);
  const cells = JSON.stringify(await readWorkbook(path));
  expect(cells).toContain('"=1+1"');
  expect(cells).toContain('Ёлочка');
  expect(cells).not.toContain('Клиент');
});

test('the overview totals each currency apart, by month and product, with the share accepted', async () => {
  await link('Overview').click();
  // 1 + 2 + … + 60 = 1,830, and 1,000 more in March. One quote of 62 is 1.6%.
  await expectText(
    page.locator('main dl'),
    'Deals 62 each with its options and revisions Share accepted 1.6% 1 of 62 Premium quoted 2,830.00 RUB 500.50 CNY',
  );
  const rows = page.getByRole('table', { name: 'By month' }).locator('tbody tr');
  await expectText(rows.first(), 'March 2021 2 1 50.0% 1,000.00 RUB 500.50 CNY 0.00 RUB 500.50 CNY');
  await expectText(rows.last(), 'January 2021 60 0 0.0% 1,830.00 RUB');
  await button(page, 'March 2021').click();
  expect(await rows.count()).toBe(3);
  await page.getByRole('radio', { name: 'CNY' }).check();
  await page.getByRole('img', { name: /March 2021\s+Premium quoted: 500.50\sCNY/ }).waitFor();
});

test('a deleted draft can be brought back', async () => {
  const request = { product: 'property', insured: { name: 'ООО «Черновик»' }, start: '', end: '', inputs: {} };
  const draft = await workstation.call('drafts.create', { request });
  await page.getByRole('radio', { name: 'Drafts' }).click();
  await button(page, 'Delete the draft: ООО «Черновик»').click();
  await page.getByText('No drafts').waitFor();
  await button(page, 'Undo').click();
  await link('ООО «Черновик»').waitFor();
  expect(await workstation.call('drafts.read', { id: draft.id })).toEqual(draft);
});

test('quick search opens a section or a quote from anywhere', async () => {
  await page.keyboard.press('Control+k');
  await page.locator('[role=combobox]:focus').fill('дшьшеы');
  await page.keyboard.press('Enter');
  await page.getByRole('heading', { name: 'Authority limits' }).waitFor();
  await page.keyboard.press('Control+k');
  await page.locator('[role=combobox]:focus').fill('ёлочки');
  await page.keyboard.press('Enter');
  await eventually(() => page.url()).toContain('#/quote/21-');
});

test('the form notes a company and a known INN’s other name as they are typed, before it has a price', async () => {
  const request = { product: 'property', start: '', end: '', inputs: {} };
  await page.goto(`${workstation.address}#/draft/${(await workstation.call('drafts.create', { request })).id}`);
  const [name, inn] = ['name', 'inn'].map((part) => page.locator(`[data-path="insured.${part}"] input`));
  const [company, otherName] = [page.getByText('filed for private persons'), page.getByText('under another name')];
  await name!.fill('Примеров');
  await inn!.fill('7701234560');
  await company.waitFor();
  await expectText(otherName, 'ООО «Ёлочка»');
  await name!.fill('елочка, ооо');
  await otherName.waitFor({ state: 'detached' });
  await inn!.fill('');
  await name!.fill('Примеров');
  await company.waitFor({ state: 'detached' });
});
