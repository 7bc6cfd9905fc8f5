import { expect, test } from 'vitest';
import { expectPremium, expectText, field, INTERRUPTION, textOf } from '../support/quote-screen.ts';
import { inEnglish, untidySchedule } from '../support/untidy-schedule.ts';
import { deskForTest, launchSetUp, openDraftIn } from './harness/at-desk.ts';
import { canOpenDesk } from './harness/desk.ts';

test.runIf(canOpenDesk)('an untidy schedule of 200 rows, pasted into the window, gives its total', async () => {
  const { text, total, premium } = untidySchedule();
  const desk = await deskForTest();
  const app = await launchSetUp(desk);
  const { page } = app;
  await openDraftIn(app, { ...INTERRUPTION, product: 'property', inputs: {} });

  await app.click(field(page, 'Object 1 · Name'));
  await desk.copy(text);
  await desk.press('ctrl+v');
  await expectText(page.getByRole('dialog'), `Rows 200 Sum of the rows ${inEnglish(total * 100n)} RUB`);
  await desk.press('Return');
  await expectPremium(page, `${inEnglish(premium)} RUB`);
  expect(await textOf(page.locator('tfoot'))).toBe(`Total, 200 rows ${total.toLocaleString('en')}`);

  await desk.press('ctrl+z');
  await expectPremium(page, '—');
  expect(await field(page, 'Object 2 · Name').count()).toBe(0);
});
