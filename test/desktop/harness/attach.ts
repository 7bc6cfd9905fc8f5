import type { ChildProcess } from 'node:child_process';
import { chromium } from 'playwright-core';
import type { Input, MethodName, Output } from '../../../shared/api/methods.ts';
import { UserError } from '../../../shared/wording/user-error.ts';
import { PATIENCE_MS, until } from './until.ts';

/** The fuses leave no way into the main process. This opens one into the page. */
export const DEBUGGING = '--remote-debugging-port=0';

/** Of an app that was started with `DEBUGGING` and with its errors piped. */
export function debuggingAddress(app: ChildProcess) {
  let said = '';
  return new Promise<string>((resolve, reject) => {
    app.stderr!.setEncoding('utf8').on('data', (words) => {
      const found = /DevTools listening on (\S+)\s/.exec((said += words));
      if (found) resolve(found[1]!);
    });
    app.on('error', reject).on('exit', () => reject(new Error(`The app ended as it started:\n${said}`)));
  });
}

export async function attachTo(address: string) {
  // A connection made while the page is first loading may never be answered.
  const connect = () => chromium.connectOverCDP(address, { noDefaults: true, timeout: PATIENCE_MS / 4 });
  const browser = await until('a connection to the app', connect);
  const page = await until('the page', () => browser.contexts()[0]!.pages()[0]);
  page.setDefaultTimeout(PATIENCE_MS);
  // Playwright would answer these itself, and they are the app's to answer.
  page.on('dialog', () => undefined);
  await page.locator('main :is(h1, [role=alert]), .workstation [role=alert]').first().waitFor();

  const bridgeCall = (...call: [string, unknown]) => page.evaluate((sent) => window.tarifnik.call(...sent), call);

  return {
    page,
    browser,
    /** The id of the process that draws the page. */
    async pagePid() {
      const { processInfo } = await (await browser.newBrowserCDPSession()).send('SystemInfo.getProcessInfo');
      return processInfo.find(({ type }) => type === 'renderer')!.id;
    },
    bridgeCall,
    /** Throws the `UserError` of a call that fails. */
    async call<Name extends MethodName>(method: Name, input?: Input<Name>): Promise<Output<Name>> {
      const answer = await bridgeCall(method, input ?? {});
      if (!answer.ok) throw UserError.from(answer.failure);
      return answer.value;
    },
  };
}
