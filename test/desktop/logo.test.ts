import { copyFileSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { poppler } from '../support/poppler.ts';
import { button, INTERRUPTION } from '../support/quote-screen.ts';
import { deskForTest, launchSetUp, openDraftIn } from './harness/at-desk.ts';
import { canOpenDesk } from './harness/desk.ts';

test.runIf(canOpenDesk)('the packed app decodes a logo from inside its archive, and prints it upright', async () => {
  const desk = await deskForTest();
  const app = await launchSetUp(desk);
  const { page } = app;
  // 48 by 24 pixels, to be turned by a quarter.
  copyFileSync(join(import.meta.dirname, '..', 'fixtures', 'logos', 'exif-6.jpg'), join(app.data, 'logo'));
  await openDraftIn(app, INTERRUPTION);
  await app.click(button(page, 'Issue…'));
  await page.locator('.viewer canvas').first().waitFor();
  await app.click(button(page, 'Sign and issue'));
  await button(page, 'Done').waitFor();
  await app.click(button(page, 'Save PDF'));
  await app.saveAs();
  await page.getByText('Show in folder').waitFor();

  const sheet = readFileSync(join(desk.documents, readdirSync(desk.documents)[0]!));
  expect(poppler('pdfimages', ['-list', '-'], sheet)).toMatch(/ image +24 +48 +rgb /);
});
