import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { TariffShelf } from '../../main/tariffs/tariff-shelf.ts';
import { runCli } from '../support/cli.ts';
import { temporaryFolder } from '../support/folders.ts';
import { fileWith, windows1251 } from '../support/portfolios.ts';
import { button, issuedNumber, textOf } from '../support/quote-screen.ts';
import { seriousAxeFindings } from '../support/screen-checks.ts';
import { changed, editWorkbook, EXHIBITION, EXHIBITION_FILE, installUnchecked } from '../support/tariffs.ts';
import { openWorkstation, UNDERWRITER, type Workstation } from '../support/workstation.ts';

const [headOffice, fieldPc, files] = [temporaryFolder(), temporaryFolder(), temporaryFolder()];
let office: Workstation;

beforeAll(async () => {
  office = await openWorkstation({ data: headOffice, setUp: true });
  await office.call('signing.unlock', { passphrase: office.passphrase });
});
afterAll(() => office?.close());

async function openBook({ page }: Workstation, product?: string) {
  await page.evaluate(() => (location.hash = '#/tariffs'));
  await page.reload();
  if (!product) return;
  await button(page, product).click();
  await page.getByRole('heading', { name: product, exact: true }).waitFor();
}

async function offer({ page }: Workstation, path: string) {
  await page.locator('input[type=file]').setInputFiles(path);
  await page.getByRole('dialog').waitFor();
  return page.getByRole('dialog');
}

async function save(action: () => Promise<unknown>) {
  const { name, bytes } = await office.saved(action);
  writeFileSync(join(files, name), bytes);
  return join(files, name);
}

async function issue(request) {
  const { result } = await office.call('pricing.price', { request, lang: 'ru' });
  const { sheet } = await office.call('issuing.issue', { request, lang: 'ru', premium: result.premium });
  return fileWith(await office.readFile(sheet), 'лист.pdf');
}

test('a tariff reads as a document: rulings to confirm first, suspect cells pointed out, formulas in words', async () => {
  const { page } = office;
  await openBook(office, 'Start-up delay: cargo');
  const panel = page.getByRole('tabpanel').filter({ visible: true });
  expect(await textOf(panel)).toMatch(/^For the insurer to confirm .* Discounts add up .* Other rulings/);
  await page.getByRole('tab', { name: 'Tables' }).click();
  expect((await textOf(panel)).match(/[\d.]+(?= breaks the trend)/g)).toEqual(['0.73', '0.95', '0.97', '0.99']);
  expect(await seriousAxeFindings(office.page)).toEqual([]);
  for (const part of ['Terms and ranges', 'Calculation', 'Rules']) {
    await page.getByRole('tab', { name: part }).click();
    expect(await textOf(panel)).not.toMatch(/[a-z][A-Z]|&&|undefined/);
  }
});

test('a faulty file is turned away with its line and column', async () => {
  await openBook(office);
  const dialog = await offer(
    office,
    fileWith(changed(EXHIBITION, { 'product: exhibition': 'product: <img src=x>' }), 'тариф.yaml'),
  );
  expect(await textOf(dialog)).toMatch(/line 2, column 10: The value “<img src=x>”/i);
});

test('a slip is pointed out, with its line, before the edition is installed', async () => {
  await openBook(office);
  const source = changed(EXHIBITION, { '[0.60,': '[6.0,' });
  expect(await textOf(await offer(office, fileWith(source, 'тариф.yaml')))).toMatch(
    /Worth a second look Line 63, column 13: “Base rates” \(Works of art; Hall\): 6.0 is out of all proportion/,
  );
});

test('an edition that was installed with a misread is flagged in the book and on the command line', async () => {
  const misread = {
    'product: exhibition': 'product: fair',
    'en: Exhibition property': 'en: Fair',
    '[0.20, 0.35]': '[0,35]',
  };
  await installUnchecked(changed(EXHIBITION, misread), new TariffShelf(headOffice));
  await openBook(office, 'Fair');
  const flag = /This edition has errors[^]*Line 62, column 19: In row machinery/;
  expect(await textOf(office.page.getByRole('alert').filter({ hasText: 'errors' }))).toMatch(flag);
  expect(await seriousAxeFindings(office.page)).toEqual([]);
  expect((await runCli(['tariff', 'show', 'fair'], { data: headOffice })).stdout).toMatch(flag);
});

