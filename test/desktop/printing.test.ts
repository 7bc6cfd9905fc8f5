import { execFileSync } from 'node:child_process';
import { mkdirSync, readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { testElectron } from '../../scripts/electron-binary.js';
import { canRunWith, findProgram } from '../support/programs.ts';
import { button, INTERRUPTION } from '../support/quote-screen.ts';
import { deskForTest, goTo, launchSetUp } from './harness/at-desk.ts';
import { canOpenDesk, type Desk } from './harness/desk.ts';
import { until } from './harness/until.ts';

/** A print server of the desk's own, on its socket, with one printer. The dialog opens only if there is one. */
async function addPrinter(desk: Desk) {
  const root = join(desk.temporary, 'cups');
  mkdirSync(root);
  const write = (name: string, ...lines: string[]) => writeFileSync(join(root, name), `${lines.join('\n')}\n`);
  write('cupsd.conf', `Listen ${desk.env.CUPS_SERVER}`, 'Browsing No');
  write(
    'cups-files.conf',
    ...['ServerRoot', 'StateDir', 'CacheDir', 'RequestRoot', 'TempDir'].map((name) => `${name} ${root}`),
    ...['AccessLog', 'ErrorLog', 'PageLog', 'Printcap'].map((name) => `${name} ${join(root, name)}`),
  );
  write('printers.conf', '<Printer Office>', 'DeviceURI file:///dev/null', 'State Idle', 'Accepting Yes', '</Printer>');
  desk.give(root);
  desk.start(['/usr/sbin/cupsd', '-f', '-c', join(root, 'cupsd.conf'), '-s', join(root, 'cups-files.conf')]);
  await until('the printer', async () => (await desk.run('lpstat', '-e')).includes('Office'));
}

// Electron 41 on Linux shows no print dialog for any page (electron/electron#50420).
const hasPrintDialog = Boolean(process.env.TARIFNIK_PACKED_APP) || !testElectron()?.version.startsWith('41.');

test.runIf(hasPrintDialog && canOpenDesk && canRunWith(findProgram('lpstat')))(
  'printing can be cancelled, and a sheet printed to a file fills as many pages as it has',
  async () => {
    const desk = await deskForTest();
    await addPrinter(desk);
    const app = await launchSetUp(desk);
    const { number } = await app.call('issuing.issue', { request: INTERRUPTION, lang: 'en', premium: '200000.00' });
    await goTo(app, `quote/${number}`);
    const pages = parseInt(await app.page.getByText(/^\d+ pages?$/).innerText());

    await app.click(button(app.page, 'Print'));
    await app.cancel();
    await app.page.locator('.printout').waitFor({ state: 'detached' });
    expect(await app.page.locator('.toast').count()).toBe(0);

    await app.click(button(app.page, 'Print'));
    const dialog = await app.dialog();
    const printed = await until('the printed file', async () => {
      // “Print to File” is the dialog's first row.
      if ((await desk.xdotool('getactivewindow')) === dialog)
        await desk.xdotool('mousemove', '--window', dialog, 90, 88, 'click', 1, 'sleep', 0.3, 'key', 'alt+p');
      const [name] = readdirSync(desk.documents);
      return name && execFileSync('pdfinfo', [join(desk.documents, name)], { encoding: 'utf8', stdio: 'pipe' });
    });
    expect(printed).toMatch(new RegExp(`Pages: +${pages}\n`));
  },
);
