import { expect, test } from 'vitest';
import { addDays, today } from '../../../shared/formats/date.ts';
import { workstationForFile } from '../../support/file-workstation.ts';
import { example } from '../../support/pricing.ts';
import {
  button,
  eventually,
  expectPremium,
  expectSaved,
  expectText,
  field,
  INTERRUPTION,
  openDraft,
  paste,
} from '../../support/quote-screen.ts';
import { seriousAxeFindings } from '../../support/screen-checks.ts';

const workstation = await workstationForFile();
const { page } = workstation;

const understood = page.getByTestId('understood');
const savedRequest = async (id: string) => (await workstation.call('drafts.read', { id })).options[0].request;

async function retype(label: string, keys: string) {
  await field(page, label).selectText();
  await page.keyboard.press('Delete');
  await page.keyboard.type(keys);
}

test('a field shows what it understood while it is typed in, and keeps that', async () => {
  const id = await openDraft(workstation, INTERRUPTION);
  await retype('Sum insured', '=12*450000');
  await expectText(understood, '= 5,400,000');
  await expectPremium(page, '21,600.00 RUB');
  expect(await seriousAxeFindings(page)).toEqual([]);
  await retype('Risk coefficient K2', '1б2');
  await expectPremium(page, '25,920.00 RUB');
  await retype('Start date', 'завтра');
  await page.keyboard.press('Tab');
  expect([await field(page, 'Sum insured').inputValue(), await understood.count()]).toEqual(['5,400,000', 0]);
  await expectSaved(page);
  expect(await savedRequest(id)).toMatchObject({
    start: addDays(today(), 1),
    inputs: { sumInsured: '5400000', riskCoefficient: '1.2' },
  });
});

test('an ambiguous formula asks', async () => {
  await openDraft(workstation, INTERRUPTION);
  await retype('Sum insured', '=1,500*2');
  await button(page, '3,000.00').click();
  await expectPremium(page, '12.00 RUB');
});

test('a grid’s cell takes the same typing', async () => {
  const objects = [{ kind: 'immovable', sumInsured: '1', perils: ['fire'] }];
  await openDraft(workstation, { ...INTERRUPTION, product: 'property', inputs: { objects } });
  await retype('Object 1 · Sum insured', '=2*500 т.р.');
  await expectText(understood, '= 1,000,000');
  await expectPremium(page, '1,500.00 RUB');
  await paste(page, '=2*1б5 vky\r\n500 т.р.\r\n');
  await eventually(() => field(page, 'Object 2 · Sum insured').inputValue()).toBe('500,000');
  expect(await field(page, 'Object 1 · Sum insured').inputValue()).toBe('3,000,000');
});

test('an erased override takes its reason along, and undo or a new value brings it back', async () => {
  const overrides = { term: { value: '0.65', reason: 'Сезонное производство' } };
  await openDraft(workstation, { ...INTERRUPTION, end: '2027-06-30', overrides });
  const reason = field(page, 'Reason: Term coefficient K1');
  await retype('Term coefficient K1', '');
  await expectPremium(page, '140,000.00 RUB');
  expect(await reason.count()).toBe(0);
  await page.keyboard.press('Control+z');
  await expectPremium(page, '130,000.00 RUB');
  await retype('Term coefficient K1', '0,6');
  await expectPremium(page, '120,000.00 RUB');
  expect(await reason.inputValue()).toBe('Сезонное производство');
});

test('the reason of an erased coefficient stays off the sheet', async () => {
  const reasons = { riskCoefficient: 'Деревянные перекрытия', sumInsured: 'По балансу' };
  const id = await openDraft(workstation, {
    ...INTERRUPTION,
    inputs: { ...INTERRUPTION.inputs, riskCoefficient: '1.2' },
    reasons,
  });
  await retype('Risk coefficient K2', '');
  await expectPremium(page, '200,000.00 RUB');
  expect(await field(page, 'Reason: Risk coefficient K2').count()).toBe(0);
  await expectSaved(page);
  const { request } = await workstation.call('pricing.price', { request: await savedRequest(id), lang: 'en' });
  expect(request.reasons).toEqual({ sumInsured: 'По балансу' });
  await page.reload();
  await expectText(page.locator('[data-path="reasons.riskCoefficient"]'), 'stays off the sheet');
});

test('the target dialog moves to a coefficient that gets there, unless one was chosen', async () => {
  await openDraft(workstation, example('hazardous-facility'));
  await button(page, 'Target…').click();
  const dialog = page.getByRole('dialog');
  const coefficient = dialog.getByRole('combobox');
  const first = await coefficient.inputValue();
  await field(page, 'Premium wanted').fill('7 vky');
  await eventually(() => coefficient.inputValue()).not.toBe(first);
  const able = await coefficient.inputValue();
  await coefficient.selectOption(first);
  await expectText(dialog, 'no higher than');
  await coefficient.selectOption(able);
  await field(page, 'Premium wanted').press('Enter');
  await expectPremium(page, '7,000,000.00 RUB');
});
