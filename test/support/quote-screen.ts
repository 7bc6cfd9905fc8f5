import type { Locator, Page } from 'playwright-core';
import { expect } from 'vitest';
import type { QuoteRequest } from '../../shared/rating/request.ts';
import type { FieldDefinition, TariffDefinition } from '../../shared/tariffs/definition.ts';
import { PASSPHRASE } from './cli.ts';
import type { Workstation } from './workstation.ts';

// Drives the quote screen in English, by what an underwriter sees.

export const eventually = <Value>(read: () => Value) => expect.poll(read, { timeout: 30_000 });

export const textOf = async (place: Locator) => (await place.innerText()).replace(/\s+/g, ' ').trim();

export const field = (page: Page, label: string) => page.getByLabel(label, { exact: true });
export const button = (scope: Page | Locator, name: string) => scope.getByRole('button', { name, exact: true });
export const pricePanel = (page: Page) => page.getByRole('complementary', { name: 'Price' });
export const focusedPath = (page: Page) =>
  page.evaluate(() => document.activeElement?.closest('[data-path]')?.getAttribute('data-path'));

export const expectPremium = (page: Page, premium: string) =>
  eventually(() => textOf(page.locator('output'))).toBe(premium);
export const expectText = (place: Locator, text: string) => eventually(() => textOf(place)).toContain(text);
export const expectSaved = (page: Page) => eventually(() => textOf(page.getByTestId('save-state'))).toBe('Saved');

/** 50,000,000 × (0.21 + 0.19)% for a year is 200,000. */
export const INTERRUPTION: QuoteRequest = {
  product: 'business-interruption',
  insured: { name: 'ООО «Пример»', inn: '7701234560' },
  start: '2027-01-01',
  end: '2027-12-31',
  inputs: { sumInsured: '50000000', risks: ['fixed-costs', 'lost-profit'] },
};

export async function showDraft({ page, address }: Workstation, id: string) {
  await page.goto('about:blank');
  await page.goto(`${address}#/draft/${id}`);
  await page.locator('output').waitFor();
}

export async function openDraft(workstation: Workstation, request: Partial<QuoteRequest>) {
  const { id } = await workstation.call('drafts.create', { request: request as QuoteRequest });
  await showDraft(workstation, id);
  return id;
}

export async function paste(page: Page, text: string) {
  await page.context().grantPermissions(['clipboard-read', 'clipboard-write']);
  await page.evaluate((copied) => navigator.clipboard.writeText(copied), text);
  await page.keyboard.press('Control+v');
}

async function enter(page: Page, label: string, input: FieldDefinition, value: unknown, inGrid = false) {
  if (input.type === 'flag') return field(page, label).check();
  if (input.type === 'number' && input.oneOf) return field(page, label).selectOption(String(value));
  if (input.type !== 'choice' && input.type !== 'choices') return field(page, label).fill(String(value));
  const labels = [value].flat().map((id) => input.options[String(id)]!.label.en);
  if (inGrid && input.type === 'choice') return field(page, label).selectOption(String(value));
  if (inGrid) await page.getByRole('combobox', { name: label, exact: true }).click();
  const role = inGrid ? 'dialog' : input.type === 'choice' ? 'radiogroup' : 'group';
  const options = page.getByRole(role, { name: label, exact: true });
  for (const option of labels) await options.getByLabel(option, { exact: true }).check();
  if (inGrid) await button(options, 'Done').click();
}

/** Types a request into an empty form, finding each field by its label in the tariff. */
export async function fillIn(page: Page, definition: TariffDefinition, request: QuoteRequest) {
  await field(page, 'Insured').fill(request.insured?.name ?? '');
  await field(page, 'INN').fill(request.insured?.inn ?? '');
  await field(page, 'Start date').fill(request.start);
  await field(page, 'End date').fill(request.end);
  for (const [id, input] of Object.entries(definition.inputs)) {
    const value = request.inputs[id];
    if (value === undefined || input.type === 'degree' || input.type === 'checklist') continue;
    if (input.type !== 'group' && input.type !== 'list') await enter(page, input.label.en, input, value);
    else {
      for (const [place, item] of [value].flat().entries()) {
        for (const [name, given] of Object.entries(item as object)) {
          const member = input.fields[name]!;
          const row = input.type === 'list' ? `${input.item.en} ${place + 1} · ` : '';
          await enter(page, row + member.label.en, member, given, input.type === 'list');
        }
      }
    }
  }
}

export async function unlock(page: Page) {
  await field(page, 'Key passphrase').fill(PASSPHRASE);
  await button(page, 'Unlock').click();
}

/** Waits for the dialog to say that the quote is issued, and gives its number. */
export async function issuedNumber(page: Page) {
  const title = await textOf(page.getByRole('heading', { name: /^Quote no\. .* is issued$/ }));
  return title.split(' ')[2]!;
}
