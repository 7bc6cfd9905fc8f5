import { expect, test } from 'vitest';
import type { QuoteRequest } from '../../shared/rating/request.ts';
import { workstationForFile } from '../support/file-workstation.ts';
import { textOf as pdfText } from '../support/poppler.ts';
import {
  button,
  eventually,
  expectPremium,
  expectText,
  field,
  focusedPath,
  INTERRUPTION,
  issuedNumber,
  openDraft,
  showDraft,
  textOf,
  unlock,
} from '../support/quote-screen.ts';

const workstation = await workstationForFile();
const { page, call } = workstation;
const dialog = page.getByRole('dialog');
const contact = field(page, 'Your phone and e-mail');
const schedule = page.getByRole('list', { name: 'Instalments' });

const withSum = (sumInsured: string): QuoteRequest => ({
  ...INTERRUPTION,
  inputs: { ...INTERRUPTION.inputs, sumInsured },
});
const REFERRED = { ...INTERRUPTION, overrides: { term: { value: '0.9', reason: 'A seasonal plant' } } };

async function openOptions(...requests: QuoteRequest[]) {
  const draft = await call('drafts.create', { request: requests[0]! });
  await call('drafts.save', { draft: { ...draft, options: requests.map((request) => ({ name: '', request })) } });
  await showDraft(workstation, draft.id);
  return draft.id;
}

async function signedOffer() {
  await page.waitForURL('**/#/offer/*');
  await button(page, 'Save the offer').waitFor();
  return call('offers.read', { number: page.url().split('/').at(-1)! });
}

const premiumsOf = async () => (await signedOffer()).offer.options.map(({ premium }) => premium);

test('ready-made instalments fill the term, any others can be typed, and one step of undo takes a plan back', async () => {
  await openDraft(workstation, INTERRUPTION);
  await page.keyboard.press('Alt+p');
  await eventually(() => focusedPath(page)).toBe('payment');
  await page.keyboard.press('ArrowRight');
  await eventually(() => textOf(schedule)).toBe('1 Jan 2027 100,000.00 RUB 1 Jul 2027 100,000.00 RUB');

  await field(page, 'Months between instalments').fill('4');
  await field(page, 'Number of instalments').fill('3');
  await eventually(() => textOf(schedule)).toBe(
    '1 Jan 2027 66,666.68 RUB 1 May 2027 66,666.66 RUB 1 Sep 2027 66,666.66 RUB',
  );
  await field(page, 'Number of instalments').fill('4');
  await expectText(page.getByRole('group', { name: 'Payment', exact: true }), 'there may be at most 3');
  expect(await schedule.count()).toBe(0);

  await field(page, 'End date').fill('31.12.2028');
  await field(page, 'Quarterly').check();
  expect(await field(page, 'Number of instalments').inputValue()).toBe('8');
  await field(page, 'At once').check();
  await schedule.waitFor({ state: 'detached' });
  await page.keyboard.press('Control+z');
  await eventually(() => schedule.getByRole('listitem').count()).toBe(8);
});

test('one action signs each option’s sheet and the offer, and the client’s answer names the option taken', async () => {
  const id = await openOptions(INTERRUPTION, { ...withSum('75000000'), payment: { count: '2', everyMonths: '6' } });
  await page.keyboard.press('Control+Shift+Enter');
  await contact.fill('📞 000');
  await page.keyboard.press('Enter');
  await eventually(() => contact.getAttribute('aria-invalid')).toBe('true');
  await contact.fill('+7 000 000-00-00');
  await field(page, 'Русский').check();
  await button(dialog, 'Sign the offer').click();
  await unlock(page);
  const { offer, rows } = await signedOffer();
  expect(offer).toMatchObject({ lang: 'ru', contact: '+7 000 000-00-00' });
  expect(rows.map((row) => row?.premium)).toEqual(['200000.00', '300000.00']);
  expect((await call('drafts.list')).map((draft) => draft.id)).not.toContain(id);
  const saved = await workstation.saved(() => page.keyboard.press('Control+s'));
  expect(pdfText(saved.bytes)).toContain('150 000,00');

  await field(page, 'Option 2 is accepted').check();
  await field(page, 'Policy number').fill('P-1');
  await page.keyboard.press('Enter');
  await expectText(page.getByTestId('offer-answer'), 'Option 2 is accepted');
  await eventually(() => field(page, 'Policy number').inputValue()).toBe('P-1');
  await page.getByRole('link', { name: `Quote no. ${rows[1]!.number}` }).click();
  await expectText(schedule, '1 Jul 2027 150,000.00 RUB');
  expect(await field(page, 'Accepted').isChecked()).toBe(true);
  await page.getByRole('link', { name: `No. ${offer.number}` }).click();

  await button(page, 'More actions').click();
  await page.getByRole('menuitem', { name: 'Verify the signature' }).click();
  await page.getByRole('heading', { name: 'Verify an offer' }).waitFor();
  await page.locator('.viewer canvas').first().waitFor();
  expect(await page.getByRole('button', { name: /Approve|Import/ }).count()).toBe(0);
});

