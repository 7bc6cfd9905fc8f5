import { readFileSync } from 'node:fs';
import type { Page } from 'playwright-core';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { resourcePath } from '../../main/storage/places.ts';
import { readTariff } from '../../main/tariffs/read-tariff.ts';
import { temporaryFolder } from '../support/folders.ts';
import {
  button,
  eventually,
  expectPremium,
  expectSaved,
  expectText,
  field,
  INTERRUPTION,
  openDraft,
  showDraft,
} from '../support/quote-screen.ts';
import { bundledSource } from '../support/tariffs.ts';
import { openWorkstation, type Workstation } from '../support/workstation.ts';

const data = temporaryFolder();
let workstation: Workstation;
let page: Page;

async function start() {
  workstation = await openWorkstation({ data, setUp: true });
  page = workstation.page;
}

beforeAll(start);
afterAll(() => workstation?.close());

const savedName = async (id: string) =>
  (await workstation.call('drafts.read', { id })).options[0]?.request.insured?.name ?? '';

test('a draft is saved while typing goes on, and is there after the process is killed', async () => {
  const id = await openDraft(workstation, { ...INTERRUPTION, insured: {} });
  await field(page, 'Insured').focus();
  let typing = true;
  const typist = (async () => {
    while (typing) await page.keyboard.type('a', { delay: 30 });
  })();
  await eventually(async () => (await savedName(id)).length).toBeGreaterThan(5);
  const acknowledged = await savedName(id);
  typing = false;
  await typist;
  await workstation.kill();

  await start();
  await showDraft(workstation, id);
  expect(await field(page, 'Insured').inputValue()).toContain(acknowledged);
  await expectPremium(page, '200,000.00 RUB');
});

test('the last keystroke survives closing the window or leaving the screen at once', async () => {
  const id = await openDraft(workstation, INTERRUPTION);
  await field(page, 'Insured').fill('Перед закрытием');
  await page.goto('about:blank');
  await eventually(() => savedName(id)).toBe('Перед закрытием');

  await showDraft(workstation, id);
  await field(page, 'Insured').fill('Перед уходом');
  await page.getByRole('link', { name: 'Tariffs' }).click();
  await eventually(() => savedName(id)).toBe('Перед уходом');
});

test('a failed save is shown and tried again, and the typing outlives leaving the screen', async () => {
  const id = await openDraft(workstation, INTERRUPTION);
  await expectSaved(page);
  const failure = { code: 'disk-full', kind: 'unusable', text: { ru: 'Диск заполнен.', en: 'The disk is full.' } };
  await page.route('**/drafts.save', (route) => route.fulfill({ json: { ok: false, failure } }));
  await field(page, 'Insured').fill('Не потерять');
  await expectText(
    page.getByRole('alert'),
    'The draft is not saved. Keep this window open: it goes on trying. The disk is full.',
  );

  await page.getByRole('link', { name: 'Tariffs' }).click();
  await page.locator('output').waitFor({ state: 'detached' });
  await page.goBack();
  expect(await field(page, 'Insured').inputValue()).toBe('Не потерять');
  await page.unroute('**/drafts.save');
  await expectSaved(page);
  expect(await savedName(id)).toBe('Не потерять');
});

test('a price that could not be had is never shown as the old one', async () => {
  await openDraft(workstation, INTERRUPTION);
  await page.route('**/pricing.price', (route) => route.abort());
  await field(page, 'Sum insured').fill('1000000');
  await expectPremium(page, '—');
  await page.unroute('**/pricing.price');
  await button(page, 'Try again').click();
  await expectPremium(page, '4,000.00 RUB');
});

test('a draft whose edition has changed says so with both premiums, until that is acknowledged', async () => {
  const id = await openDraft(workstation, { ...INTERRUPTION, start: '2031-01-01', end: '2031-12-31' });
  await eventually(async () => (await workstation.call('drafts.read', { id })).priced?.premium).toBe('200000.00');
  await page.goto('about:blank');

  const edition = readFileSync(resourcePath('tariffs', 'business-interruption.yaml'), 'utf8')
    .replace(/^edition: .*$/m, "edition: '2031'\neffectiveFrom: 2031-01-01")
    .replace('fixed-costs: 0.21', 'fixed-costs: 0.31')
    .replace(/^examples:[^]*/m, '');
  await workstation.call('tariffBook.install', {
    file: await workstation.offerFile('2031.yaml', edition),
    confirmed: true,
  });

  const notice = page.getByRole('status').filter({ hasText: 'The tariff has changed' });
  for (const visit of ['first', 'second']) {
    await showDraft(workstation, id);
    await expectText(notice, 'priced by edition 2031. Premium: 200,000.00 RUB before, 250,000.00 RUB now.');
    await field(page, 'Insured').fill(`The ${visit} visit`);
    await expectSaved(page);
  }
  await button(page, 'Got it').click();
  await expectSaved(page);
  expect([await notice.count(), (await workstation.call('drafts.read', { id })).priced?.premium]).toEqual([
    0,
    '250000.00',
  ]);

  await field(page, 'Start date').fill('01.01.2030');
  await field(page, 'End date').fill('31.12.2030');
  await expectText(notice, 'priced by edition 2. Premium: 250,000.00 RUB before, 200,000.00 RUB now.');
});

test('a draft of the first edition carries over to the second in silence', async () => {
  const id = await openDraft(workstation, INTERRUPTION);
  const priced = async () => (await workstation.call('drafts.read', { id })).priced;
  await eventually(async () => (await priced())?.premium).toBeTruthy();
  await page.goto('about:blank');
  const draft = await workstation.call('drafts.read', { id });
  const { fingerprint } = readTariff(bundledSource('business-interruption')).ref;
  await workstation.call('drafts.save', { draft: { ...draft, priced: { ...draft.priced, fingerprint } } });
  expect((await priced()).fingerprint).toBe(fingerprint);

  await showDraft(workstation, id);
  await eventually(priced).toEqual(draft.priced);
  expect(await page.getByText('The tariff has changed').count()).toBe(0);
});

test('a deleted draft stays deleted', async () => {
  const id = await openDraft(workstation, INTERRUPTION);
  await field(page, 'Insured').fill('Ненужный');
  await button(page, 'More actions').click();
  await page.getByRole('menuitem', { name: 'Delete the draft' }).click();
  await button(page, 'Delete the draft').click();
  await page.locator('output').waitFor({ state: 'detached' });
  await page.goto('about:blank');
  await expect(workstation.call('drafts.read', { id })).rejects.toMatchObject({ failure: { code: 'unknown-draft' } });
});
