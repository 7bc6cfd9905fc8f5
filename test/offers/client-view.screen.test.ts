import { expect, test } from 'vitest';
import type { QuoteRequest } from '../../shared/rating/request.ts';
import { workstationForFile } from '../support/file-workstation.ts';
import {
  button,
  eventually,
  expectPremium,
  expectText,
  field,
  focusedPath,
  INTERRUPTION,
  openDraft,
  paste,
  showDraft,
  textOf,
} from '../support/quote-screen.ts';
import { INSURER } from '../support/workstation.ts';

const workstation = await workstationForFile({ unlocked: true });
const { page, call, address } = workstation;
const view = page.locator('.client-view');

/** 50,000,000 × (0.21 + 0.19)% × 1.37 is 274,000. */
const MARKED: QuoteRequest = {
  ...INTERRUPTION,
  broker: 'CANARY broker',
  subject: 'The bakery in Sample Street',
  inputs: {
    ...INTERRUPTION.inputs,
    riskCoefficient: '1.37',
    factors: { continuity: { effect: 'raises', note: 'CANARY note' } },
  },
  reasons: { riskCoefficient: 'CANARY reason' },
};
const INTERNAL = /CANARY|1\.37|coefficient|commission|archive/i;

/** The whole body, hidden parts and the values of fields included, and the window's title. */
const allInWindow = () =>
  page.evaluate(() => {
    const values = [...document.querySelectorAll<HTMLInputElement>('input, textarea')].map(({ value }) => value);
    return [document.title, document.body.innerHTML.replace(/<svg[^]*?<\/svg>/g, ''), ...values].join('\n');
  });

async function showClient(text: string) {
  await page.keyboard.press('F9');
  await expectText(view, text);
  expect(await allInWindow()).not.toMatch(INTERNAL);
  expect(await page.title()).toBe(INSURER);
}

test('the client sees the options and their instalments, and nothing of how they were priced', async () => {
  const draft = await call('drafts.create', { request: MARKED });
  const options = [
    { name: 'CANARY first', request: MARKED },
    { name: 'CANARY unfinished', request: { ...MARKED, inputs: {} } },
    { name: 'CANARY third', request: { ...MARKED, payment: { count: '4', everyMonths: '3' } } },
  ];
  await call('drafts.save', { draft: { ...draft, options } });
  await showDraft(workstation, draft.id);
  expect(await allInWindow()).toMatch(/CANARY reason[^]*CANARY broker/);
  await showClient('Option 3 274,000.00 RUB 4 instalments, quarterly');
  await expectText(view, '1 Oct 2027 — 68,500.00 RUB');
  await expectText(view, 'The bakery in Sample Street');
  expect(await textOf(view)).not.toMatch(/Option 2|binds no one/);
});

test('the commission is hidden, and a referral is marked as an indication', async () => {
  const example = (await call('pricing.example', { product: 'product-liability' }))!;
  const overrides = { term: { value: '0.93', reason: 'CANARY override' } };
  await openDraft(workstation, { ...example, inputs: { ...example.inputs, commission: '35' }, overrides });
  await expectText(page.getByTestId('quote-status'), 'Needs approval');
  const premium = await textOf(page.locator('output'));
  await showClient('binds no one');
  await expectText(view, premium);
  expect((await textOf(view)).replaceAll(premium, '')).not.toMatch(/35|0\.93|%/);
});

test('no key, paste or change of address brings the desk back, and the form returns just as it was', async () => {
  await openDraft(workstation, MARKED);
  await field(page, 'Sum insured').fill('25000000');
  await field(page, 'Special conditions').pressSequentially('No excess');
  await page.keyboard.press('ArrowLeft');
  const scrolled = () => page.getByRole('form').evaluate((form) => form.scrollTop);
  const [top, title, url] = [await scrolled(), await page.title(), page.url()];
  await showClient('137,000.00 RUB');

  const keys =
    'Control+k F1 Alt+2 Alt+n Alt+o Alt+c Alt+t Control+Enter Control+Shift+Enter Control+z Escape Enter Space x';
  for (const key of keys.split(' ')) await page.keyboard.press(key);
  await paste(page, 'pasted');
  expect([page.url(), await view.count()]).toEqual([url, 1]);
  expect(await allInWindow()).not.toMatch(INTERNAL);

  await page.keyboard.press('F9');
  expect([await focusedPath(page), await scrolled(), await page.title()]).toEqual(['conditions', top, title]);
  expect(await page.getByRole('dialog').count()).toBe(0);
  await page.keyboard.type('!');
  expect(await field(page, 'Special conditions').inputValue()).toBe('No exces!s');
  await expectPremium(page, '137,000.00 RUB');
  while ((await field(page, 'Special conditions').inputValue()) !== '') await page.keyboard.press('Control+z');
  await page.keyboard.press('Control+z');
  await expectPremium(page, '274,000.00 RUB');
});

test('an open dialog and a toast go out of sight too, and come back with the button', async () => {
  await openDraft(workstation, MARKED);
  await page.keyboard.press('Alt+o');
  await button(page, 'Remove this option').click();
  await page.keyboard.press('Control+z');
  await page.keyboard.press('Alt+c');
  await expectText(page.getByRole('dialog'), '1.37');
  await showClient('Option 2');
  expect(await page.locator('.dialog, .toast').count()).toBe(0);
  await button(page, 'Back to work (F9)').click();
  await expectText(page.getByRole('dialog'), '1.37');
  await page.keyboard.press('Escape');
  await page.getByRole('dialog').waitFor({ state: 'detached' });
});

test('an issued quote and its offer have the same view, which stays if the address changes to another client’s', async () => {
  const issue = (request: QuoteRequest) => call('issuing.issue', { request, lang: 'en', premium: '274000.00' });
  const [own, other] = [await issue(MARKED), await issue({ ...MARKED, insured: { name: 'CANARY other client' } })];
  const offer = await call('offers.issue', { quotes: [own.number], lang: 'en' });
  for (const route of [`quote/${own.number}`, `offer/${offer.number}`]) {
    await page.goto('about:blank');
    await page.goto(`${address}#/${route}`);
    await page.locator('.viewer').waitFor();
    await showClient('274,000.00 RUB');
  }
  expect(await textOf(view)).not.toContain('binds no one');
  const read = page.waitForResponse('**/archive.quote');
  await page.evaluate((number) => void (location.hash = `#/quote/${number}`), other.number);
  await (await read).finished();
  await page.evaluate(() => new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve))));
  expect(await allInWindow()).not.toMatch(INTERNAL);
  await page.keyboard.press('F9');
  await eventually(() => page.title()).toBe('CANARY other client — Tarifnik');
});

test('any other screen, and a form with no price, is covered with the insurer’s name', async () => {
  await page.goto(`${address}#/archive`);
  await page.getByRole('table').waitFor();
  await showClient(INSURER);
  expect(await textOf(view)).toBe(INSURER);
  await openDraft(workstation, { ...MARKED, inputs: {} });
  await showClient(`${INSURER} Your offer is being prepared`);
});
