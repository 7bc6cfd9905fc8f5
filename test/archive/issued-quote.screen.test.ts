import { spawnSync } from 'node:child_process';
import { expect, test } from 'vitest';
import type { QuoteRequest } from '../../shared/rating/request.ts';
import { answered } from '../signing/sheets.ts';
import { workstationForFile } from '../support/file-workstation.ts';
import { hasPdfsig as hasPoppler, testSigner } from '../support/keys.ts';
import { button, eventually, expectPremium, expectText, field, INTERRUPTION } from '../support/quote-screen.ts';

const workstation = await workstationForFile({ unlocked: true });
const { page } = workstation;

async function issueAndOpen(request: QuoteRequest = INTERRUPTION, premium = '200000.00') {
  const { number, sheet } = await workstation.call('issuing.issue', { request, lang: 'en', premium });
  await page.goto(`${workstation.address}#/quote/${number}`);
  await page.getByText(`No. ${number}`).waitFor();
  return { number, bytes: await workstation.readFile(sheet!) };
}

async function startFromThis(action: string) {
  await button(page, 'Start from this').click();
  await page.getByRole('menuitem', { name: action }).click();
}

const summary = () => page.getByRole('region', { name: 'The quote in brief' });

test('the sheet is drawn on screen, and saving gives the very bytes that were signed', async () => {
  const { bytes } = await issueAndOpen();
  const inked = await page
    .locator('.viewer canvas')
    .first()
    .evaluate((canvas: HTMLCanvasElement) =>
      canvas
        .getContext('2d')!
        .getImageData(0, 0, canvas.width, canvas.height)
        .data.some((channel) => channel < 100),
    );
  expect(inked).toBe(true);
  expect((await workstation.saved(() => page.keyboard.press('Control+s'))).bytes.equals(bytes)).toBe(true);
});

test.skipIf(!hasPoppler)('printing gives the sheet’s pages on A4, and nothing of the screen', async () => {
  const { bytes } = await issueAndOpen();
  await page.evaluate(() => (window.print = () => void (document.body.dataset.printed = 'yes')));
  await button(page, 'Print').click();
  await page.locator('[data-printed]').waitFor();
  const printed = await page.pdf({ preferCSSPageSize: true });
  const info = (input: Buffer) => spawnSync('pdfinfo', ['-'], { input, encoding: 'utf8' }).stdout;
  expect(info(printed)).toContain(/^Pages:.*\n/m.exec(info(bytes))![0]);
  expect(info(printed)).toContain('(A4)');
  expect(spawnSync('pdftotext', ['-', '-'], { input: printed, encoding: 'utf8' }).stdout.trim()).toBe('');
});

test('the client’s answer is recorded, and can be taken back', async () => {
  const { number } = await issueAndOpen();
  const outcome = async () => (await workstation.call('archive.quote', { number, lang: 'en' })).row.outcome;
  await page.getByRole('radio', { name: 'Accepted' }).check();
  await eventually(outcome).toBe('accepted');
  await page.getByRole('radio', { name: 'Open' }).check();
  await eventually(outcome).toBe('open');
});

test('a policy number is kept with an acceptance, which moves to another version only when confirmed', async () => {
  const { number } = await issueAndOpen();
  const opened = (of: string) => workstation.call('archive.quote', { number: of, lang: 'en' });
  const accepted = page.getByRole('radio', { name: 'Accepted' });
  await accepted.check();
  await page.getByLabel('Policy number').fill('ПП-27/001');
  await page.keyboard.press('Tab');
  await eventually(async () => (await opened(number)).details.policy).toBe('ПП-27/001');

  const order = { request: INTERRUPTION, lang: 'en', premium: '200000.00', revises: number };
  const revision = (await workstation.call('issuing.issue', order)).number;
  await page.goto(`${workstation.address}#/quote/${revision}`);
  await page.getByText(`No. ${revision}`).waitFor();
  const outcomes = async () => (await opened(number)).versions.map(({ number, outcome }) => `${number} ${outcome}`);
  await accepted.click();
  await button(page, 'Cancel').click();
  await eventually(() => accepted.isChecked()).toBe(false);
  await accepted.click();
  await button(page, 'Accept this one').click();
  await eventually(outcomes).toEqual([`${number} open`, `${revision} accepted`]);
});

test('a revision shows what changed and what that did to the premium, and links both quotes', async () => {
  const { number } = await issueAndOpen();
  await startFromThis('Revise');
  await field(page, 'Sum insured').fill('60000000');
  await expectPremium(page, '240,000.00 RUB');
  await button(page, 'Issue…').click();
  await page.locator('.viewer canvas').first().waitFor();
  await button(page, 'Sign and issue').click();
  await button(page, 'Done').click();
  await page.getByRole('tab', { name: 'What changed' }).click();
  await expectText(page.getByRole('tabpanel'), 'The premium rose by 40,000.00 RUB');
  await expectText(page.getByRole('tabpanel'), 'Sum insured 50,000,000.00 RUB 60,000,000.00 RUB');
  await summary().getByRole('link', { name: number }).click();
  await expectText(summary(), 'Revised by');
});

test('a renewal starts the day after the term ends, and a duplicate is tied to nothing', async () => {
  const { number } = await issueAndOpen();
  const openDraft = async () => {
    await page.locator('output').waitFor();
    return workstation.call('drafts.read', { id: page.url().split('/').at(-1)! });
  };
  await startFromThis('Renew');
  expect(await openDraft()).toMatchObject({
    renews: number,
    options: [{ request: { start: '2028-01-01', end: '2028-12-31' } }],
  });
  await page.goBack();
  await startFromThis('Duplicate');
  const copy = await openDraft();
  expect([copy.revises, copy.renews, copy.options[0]!.request.insured]).toEqual([
    undefined,
    undefined,
    INTERRUPTION.insured,
  ]);
});

test('an untrusted approver’s answer is shown, and the quote still needs approval', async () => {
  const overrides = { term: { value: '0.9', reason: 'Seasonal' } };
  const { bytes } = await issueAndOpen({ ...INTERRUPTION, overrides }, '180000.00');
  const buffer = Buffer.from(await answered(bytes, testSigner('Sample Approver')));
  const [chooser] = await Promise.all([page.waitForEvent('filechooser'), button(page, 'Import the answer…').click()]);
  await chooser.setFiles({ name: 'answer.pdf', mimeType: 'application/pdf', buffer });
  await expectText(summary(), 'This answer does not count');
  await expectText(summary(), 'Sample Approver');
  await expectText(summary(), 'Needs approval');
});
