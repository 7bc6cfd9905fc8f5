import { test } from 'vitest';
import { workstationForFile } from '../support/file-workstation.ts';
import { formatFixture } from '../support/fixtures.ts';
import { button } from '../support/quote-screen.ts';

const { page, address } = await workstationForFile();

async function choose(opener: ReturnType<typeof button>, ...paths: string[]) {
  const [chooser] = await Promise.all([page.waitForEvent('filechooser'), opener.click()]);
  await chooser.setFiles(paths.map((path) => formatFixture(path)));
}

test('head office matches an offer to the sheets that came with it', async () => {
  await page.goto(address);
  await page.getByRole('link', { name: 'Verify' }).first().click();
  await choose(page.getByRole('button', { name: /Choose/ }), 'offer-1/offer.pdf');
  await page.getByText('The insurer can match the offer to its sheets').waitFor();

  const match = button(page, 'Match to its sheets…');
  await choose(match, 'base-rates-1/justification.pdf');
  await page.getByText('“justification.pdf”: The file').waitFor();
  await choose(match, 'signed-sheet-1/approved.pdf');
  await page.getByText('the offer was not made from it').waitFor();
  await choose(match, 'offer-1/sheet-1.pdf');
  await page.getByText('the very file, and the figures agree').waitFor();
  await choose(match, 'offer-1/sheet-2.pdf');
  await page.getByText('The offer matches its sheets').waitFor();
  await match.waitFor({ state: 'detached' });
});
