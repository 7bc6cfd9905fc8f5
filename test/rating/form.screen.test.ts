import { expect, test } from 'vitest';
import { workstationForFile } from '../support/file-workstation.ts';
import {
  button,
  eventually,
  expectPremium,
  expectSaved,
  expectText,
  field,
  focusedPath,
  INTERRUPTION,
  openDraft,
  pricePanel,
  textOf,
} from '../support/quote-screen.ts';

const workstation = await workstationForFile();
const { page } = workstation;

const place = (path: string) => page.locator(`[data-path="${path}"]`).first();
const status = () => page.getByTestId('quote-status');

/** 200,000,000 × 0.71% × 0.35 is 497,000. */
const CARGO = {
  ...INTERRUPTION,
  product: 'cargo-delay',
  inputs: {
    sumInsured: '200000000',
    cover: 'all-risks',
    transport: 'road',
    cargo: 'equipment',
    distanceKm: '1000',
    indemnityMonths: '12',
    excessDays: '30',
  },
};

test('a new form lists what is still needed and shows no error until an attempt to issue', async () => {
  await openDraft(workstation, { product: 'business-interruption' });
  const needed = page.getByRole('region', { name: 'Still needed' }).getByRole('button');
  expect(await needed.allInnerTexts()).toEqual(['Insured', 'Start date', 'End date', 'Sum insured', 'Risks']);
  expect(await page.locator('[aria-invalid=true], [role=alert]').count()).toBe(0);

  await button(pricePanel(page), 'Sum insured').click();
  await eventually(() => focusedPath(page)).toBe('inputs.sumInsured');
  await button(page, 'Issue…').click();
  await eventually(() => focusedPath(page)).toBe('insured.name');
  await expectText(place('inputs.sumInsured'), 'A value is needed');
  expect(await page.getByRole('dialog').count()).toBe(0);
});

test('amounts group as they are typed, and an ambiguous one asks', async () => {
  await openDraft(workstation, INTERRUPTION);
  const sum = field(page, 'Sum insured');
  const retype = (keys: string) => sum.clear().then(() => sum.pressSequentially(keys));
  await retype('2500000');
  expect(await sum.inputValue()).toBe('2,500,000');
  await expectPremium(page, '10,000.00 RUB');
  for (const [keys, premium] of [
    ['1 500 002,50', '6,000.01'],
    ['1,5 млн', '6,000.00'],
    ['1,500,002.50', '6,000.01'],
  ] as const) {
    await retype(keys);
    await expectPremium(page, `${premium} RUB`);
  }
  await retype('1.500');
  await expectPremium(page, '—');
  await button(page.getByRole('group', { name: 'Which do you mean?' }), '1,500.00').click();
  await expectPremium(page, '6.00 RUB');
});

test('dates are typed, picked or set by a common term, and the term is counted', async () => {
  await openDraft(workstation, INTERRUPTION);
  await field(page, 'Start date').fill('310127');
  await page.getByRole('radio', { name: '1 mo' }).click();
  expect(await field(page, 'End date').inputValue()).toBe('28 Feb 2027');
  await expectText(place('start'), '1 month · 29 days');

  await field(page, 'Start date').fill('01.01.2027');
  await field(page, 'End date').fill('15.06.2027');
  await expectText(place('start'), '5 months 15 days · 166 days · 6 months with the started one');
  await expectPremium(page, '140,000.00 RUB');
  await button(place('end'), 'Pick from the calendar').click();
  await page.getByRole('button', { name: /30 June 2027/ }).click();
  await expectText(place('start'), '6 months · 181 days');

  await field(page, 'End date').fill('31.06.2027');
  await expectText(place('start'), '“31.06.2027” is not in the calendar');
});

test('a choice shows its rate and explanation, and a coefficient its range, reason and error', async () => {
  const id = await openDraft(workstation, INTERRUPTION);
  await expectText(
    place('inputs.risks'),
    'Fixed costs Running costs that go on during the stoppage (cl. 4.1.1 of the wording). 0.21%',
  );
  await expectText(place('inputs.riskCoefficient'), '0.1 to 9.94');

  await field(page, 'Risk coefficient K2').fill('12');
  await expectText(place('inputs.riskCoefficient').getByRole('alert'), '12 is outside the tariff’s range');
  await expectText(status(), 'Cannot be priced');
  await field(page, 'Risk coefficient K2').fill('1,2');
  await field(page, 'Reason: Risk coefficient K2').fill('<b>Один</b> корпус');
  await expectPremium(page, '240,000.00 RUB');
  await expectSaved(page);
  const { options } = await workstation.call('drafts.read', { id });
  expect(options[0]?.request.reasons).toEqual({ riskCoefficient: '<b>Один</b> корпус' });
});

test('the scale of seven degrees carries the current value, over the checklist', async () => {
  const id = await openDraft(workstation, {
    ...INTERRUPTION,
    inputs: { ...INTERRUPTION.inputs, riskCoefficient: '3' },
  });
  const scale = page.getByRole('radiogroup', { name: 'Risk degree' });
  expect(await scale.getByRole('radio').count()).toBe(7);
  await expectText(scale, 'Well above average over 2.99 to 7.04 current value 3');
  const [over, under] = [await scale.boundingBox(), await place('inputs.factors').boundingBox()];
  expect(over!.y + over!.height).toBeLessThanOrEqual(under!.y);

  await scale.getByRole('radio', { name: /^Low/ }).check();
  await expectPremium(page, '—');
  await button(page, 'Clear the choice').click();
  const factor = place('inputs.factors.fireSafety');
  await factor.getByRole('radio', { name: 'Raises' }).check();
  await factor.getByRole('textbox').fill('Нет спринклеров');
  await expectPremium(page, '600,000.00 RUB');
  await expectSaved(page);
  const { options } = await workstation.call('drafts.read', { id });
  expect(options[0]?.request.inputs.factors).toEqual({ fireSafety: { effect: 'raises', note: 'Нет спринклеров' } });
});

