import { app, BrowserWindow, dialog, Menu, nativeTheme, screen } from 'electron';
import { join } from 'node:path';
import type { MenuCommand } from '../../../shared/api/bridge.ts';
import type { Settings } from '../../../shared/settings/api.ts';
import type { Lang } from '../../../shared/wording/text.ts';
import { PACKAGE_ROOT, resourcePath } from '../../storage/places.ts';
import type { Session } from '../session.ts';
import { CHANNELS } from './channels.ts';
import { answerPage } from './ipc.ts';
import { PAGE_ADDRESS } from './lockdown.ts';
import { applicationMenu, contextMenu } from './menu.ts';
import { recallPlacement, rememberPlacement } from './placement.ts';
import { prepareForSessionEnd } from './session-end.ts';
import { WORDS } from './words.ts';

type Word = keyof typeof WORDS;

/** The page's `--canvas`, so that the window does not flash while the page loads. */
const CANVAS = { light: '#f5f6f8', dark: '#121418' };

function createWindow(): BrowserWindow {
  const placementFile = join(app.getPath('userData'), 'window.json');
  const workAreas = screen.getAllDisplays().map(({ workArea }) => workArea);
  const { bounds, maximized } = recallPlacement(placementFile, workAreas);
  const window = new BrowserWindow({
    ...bounds,
    minWidth: 800,
    minHeight: 460,
    show: false,
    backgroundColor: nativeTheme.shouldUseDarkColors ? CANVAS.dark : CANVAS.light,
    icon: resourcePath('icons', 'icon.png'),
    webPreferences: {
      preload: join(PACKAGE_ROOT, 'dist', 'preload', 'preload.cjs'),
      contextIsolation: true,
      sandbox: true,
      nodeIntegration: false,
      spellcheck: false,
      devTools: !app.isPackaged,
    },
  });
  // Not on `ready-to-show`, which may never come (electron/electron#48859).
  if (maximized) window.maximize();
  window.show();
  const remember = (): void =>
    rememberPlacement(placementFile, { bounds: window.getNormalBounds(), maximized: window.isMaximized() });
  window.on('close', remember);
  window.on('query-session-end', remember);
  return window;
}

function appearance({ services }: Session): Pick<Settings, 'lang' | 'theme'> {
  try {
    return services.settings.read();
  } catch {
    // The page tells the user that the settings are damaged, so it must open.
    return { lang: null, theme: 'system' };
  }
}

/** Opens the workstation's one window, with menus that follow the settings. */
export function openWindow(session: Session, systemLang: Lang): BrowserWindow {
  const { dataFolder, log } = session.services;
  let lang = systemLang;
  const say = (word: Word): string => WORDS[word][lang];

  const choosesToClose = (message: Word, otherwise: Word): boolean =>
    dialog.showMessageBoxSync(window, {
      type: 'warning',
      title: say('name'),
      message: say(message),
      buttons: [say(otherwise), say('close')],
      cancelId: 0,
      noLink: true,
    }) === 1;

  const showAbout = (): void =>
    void dialog.showMessageBox(window, {
      title: say('about'),
      message: say('name'),
      detail: `${say('version')} ${app.getVersion()}\n${say('dataFolder')}: ${dataFolder}`,
    });

  const tellPage = (command: MenuCommand): void => webContents.send(CHANNELS.menu, command);

  const followSettings = (): void => {
    const settings = appearance(session);
    lang = settings.lang ?? systemLang;
    nativeTheme.themeSource = settings.theme;
    Menu.setApplicationMenu(Menu.buildFromTemplate(applicationMenu(lang, { tellPage, showAbout })));
  };

  // Before the window is shown, so that it has its own menu and theme from the start.
  followSettings();
  const window = createWindow();
  const { webContents } = window;

  webContents.on('context-menu', (_event, target) => {
    const items = contextMenu(lang, target);
    if (items.length > 0) Menu.buildFromTemplate(items).popup({ window });
  });
  // Unlike a browser, Electron asks nothing here: the window would just refuse to close.
  webContents.on('will-prevent-unload', (event) => {
    if (choosesToClose('unsaved', 'stay')) event.preventDefault();
  });
  webContents.on('render-process-gone', (_event, { reason }) => {
    if (reason === 'clean-exit') return;
    log.event(`page gone: ${reason}`);
    // Electron can crash if the page is reloaded from within this event.
    setImmediate(() => (choosesToClose('crashed', 'reopen') ? window.destroy() : webContents.reload()));
  });

  prepareForSessionEnd(window, session, () => tellPage('save-work'));
  answerPage(window, session, followSettings);
  window.loadURL(PAGE_ADDRESS).catch((error: unknown) => log.bug(error));
  return window;
}
