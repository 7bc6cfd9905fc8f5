import { expect, test } from 'vitest';
import { workstationForFile } from '../support/file-workstation.ts';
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
  unlock,
} from '../support/quote-screen.ts';

const workstation = await workstationForFile();
const { page } = workstation;

const dialog = () => page.getByRole('dialog').first();
const named = (name: string) => ({ ...INTERRUPTION, insured: { name } });
const quotesOf = async (text: string) => (await workstation.call('archive.search', { filter: { text } })).rows;
const unlockKey = () => workstation.call('signing.unlock', { passphrase: workstation.passphrase });

async function issueDirectly(request: typeof INTERRUPTION) {
  await unlockKey();
  return (await workstation.call('issuing.issue', { request, lang: 'en', premium: '200000.00' })).number;
}

test('the sheet is previewed as a draft, a cancelled signing loses nothing, and a double press issues once', async () => {
  await workstation.call('signing.lock');
  const id = await openDraft(workstation, named('Двойное нажатие'));
  await field(page, 'Valid until').fill('31.12.2199');
  await button(page, 'Issue…').dblclick();
  const preview = await workstation.saved(() => button(page, 'Save PDF').click());
  expect(preview.name).toMatch(/draft/i);
  expect(preview.bytes.includes('/ByteRange')).toBe(false);
  await button(page, 'Sign and issue').click();
  await field(page, 'Key passphrase').press('Escape');
  await field(page, 'Key passphrase').waitFor({ state: 'detached' });
  expect([await quotesOf('Двойное'), (await workstation.call('drafts.read', { id })).id]).toEqual([[], id]);

  await unlockKey();
  await button(page, 'Sign and issue').dblclick();
  const number = await issuedNumber(page);
  expect(await quotesOf('Двойное')).toMatchObject([{ number, premium: '200000.00', validUntil: '2199-12-31' }]);

  await page.evaluate(() => void (window.print = () => void (document.title = 'printed')));
  await button(page, 'Print').click();
  await eventually(() => page.title()).toBe('printed');
  const { bytes } = await workstation.saved(() => button(page, 'Save PDF').click());
  expect(bytes.equals(await workstation.readFile(await workstation.call('archive.sheet', { number })))).toBe(true);
  await button(page, 'Done').click();
  await page.waitForURL(`**/quote/${number}`);
  await expect(workstation.call('drafts.read', { id })).rejects.toMatchObject({ failure: { code: 'unknown-draft' } });
});

test('issuing one option keeps the draft with all its options, and marks the one issued', async () => {
  await workstation.call('signing.lock');
  const id = await openDraft(workstation, named('Два варианта'));
  await button(page, 'Add an option').click();
  await field(page, 'Lost rent').check();
  await button(page, 'Issue…').click();
  await page.getByRole('radio', { name: 'Русский' }).check();
  await button(page, 'Sign and issue').click();
  await unlock(page);
  const number = await issuedNumber(page);
  await button(page, 'Done').click();
  const { quote } = await workstation.call('archive.quote', { number, lang: 'en' });
  expect([quote.lang, quote.result.premium]).toEqual(['ru', '290000.00']);

  await showDraft(workstation, id);
  await expectText(
    page.getByRole('radiogroup', { name: 'Options' }),
    'Option 1 200,000.00 RUB Option 2 · issued 290,000.00 RUB',
  );
  await button(page, 'Issue…').click();
  await expectText(dialog(), `This option has been issued as no. ${number}`);
});

test('a validity date in the past is refused, with the way back to its field', async () => {
  await unlockKey();
  await openDraft(workstation, { ...named('Просроченный'), validUntil: '2001-01-01' });
  await button(page, 'Issue…').click();
  await button(page, 'Sign and issue').click();
  await button(page, 'Go to the field').click();
  await eventually(() => focusedPath(page)).toBe('validUntil');
  expect(await quotesOf('Просроченный')).toEqual([]);
});

test('known clients are suggested by name or INN, and their names stay text', async () => {
  const name = 'Ёлка <img src=x onerror=alert(1)>';
  await issueDirectly({ ...INTERRUPTION, insured: { name, inn: '7701234560' } });
  await openDraft(workstation, { product: 'property' });
  await field(page, 'Insured').pressSequentially('елк');
  await page.getByRole('option', { name }).waitFor();
  for (const key of ['ArrowDown', 'Enter']) await page.keyboard.press(key);
  expect([await field(page, 'Insured').inputValue(), await field(page, 'INN').inputValue()]).toEqual([
    name,
    '7701234560',
  ]);

  await openDraft(workstation, { product: 'property' });
  await field(page, 'INN').pressSequentially('77012');
  await page.getByRole('option', { name }).click();
  expect(await field(page, 'Insured').inputValue()).toBe(name);
});