test('a field that does not apply is hidden and not sent, and keeps its value for when it does', async () => {
  await openDraft(workstation, CARGO);
  await expectPremium(page, '497,000.00 RUB');
  expect(await field(page, 'Route coefficient').count()).toBe(0);
  await field(page, 'Sea').check();
  await field(page, 'Route coefficient').fill('2');
  await expectPremium(page, '2,840,000.00 RUB');
  expect(await field(page, 'Distance in km').count()).toBe(0);

  const sent = page.waitForRequest(/issuing\.preview/);
  await button(page, 'Issue…').click();
  expect((await sent).postDataJSON().request.inputs).not.toHaveProperty('distanceKm');
  await button(page, 'Back to the form').click();
  await field(page, 'Road').check();
  expect(await field(page, 'Distance in km').inputValue()).toBe('1,000');
});

test('a foreign-currency quote carries a rouble equivalent at the typed rate', async () => {
  await openDraft(workstation, INTERRUPTION);
  await field(page, 'Currency').selectOption('USD');
  await field(page, 'Exchange rate for one unit').fill('92,505');
  await field(page, 'Date of the exchange rate').fill('15.12.2026');
  await expectPremium(page, '200,000.00 USD');
  await expectText(pricePanel(page), '18,501,000.00 RUB at 92.505 for 1 USD on 15 Dec 2026');
  await field(page, 'Currency').selectOption('RUB');
  await expectPremium(page, '200,000.00 RUB');
});

test('an override shows the tariff’s value, the new one and the reason, and refers the quote', async () => {
  await openDraft(workstation, { ...INTERRUPTION, end: '2027-06-30' });
  await field(page, 'Term coefficient K1').fill('0,65');
  await expectText(page.getByRole('region', { name: 'Still needed' }), 'reason for the override');
  await field(page, 'Reason: Term coefficient K1').fill('Сезонное производство');
  await expectPremium(page, '130,000.00 RUB');
  await expectText(place('overrides.term'), 'By the tariff: 0.7');
  await expectText(status(), 'Needs approval');
  await button(page, 'Go back to the tariff’s value').click();
  await expectPremium(page, '140,000.00 RUB');
});

test('where the tariff has no value, an override prices the quote', async () => {
  await openDraft(workstation, { ...CARGO, inputs: { ...CARGO.inputs, indemnityMonths: '48' } });
  await expectPremium(page, '—');
  await expectText(place('overrides.period'), 'By the tariff: no value');
  await field(page, 'Indemnity period and excess').fill('2');
  await field(page, 'Reason: Indemnity period and excess').fill('По согласованию с перестраховщиком');
  await expectPremium(page, '994,000.00 RUB');
});

test('undo and redo take back typing and choices, in the Russian layout too, and return to the field', async () => {
  await openDraft(workstation, INTERRUPTION);
  await field(page, 'Sum insured').fill('10000000');
  await field(page, 'Lost rent').check();
  await expectPremium(page, '58,000.00 RUB');
  await page.keyboard.press('Control+z');
  await expectPremium(page, '40,000.00 RUB');
  await page.locator('body').dispatchEvent('keydown', { key: 'я', code: 'KeyZ', ctrlKey: true });
  await expectPremium(page, '200,000.00 RUB');
  expect([await focusedPath(page), await field(page, 'Sum insured').inputValue()]).toEqual([
    'inputs.sumInsured',
    '50,000,000',
  ]);
  await page.keyboard.press('Control+y');
  await page.keyboard.press('Control+Shift+z');
  await expectPremium(page, '58,000.00 RUB');
  expect(await field(page, 'Lost rent').isChecked()).toBe(true);
});

test('a value that the tariff does not know is named, and can be removed', async () => {
  await openDraft(workstation, { ...INTERRUPTION, inputs: { ...INTERRUPTION.inputs, discount: '0.9' } });
  await expectText(pricePanel(page), 'there is no field “discount”');
  await button(page, 'Remove this value').click();
  await expectPremium(page, '200,000.00 RUB');
});

test('options share the subject, and each has its own conditions', async () => {
  await openDraft(workstation, INTERRUPTION);
  await page.keyboard.press('Alt+o');
  await field(page, 'Subject of insurance').fill('Цех');
  await page.keyboard.press('Shift+Enter');
  await page.keyboard.type('2');
  await field(page, 'Special conditions').fill('Франшиза');
  await page.keyboard.press('Alt+PageUp');
  await eventually(() => field(page, 'Special conditions').inputValue()).toBe('');
  expect(await field(page, 'Subject of insurance').inputValue()).toBe('Цех\n2');
  await page.keyboard.press('Alt+c');
  await expectText(page.getByRole('row', { name: /Special conditions/ }), 'Франшиза');
});

test('at 150% scale every product keeps its price in view, with no sideways scroll', async () => {
  await page.setViewportSize({ width: 911, height: 512 });
  for (const { product } of await workstation.call('pricing.products')) {
    await openDraft(workstation, (await workstation.call('pricing.example', { product }))!);
    await field(page, 'Valid until').focus();
    const overflow = await page.evaluate(() =>
      [...document.querySelectorAll('html, main, [role=form], aside, aside > *')].map(
        (box) => box.scrollWidth - box.clientWidth,
      ),
    );
    expect(Math.max(...overflow), product).toBe(0);
    for (const part of [page.locator('output'), status(), button(page, 'Issue…')]) {
      const { y, height } = (await part.boundingBox())!;
      expect(y > 0 && y + height <= 512, await textOf(part)).toBe(true);
    }
  }
});
