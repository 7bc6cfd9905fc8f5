import { mkdirSync, mkdtempSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished } from 'vitest';
import { ROOT } from '../../../scripts/checkout.js';
import type { QuoteRequest } from '../../../shared/rating/request.ts';
import { PASSPHRASE } from '../../support/cli.ts';
import { installTestKey } from '../../support/keys.ts';
import { INSURER, UNDERWRITER } from '../../support/workstation.ts';
import { launchApp, type AppWindow, type Launch } from './app-window.ts';
import { openDesk, type Desk } from './desk.ts';

const FAILURES = join(ROOT, 'release', 'failed-tests');

/** A desk for the length of one test. If the test fails, the screen is photographed into `release/failed-tests`. */
export async function deskForTest(screen?: Parameters<typeof openDesk>[0]) {
  const desk = await openDesk(screen);
  onTestFinished(async ({ task }) => {
    try {
      if (task.result?.state !== 'fail') return;
      mkdirSync(FAILURES, { recursive: true });
      await desk.photograph(join(FAILURES, `${task.name.slice(0, 60).replace(/\W+/g, '-')}.png`));
    } finally {
      desk.close();
    }
  });
  return desk;
}

/** Launches the app, and fails the test if its page meets an uncaught error. */
export async function launchForTest(desk: Desk, launch?: Launch) {
  const app = await launchApp(desk, launch);
  onTestFinished(() => expect(app.faults).toEqual([]));
  return app;
}

/** The app past its first run, with its key unlocked. */
export async function launchSetUp(desk: Desk, launch?: Launch) {
  const data = mkdtempSync(join(desk.home, 'данные '));
  await installTestKey(data, UNDERWRITER);
  const app = await launchForTest(desk, { ...launch, data });
  await app.call('settings.change', { insurer: { name: INSURER, details: '' }, underwriter: UNDERWRITER });
  await app.call('signing.unlock', { passphrase: PASSPHRASE });
  await app.page.reload();
  await app.page.locator('main .row-link, main button').first().waitFor();
  return app;
}

export const goTo = ({ page }: Pick<AppWindow, 'page'>, route: string) =>
  page.evaluate((hash) => void (location.hash = hash), `#/${route}`);

export async function openDraftIn(app: AppWindow, request: QuoteRequest) {
  const { id } = await app.call('drafts.create', { request });
  await goTo(app, `draft/${id}`);
  await app.page.locator('output').waitFor();
  return id;
}
