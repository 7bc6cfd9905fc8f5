import { app, dialog } from 'electron';
import { parseArgs } from 'node:util';
import { LANGS, type Lang } from '../../../shared/wording/text.ts';
import { Log } from '../../diagnostics/log.ts';
import { dataFolder } from '../../storage/places.ts';
import { makeFolder } from '../../storage/write-file.ts';
import { toFailure } from '../../workstation/failure.ts';
import { readBundle } from '../bundle.ts';
import { Session } from '../session.ts';
import { lockDown, serveBundle } from './lockdown.ts';
import { settlePortable } from './portable.ts';
import { profileFolder } from './profile.ts';
import { openWindow } from './window.ts';
import { WORDS } from './words.ts';

/** The same as `appId` in electron-builder.yml, so that Windows groups the window with its shortcut. */
const APP_ID = 'app.tarifnik.workstation';

function readArguments(args: string[]): { folder: string; lang: Lang } {
  // Not strict: Chromium's own switches come this way too.
  const options = { data: { type: 'string' }, lang: { type: 'string' } } as const;
  const { data, lang } = parseArgs({ args, options, strict: false }).values;
  const systemLang = app.getPreferredSystemLanguages()[0]?.startsWith('ru') ? 'ru' : 'en';
  return {
    folder: dataFolder(typeof data === 'string' ? data : undefined),
    lang: LANGS.find((known) => known === lang) ?? systemLang,
  };
}

async function run(folder: string, lang: Lang): Promise<void> {
  const profile = profileFolder(folder);
  makeFolder(profile);
  app.setPath('userData', profile);
  app.setPath('sessionData', profile);
  if (!app.requestSingleInstanceLock()) return app.quit();
  if (process.platform === 'win32') app.setAppUserModelId(APP_ID);
  lockDown();

  await app.whenReady();
  const session = new Session(folder, lang);
  serveBundle(readBundle());
  const window = openWindow(session, lang);

  app.on('second-instance', () => {
    if (window.isDestroyed()) return;
    if (window.isMinimized()) window.restore();
    window.show();
    window.focus();
  });
  app.once('will-quit', (event) => {
    event.preventDefault();
    void session.close().finally(() => app.exit(0));
  });
}

/** Everything up to the first `await` runs before Electron is ready, as its settings require. */
export async function startDesktop(args: string[]): Promise<void> {
  if (process.env.PORTABLE_EXECUTABLE_DIR) settlePortable(process.env.PORTABLE_EXECUTABLE_DIR);
  const { folder, lang } = readArguments(args);
  const log = new Log(folder);
  // Electron's own answer to a stray fault is a dialog with a stack trace.
  process.on('uncaughtException', (error) => log.bug(error));
  try {
    await run(folder, lang);
  } catch (error) {
    dialog.showErrorBox(WORDS.name[lang], toFailure(error, log).text[lang]);
    app.exit(1);
  }
}