test('a revision shows what changed and what that did to the premium', async () => {
  const number = await issueDirectly(named('Пересмотр'));
  await showDraft(workstation, (await workstation.call('drafts.fromQuote', { number, mode: 'revise' })).id);
  await field(page, 'Risk coefficient K2').fill('1.5');
  await expectPremium(page, '300,000.00 RUB');
  await expectText(
    page.getByRole('form'),
    `Revises quote no. ${number}. Premium: 200,000.00 RUB before, 300,000.00 RUB now.`,
  );
  await button(page, 'What changed').click();
  await expectText(dialog(), 'Risk degree (differs) Average Above average');
  expect(await dialog().getByRole('row', { name: 'Sum insured' }).count()).toBe(0);
  await page.keyboard.press('Escape');

  await button(page, 'Issue…').click();
  await button(page, 'Sign and issue').click();
  const { quote } = await workstation.call('archive.quote', { number: await issuedNumber(page), lang: 'en' });
  expect(quote.revises).toBe(number);
});

test('a draft whose earlier quote is not on this PC is issued once the link is removed', async () => {
  const draft = await workstation.call('drafts.create', { request: named('Без связи') });
  await workstation.call('drafts.save', { draft: { ...draft, revises: '26-00000-11111-11111' } });
  await unlockKey();
  await showDraft(workstation, draft.id);
  await expectPremium(page, '200,000.00 RUB');
  await button(page, 'Issue…').click();
  await expectText(dialog(), 'The archive has no quote No. 26-00000-11111-11111, which this one revises.');
  await page.keyboard.press('Escape');
  await button(page, 'Remove the link').click();
  await button(page, 'Issue…').click();
  await button(page, 'Sign and issue').click();
  const { quote } = await workstation.call('archive.quote', { number: await issuedNumber(page), lang: 'en' });
  expect(quote.revises).toBeUndefined();
});

test('a quote goes from the product list to a signed sheet by keyboard alone', async () => {
  await workstation.call('signing.lock');
  const { keyboard } = page;
  const press = async (...keys: string[]) => {
    for (const key of keys) await keyboard.press(key);
  };
  const nextNeeded = async (path: string) => {
    await press('F8');
    await eventually(() => focusedPath(page)).toBe(path);
  };
  await page.goto('about:blank');
  await page.goto(workstation.address);
  await press((await button(page, 'Business interruption').getAttribute('aria-keyshortcuts'))!);
  await eventually(() => focusedPath(page)).toBe('insured.name');

  await keyboard.type('Без мыши\n\n010127\n');
  await press('Alt+ArrowDown');
  await page.locator('[data-bits-day]:focus').waitFor();
  await press('ArrowDown', 'Enter');
  await eventually(() => field(page, 'End date').inputValue()).toBe('8 Jan 2027');
  await eventually(() => focusedPath(page)).toBe('end');
  await press('Tab', 'ArrowRight', 'ArrowRight');
  await nextNeeded('inputs.sumInsured');
  await keyboard.type('50 млн\n');
  await press('Space', 'Tab', 'Space');
  await expectPremium(page, '140,000.00 RUB');

  await press('Alt+o', 'Alt+t');
  await page.locator('.dialog input:focus').waitFor();
  await keyboard.type('168000\n');
  await eventually(() => focusedPath(page)).toBe('inputs.riskCoefficient');
  await press('Enter');
  await keyboard.type('Один корпус');
  await press('Alt+PageUp');
  await expectPremium(page, '140,000.00 RUB');
  await press('Alt+PageDown');
  await expectPremium(page, '168,000.00 RUB');
  await press('F6', 'Enter');
  await expectText(dialog(), 'used in this price');
  await press('Escape');
  await dialog().waitFor({ state: 'detached' });

  await press('Control+Enter');
  await page.locator('button:focus[aria-disabled=false]').waitFor();
  await press('Enter');
  await page.locator('input[type=password]:focus').waitFor();
  await keyboard.type(`${workstation.passphrase}\n`);
  const { quote } = await workstation.call('archive.quote', { number: await issuedNumber(page), lang: 'en' });
  expect([quote.result.premium, quote.request.reasons]).toEqual(['168000.00', { riskCoefficient: 'Один корпус' }]);
});