test('a rate changed in a workbook prices a Windows-1251 portfolio on another PC, and an older sheet still verifies', async () => {
  const { page } = office;
  const terms = {
    product: 'business-interruption',
    insured: { name: 'ООО «Пример»' },
    start: '2028-01-01',
    end: '2028-12-31',
  };
  // 100 000 000 × 0.21%
  const olderSheet = await issue({ ...terms, inputs: { sumInsured: '100000000', risks: ['fixed-costs'] } });

  await openBook(office, 'Business interruption');
  const workbook = await save(() => button(page, 'Export to Excel').click());
  await editWorkbook(workbook, { 'Annual base rates!C5': '0,24' });
  const review = await offer(office, workbook);
  await review.getByLabel('Applies from').fill('2028-01-01');
  await review.getByLabel('Edition name').fill('2028-1');
  await review.getByText('Edition 2028-1, from 1 Jan 2028').waitFor();
  await review.getByRole('list', { name: 'Quotes by change in premium' }).waitFor();
  expect(await textOf(review)).toContain('Fixed costs 0.21 0.24 +14.3%');
  expect(await textOf(review)).toContain('RUB 1 210,000.00 240,000.00 +30,000.00 (+14.3%)');
  expect(await textOf(review)).toContain('1 up 10–20%');
  expect(await seriousAxeFindings(office.page)).toEqual([]);

  const signed = await save(() => button(review, 'Sign and save').click());
  await review.getByText('The signer is trusted here').waitFor();
  await button(review, 'Install').click();
  await page.getByText(/^Installed on/).waitFor();

  const field = await openWorkstation({ data: fieldPc, lang: 'ru' });
  try {
    await openBook(field);
    const offered = await offer(field, signed);
    expect(await textOf(offered)).toMatch(new RegExp(`Подпись: ${UNDERWRITER}.*не доверяют`));
    expect(await button(offered, 'Установить').isDisabled()).toBe(true);
    await offered.getByLabel('Установить без доверенной подписи').check();
    await button(offered, 'Установить').click();
    await field.page.getByText(/^Установлена/).waitFor();
  } finally {
    await field.close();
  }

  const rows = [
    'Страхователь;start;end;Страховая сумма;Риски',
    'ООО «Раньше»;31.12.2027;30.12.2028;50 000 000,00;Постоянные расходы',
    'ООО «Позже»;01.01.2028;31.12.2028;50 000 000,00;Постоянные расходы',
  ];
  const batch = await runCli(
    ['batch', fileWith(windows1251(rows.join('\r\n'))), '--product', terms.product, '--json'],
    { data: fieldPc },
  );
  expect(batch.json().map(({ premium, tariff }) => [premium, tariff.edition])).toEqual([
    ['105000.00', '2'],
    ['120000.00', '2028-1'],
  ]);

  const verified = await runCli(['verify', olderSheet, '--json'], { data: fieldPc });
  expect(verified.json()).toMatchObject([{ intact: true, reproduced: true }]);
});

test('the guide’s product goes through form, sheet and batch with no change to the code', async () => {
  const { page } = office;
  expect((await runCli(['tariff', 'install', EXHIBITION_FILE, '--yes'], { data: headOffice })).status).toBe(0);
  await page.evaluate(() => (location.hash = '#/products'));
  await page.reload();
  await button(page, 'Exhibition property').click();
  const typed = {
    Insured: 'ООО «Пример»',
    'Start date': '2027-03-01',
    'End date': '2027-03-10',
    'Sum insured': '10000000',
    'Organiser coefficient': '1.2',
  };
  for (const [label, value] of Object.entries(typed)) await page.getByLabel(label, { exact: true }).first().fill(value);
  await page.getByRole('radio', { name: 'Machinery' }).check();
  await page.getByRole('radio', { name: /^Hall/ }).check();
  await page.getByRole('checkbox', { name: 'Night guard' }).check();
  await page.getByText('32,400.00').first().waitFor();

  await button(page, 'Issue…').click();
  await page.getByRole('dialog').getByRole('button', { name: /^Sign/ }).click();
  await issuedNumber(page);
  const sheet = await save(() => button(page, 'Save PDF').click());
  const verified = await runCli(['verify', sheet, '--json'], { data: temporaryFolder() });
  expect(verified.json()).toMatchObject([{ intact: true, reproduced: true }]);
  expect(verified.stdout).toContain('32400.00');

  // 2 000 000 × 0.35% for a week; art is not insured outdoors.
  const rows = [
    'start;end;Страховая сумма;Экспонаты;Площадка',
    ...['Техника', 'Произведения искусства'].map(
      (kind) => `01.03.2027;07.03.2027;2 000 000;${kind};Под открытым небом`,
    ),
  ];
  const batch = await runCli(['batch', fileWith(rows.join('\n')), '--product', 'exhibition', '--json'], {
    data: headOffice,
  });
  expect(batch.json().map(({ premium }) => premium)).toEqual(['7000.00', null]);
});

test('an installed edition is withdrawn from its menu, and reinstated through the usual review', async () => {
  const { page } = office;
  await runCli(['tariff', 'install', EXHIBITION_FILE, '--yes'], { data: headOffice });
  const isPriced = async () => (await runCli(['products'], { data: headOffice })).stdout.includes('exhibition');
  await openBook(office, 'Exhibition property');
  await button(page, 'More for this edition').click();
  await page.getByRole('menuitem', { name: 'Withdraw the edition…' }).click();
  await button(page, 'Withdraw').click();
  await page.getByText('This edition is withdrawn').waitFor();
  expect(await isPriced()).toBe(false);

  await button(page, 'Reinstate…').click();
  await page.getByRole('dialog').getByRole('checkbox').check();
  await page
    .getByRole('dialog')
    .getByRole('button', { name: /^Install/ })
    .click();
  await page.getByText('This edition is withdrawn').waitFor({ state: 'detached' });
  expect(await isPriced()).toBe(true);
});
