import { expect, test } from 'vitest';
import { workstationForFile } from '../support/file-workstation.ts';
import { hasPoppler, textOf as sheetText } from '../support/poppler.ts';
import { button, eventually, expectText, field } from '../support/quote-screen.ts';

const office = await workstationForFile({ unlocked: true });
const { page } = office;

test('the insurer changes ζ by an order, and the sheet then cites it', async () => {
  await page.goto(`${office.address}#/tariffs`);
  await page.getByRole('link', { name: 'Unconfirmed rulings' }).click();
  const zeta = page.getByRole('table', { name: 'The value of ζ' });
  await expectText(zeta, 'With a value of 0.25 480,000.00 RUB +100.0%');
  expect(await page.getByRole('heading', { level: 2 }).first().innerText()).toBe('The value of ζ');

  await button(page, 'Confirm: The value of ζ, Business interruption').click();
  const dialog = page.getByRole('dialog');
  const value = field(page, 'Average claim to average sum insured (ζ)');
  await field(page, 'The insurer’s document').fill('Приказ');
  await field(page, 'Its title on English sheets').fill('Order');
  await field(page, 'Number').fill('12');
  await field(page, 'Date of the document').fill('01.02.2026');
  await value.fill('0');
  await button(page, 'Review the edition').click();
  await expectText(dialog.getByRole('alert'), '0 will not do');
  await value.fill('0.4');
  await button(page, 'Review the edition').click();
  await page.getByText('Changes from edition 2').waitFor();
  await page.getByText('Install without a trusted signature').click();
  await button(page, 'Install').click();
  await eventually(() => zeta.getByRole('rowheader').count()).toBe(2);

  await button(page, 'Confirm: The value of ζ, Property').click();
  expect(await field(page, 'Number').inputValue()).toBe('12');

  const inputs = { sumInsured: '50000000', risks: ['fixed-costs'], pml: '30000000' };
  const insured = { name: 'ООО «Пример»' };
  const request = { product: 'business-interruption', insured, start: '2099-01-01', end: '2099-12-31', inputs };
  // 105 000 × 30 / (50 × 0.4).
  const { sheet } = await office.call('issuing.issue', { request, lang: 'ru', premium: '157500.00' });
  if (!hasPoppler) return;
  const text = sheetText(await office.readFile(sheet));
  expect(text).toMatch(/\(ζ\): 0,4\. Подтверждено страховщиком: Приказ №\s12 от 01\.02\.2026\./);
  expect(text).not.toContain('Подлежит подтверждению');
});
