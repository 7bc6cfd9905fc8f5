import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { PACKAGE_ROOT } from '../../main/storage/places.ts';
import { readTariff } from '../../main/tariffs/read-tariff.ts';
import { openServices } from '../../main/workstation/services.ts';
import { candidateOf } from '../../main/workstation/tariffs/candidate.ts';
import { installEdition } from '../../main/workstation/tariffs/install.ts';
import { showAmount } from '../../shared/formats/show-number.ts';
import { workstationForFile } from '../support/file-workstation.ts';
import { temporaryFolder } from '../support/folders.ts';
import { expectText, field, fillIn, openDraft, paste, pricePanel, textOf } from '../support/quote-screen.ts';
import { seriousAxeFindings, sidewaysOverflow } from '../support/screen-checks.ts';
import { sampleRequest, sampleSource, withActivities } from '../support/tariffs.ts';

const CLASS_TABLE = 'shapes/13-class-table';
const SHAPES = readdirSync(join(PACKAGE_ROOT, 'docs', 'examples', 'shapes'))
  .map((file) => `shapes/${file.replace('.yaml', '')}`)
  .filter((name) => name !== CLASS_TABLE);

const data = temporaryFolder();
const services = openServices(data, { threads: false });
for (const source of [...[...SHAPES, 'motor'].map(sampleSource), withActivities(10_000)]) {
  await installEdition(candidateOf({ source }, 'file'), true, services);
}
await services.close();
const workstation = await workstationForFile({ data });
const { page } = workstation;

test.each([...SHAPES, 'motor'])('the form of %s is filled in by its labels and gives its premium', async (name) => {
  const { definition } = readTariff(sampleSource(name));
  const request = sampleRequest(name);
  const inputs = Object.fromEntries(Object.entries(request.inputs).filter(([, value]) => value !== false));
  await openDraft(workstation, { product: definition.product });
  await fillIn(page, definition, { ...request, inputs });
  await expectText(page.locator('output'), showAmount(definition.examples[0].expect.premium, 'RUB', 'en'));
  expect(await textOf(page.locator('body'))).not.toMatch(/undefined|NaN/);
  expect(await sidewaysOverflow(page)).toEqual([]);
});

test('a choice of 10,000 is searched by its code, its words or a synonym', async () => {
  await openDraft(workstation, sampleRequest(CLASS_TABLE, { activity: undefined }));
  for (const [typed, premium] of [
    ['62.01', '2,000.00'],
    ['wheat', '4,000.00'],
    ['coal mining', '12,000.00'],
  ]) {
    await field(page, 'Activity').first().fill(typed);
    await page.getByRole('listbox').getByRole('option', { selected: true }).waitFor();
    await page.keyboard.press('Enter');
    await expectText(page.locator('output'), premium);
  }
  await field(page, 'Activity').first().fill('other');
  await expectText(page.locator('body'), 'And 9,989 more');
  expect(await seriousAxeFindings(page)).toEqual([]);
});

test('dates pasted into a list are shown and priced', async () => {
  await openDraft(workstation, sampleRequest('motor', { drivers: [{ born: '1980-05-05' }, { born: '2003-07-01' }] }));
  const licensed = (row: number) => page.locator(`[data-path="inputs.drivers.${row}.licensed"] input`).first();
  await licensed(1).focus();
  await paste(page, '10.01.2000\r\n01.02.2022\r\n');
  await expectText(page.locator('output'), '172,300.00');
  expect(await licensed(2).inputValue()).toContain('2022');

  // In a grid the arrows go to the next row, not the next day.
  await page.keyboard.press('ArrowDown');
  await page.keyboard.type('1.2.21');
  await page.keyboard.press('Shift+ArrowUp');
  expect([await licensed(1).inputValue(), await licensed(2).inputValue()]).toEqual(['10 Jan 2000', '1 Feb 2021']);
});

test('the form shows the range of the chosen class', async () => {
  await openDraft(workstation, sampleRequest('shapes/17-range-from-table'));
  const row = page.locator('[data-path="inputs.judgement"]');
  await expectText(row, '1 to 2');
  await field(page, 'Class A').check();
  await expectText(row, '0.8 to 1.2');
});

test('the price panel shows a top-up to the minimum', async () => {
  await openDraft(workstation, sampleRequest('shapes/02-minimum'));
  await expectText(pricePanel(page), '+950.00');
});
