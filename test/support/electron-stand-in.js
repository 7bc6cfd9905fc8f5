// Stands in for the `electron` module for what test/desktop cannot bring about, such as Windows logging off or a printer.
// It records what the desktop host asks for and joins the preload to the main process. It shows that our side is wired
// rightly, and nothing about Electron itself.
import { EventEmitter } from 'node:events';

/** What a test reads and sets. */
export const standIn = {
  paths: {},
  switches: {},
  handlers: new Map(),
  windows: [],
  pathsOfFiles: new WeakMap(),
  languages: ['en-GB'],
  workAreas: [{ x: 0, y: 0, width: 1366, height: 728 }],
  printers: [],
  printOutcome: [true, ''],
  saveAs: '',
  button: 0,
  messages: [],
};

const session = Object.assign(new EventEmitter(), {
  setSpellCheckerLanguages: (languages) => (standIn.dictionaries = languages),
  setSpellCheckerEnabled: () => undefined,
  setPermissionRequestHandler: (handler) => (standIn.requestPermission = handler),
  setPermissionCheckHandler: (handler) => (standIn.checkPermission = handler),
  setDevicePermissionHandler: () => undefined,
  webRequest: { onBeforeRequest: (filter) => (standIn.filterRequest = filter) },
});

/** Emits an event that can be cancelled, and says whether it was. */
export function isPrevented(emitter, name, details = {}) {
  let prevented = false;
  emitter.emit(name, { ...details, preventDefault: () => (prevented = true) });
  return prevented;
}

let isReady = false;
const beforeReady =
  (action) =>
  (...values) => {
    if (isReady) throw new Error('Electron takes this only before it is ready');
    action(...values);
  };

export const app = Object.assign(new EventEmitter(), {
  isPackaged: true,
  commandLine: {
    appendSwitch: beforeReady((name, value) => (standIn.switches[name] = value)),
    hasSwitch: (name) => name in standIn.switches,
  },
  enableSandbox: beforeReady(() => (standIn.sandboxed = true)),
  setPath: beforeReady((name, path) => (standIn.paths[name] = path)),
  getPath: (name) => standIn.paths[name] ?? standIn.paths.userData,
  getVersion: () => '0.0.0',
  getPreferredSystemLanguages: () => standIn.languages,
  requestSingleInstanceLock: () => true,
  setAppUserModelId: () => undefined,
  async whenReady() {
    isReady = true;
    app.emit('session-created', session);
  },
  quit: () => void (isPrevented(app, 'will-quit') || app.exit(0)),
  exit: (status) => app.emit('exited', status),
});

export class BrowserWindow extends EventEmitter {
  constructor(options) {
    super();
    this.options = options;
    this.bounds = { x: 40, y: 30, width: 1000, height: 600 };
    this.webContents = Object.assign(new EventEmitter(), {
      setWindowOpenHandler: (handler) => (standIn.openWindow = handler),
      getPrintersAsync: async () => standIn.printers,
      print: (_options, answer) => answer(...standIn.printOutcome),
      send: (channel, ...values) => ipcRenderer.emit(channel, {}, ...values),
    });
    standIn.windows.push(this);
    app.emit('web-contents-created', {}, this.webContents);
  }
  async loadURL(url) {
    this.url = url;
    app.emit('page-loaded');
  }
  getNormalBounds = () => this.bounds;
  isMaximized = () => false;
  maximize = () => undefined;
  show = () => (this.shown = true);
}

export const protocol = {
  registerSchemesAsPrivileged: beforeReady(() => undefined),
  handle: (_scheme, handler) => (standIn.serve = handler),
};
export const Menu = { buildFromTemplate: (items) => items, setApplicationMenu: (items) => (standIn.menu = items) };
export const nativeTheme = {};
export const shell = {};
export const screen = { getAllDisplays: () => standIn.workAreas.map((workArea) => ({ workArea })) };
export const dialog = {
  showSaveDialog: async () => ({ canceled: !standIn.saveAs, filePath: standIn.saveAs }),
  showMessageBoxSync(_window, { message }) {
    standIn.messages.push(message);
    return standIn.button;
  },
  showErrorBox: (_title, message) => standIn.messages.push(message),
};

export const ipcMain = { handle: (channel, handler) => standIn.handlers.set(channel, handler) };
export const ipcRenderer = Object.assign(new EventEmitter(), {
  async invoke(channel, ...values) {
    const [{ webContents, url }] = standIn.windows;
    const event = { sender: webContents, senderFrame: { url, parent: null } };
    return structuredClone(await standIn.handlers.get(channel)(event, ...structuredClone(values)));
  },
});
export const contextBridge = { exposeInMainWorld: (name, value) => (standIn[name] = value) };
export const webUtils = { getPathForFile: (file) => standIn.pathsOfFiles.get(file) ?? '' };