test('an option that is unticked or has no price stays in the draft, and a signed one is not signed again', async () => {
  const id = await openOptions(INTERRUPTION, withSum(''), withSum('25000000'));
  await button(page, 'Offer…').click();
  expect(await dialog.getByLabel(/^\s*Option 2/).isDisabled()).toBe(true);
  await dialog.getByLabel(/^\s*Option 1/).uncheck();
  await button(dialog, 'Sign the offer').click();
  expect(await premiumsOf()).toEqual(['100000.00']);
  const [first] = (await signedOffer()).rows;
  expect((await call('drafts.read', { id })).options.map(({ issued }) => issued)).toEqual([
    undefined,
    undefined,
    first!.number,
  ]);

  await showDraft(workstation, id);
  await button(page, 'Offer…').click();
  await button(dialog, 'Sign the offer').click();
  expect(await premiumsOf()).toEqual(['200000.00', '100000.00']);
  expect((await signedOffer()).rows[1]!.number).toBe(first!.number);
});

test('a referral gets an indication in place of an offer, on the form and once its sheet is signed', async () => {
  await openOptions(INTERRUPTION, REFERRED);
  await button(page, 'Offer…').click();
  await expectText(dialog, 'Option 2 cannot be offered: it needs approval');
  expect(await button(dialog, 'Sign the offer').isDisabled()).toBe(true);
  const { bytes } = await workstation.saved(() => button(dialog, 'Save PDF').click());
  expect(pdfText(bytes)).toContain('binds no one');

  await button(dialog, 'Issue the sheet for approval…').click();
  await button(page, 'Sign and issue').click();
  const number = await issuedNumber(page);
  await expectPremium(page, '180,000.00 RUB');
  await button(page, 'Open in the archive').click();
  await page.waitForURL(`**/quote/${number}`);
  await button(page, 'Save the sheet').waitFor();
  await page.keyboard.press('Control+Shift+Enter');
  await expectText(dialog, 'You can print or save the indication');
  expect(await call('offers.ofQuote', { number })).toEqual([]);
});

test('an issued quote is offered with another version of its deal, by choice', async () => {
  const requests = [INTERRUPTION, withSum('25000000')];
  const id = await openOptions(...requests);
  await page.goto('about:blank');
  const issue = (option: number, premium: string) =>
    call('issuing.issue', { request: requests[option]!, lang: 'en', premium, draft: { id, option } });
  const [first, second] = [await issue(0, '200000.00'), await issue(1, '100000.00')];
  await page.goto(`${workstation.address}#/quote/${first.number}`);
  await button(page, 'Offer…').click();
  await dialog.getByLabel(second.number).check();
  await button(dialog, 'Sign the offer').click();
  expect(await premiumsOf()).toEqual(['200000.00', '100000.00']);
});

test('the contact is kept in the settings, and one that cannot be printed is refused by its field', async () => {
  await page.goto(`${workstation.address}#/settings`);
  await contact.fill('📞 000');
  await page.keyboard.press('Enter');
  await eventually(() => contact.getAttribute('aria-invalid')).toBe('true');
  await field(page, 'A quote stays valid for, days').fill('45');
  await contact.focus();
  await eventually(async () => (await call('settings.read')).validityDays).toBe(45);
  await contact.fill('sample@example.com');
  await page.keyboard.press('Enter');
  await eventually(async () => (await call('settings.read')).contact).toBe('sample@example.com');
});
