import { readFileSync } from 'node:fs';
import { chromium, type Page } from 'playwright-core';
import { build } from '../../scripts/build.js';
import { startHost, type HostOptions } from './browser-host.ts';
import { PASSPHRASE } from './cli.ts';
import { installTestKey } from './keys.ts';
import { findProgram } from './programs.ts';

export const INSURER = 'АО «Страховщик-Пример»';
export const UNDERWRITER = 'Андеррайтер Образцов';

interface Options extends HostOptions {
  theme?: 'light' | 'dark';
  viewport?: { width: number; height: number };
  deviceScaleFactor?: number;
  /** Starts past first-run set-up, with a key under `PASSPHRASE` that is still locked. */
  setUp?: boolean;
}

export function launchChromium() {
  const executablePath = process.env.TARIFNIK_CHROMIUM ?? findProgram('chromium', 'chromium-browser', 'google-chrome');
  if (!executablePath) throw new Error('Chromium is not on the PATH. Install it, or name it in TARIFNIK_CHROMIUM.');
  return chromium.launch({
    executablePath,
    args: ['--disable-gpu', '--disable-quic', '--disable-background-networking', '--disable-component-update'],
  });
}

/** Gathers what must never happen in a page: an uncaught error, a breach of its policy, a request to elsewhere. */
export function watchForFaults(page: Page, address: string) {
  const faults: string[] = [];
  const { origin } = new URL(address);
  page.on('pageerror', (error) => faults.push(error.stack ?? error.message));
  page.on('console', (message) => /Content Security Policy/i.test(message.text()) && faults.push(message.text()));
  page.context().on('request', (request) => {
    const url = new URL(request.url());
    if (url.protocol !== 'data:' && url.origin !== origin) faults.push(`A request left the host: ${url}`);
  });
  return faults;
}

/** The real browser host and a Chromium page on it. `close` and `kill` throw if the page met a fault. */
export async function openWorkstation(options: Options) {
  const { data, lang = 'en', theme = 'light', viewport = { width: 1366, height: 768 }, deviceScaleFactor } = options;
  await build(['renderer']);
  const host = await startHost(options);
  const browser = await launchChromium().catch((error) => host.stop().then(() => Promise.reject(error)));
  try {
    if (options.setUp && !(await host.call('settings.read')).insurer.name) {
      await host.call('settings.change', { insurer: { name: INSURER, details: '' }, underwriter: UNDERWRITER });
      await installTestKey(data, UNDERWRITER);
    }
    const locale = lang === 'ru' ? 'ru-RU' : 'en-GB';
    const context = await browser.newContext({ viewport, deviceScaleFactor, locale, colorScheme: theme });
    const page = await context.newPage();
    page.setDefaultTimeout(60_000);
    const faults = watchForFaults(page, host.address);
    await page.goto(host.address);

    const end = async (...steps: (() => Promise<unknown>)[]) => {
      for (const step of steps) await step();
      if (faults.length > 0) throw new Error(`The page met faults:\n${faults.splice(0).join('\n')}`);
    };
    return {
      ...host,
      page,
      passphrase: PASSPHRASE,
      /** Does something that saves a file, and gives that file. */
      async saved(action: () => Promise<unknown>) {
        const [download] = await Promise.all([page.waitForEvent('download'), action()]);
        return { name: download.suggestedFilename(), bytes: readFileSync(await download.path()) };
      },
      close: () => end(() => browser.close(), host.stop),
      /** As a power cut: the host dies first, so nothing is saved on the way out. */
      kill: () =>
        end(
          () => host.stop('SIGKILL'),
          () => browser.close(),
        ),
    };
  } catch (error) {
    await Promise.all([browser.close(), host.stop()]);
    throw error;
  }
}

export type Workstation = Awaited<ReturnType<typeof openWorkstation>>;
