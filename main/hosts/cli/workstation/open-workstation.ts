import { spawn } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Lang, Text } from '../../../../shared/wording/text.ts';
import { UserError } from '../../../../shared/wording/user-error.ts';
import { PACKAGE_ROOT } from '../../../storage/places.ts';
import { startBrowserHost } from '../../browser/browser-host.ts';
import { openInBrowser } from '../../browser/open-in-browser.ts';
import { BUNDLE_FOLDER, readBundle } from '../../bundle.ts';
import { Session } from '../../session.ts';
import type { ExitStatus } from '../command.ts';

interface Opening {
  dataFolder: string;
  lang: Lang;
  /** Use the browser host even where Electron runs. */
  browser: boolean;
  /** False: only print the browser host's address. */
  open: boolean;
}

const STOP_SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;

const WORDS = {
  running: {
    ru: 'Тарифник работает по адресу выше. Чтобы завершить работу, нажмите Ctrl+C.',
    en: 'Tarifnik is running at the address above. Press Ctrl+C to stop it.',
  },
  noBrowser: {
    ru: 'Не удалось открыть браузер. Откройте этот адрес сами.',
    en: 'No browser could be opened. Open that address yourself.',
  },
  noDesktop: {
    ru: 'Окно программы не открылось, поэтому Тарифник запускается в браузере.',
    en: 'The desktop window did not open, so Tarifnik is starting in the browser.',
  },
  notBuilt: {
    ru: 'Интерфейс программы не собран. Выполните npm run build.',
    en: 'The interface has not been built. Run npm run build.',
  },
} satisfies Record<string, Text>;

function hasDisplay(): boolean {
  return process.platform !== 'linux' || Boolean(process.env.DISPLAY || process.env.WAYLAND_DISPLAY);
}

/** Looks on the disk, because importing the `electron` package would try to download a missing binary. */
function electronBinary(): string | undefined {
  const folder = join(PACKAGE_ROOT, 'node_modules', 'electron');
  if (!existsSync(join(folder, 'path.txt'))) return undefined;
  const binary = join(folder, 'dist', readFileSync(join(folder, 'path.txt'), 'utf8'));
  return existsSync(binary) ? binary : undefined;
}

/** False if Electron could not run here, as where its sandbox is not allowed. */
function runDesktop(binary: string, { dataFolder, lang }: Opening): Promise<boolean> {
  const { ELECTRON_RUN_AS_NODE, ...env } = process.env;
  const desktop = spawn(binary, [PACKAGE_ROOT, `--data=${dataFolder}`, `--lang=${lang}`], { env, stdio: 'inherit' });
  for (const signal of STOP_SIGNALS) process.on(signal, () => desktop.kill());
  return new Promise((resolve) => {
    desktop.on('error', () => resolve(false)).on('exit', (status) => resolve(status === 0 || desktop.killed));
  });
}

async function runInBrowser({ dataFolder, lang, open }: Opening): Promise<void> {
  const session = new Session(dataFolder, lang);
  // The workstation outlives a stray fault, since the page may hold work that is not saved yet.
  process.on('uncaughtException', (error) => session.services.log.bug(error));
  const host = await startBrowserHost(session, readBundle());
  const stopped = new Promise((resolve) => STOP_SIGNALS.forEach((signal) => process.on(signal, resolve)));
  console.log(host.address);
  if (open) {
    console.error(WORDS.running[lang]);
    if (hasDisplay()) openInBrowser(host.address, () => console.error(WORDS.noBrowser[lang]));
  }
  await stopped;
  await host.close();
}

/** Runs the workstation until its window is closed or the process is told to stop. */
export async function openWorkstation(opening: Opening): Promise<ExitStatus> {
  if (!existsSync(BUNDLE_FOLDER)) throw new UserError('not-built', WORDS.notBuilt, { kind: 'unusable' });
  const binary = opening.open && !opening.browser && hasDisplay() ? electronBinary() : undefined;
  if (binary) {
    if (await runDesktop(binary, opening)) return 0;
    console.error(WORDS.noDesktop[opening.lang]);
  }
  await runInBrowser(opening);
  return 0;
}
