import { contextBridge, ipcRenderer, webUtils } from 'electron';
import type { Answer, Bridge, MenuCommand } from '../../../shared/api/bridge.ts';
import { CHANNELS } from './channels.ts';

const bridge: Bridge = {
  // As JSON both ways, so that a call means here exactly what it does in a browser.
  call: async (method, input) =>
    JSON.parse((await ipcRenderer.invoke(CHANNELS.call, method, JSON.stringify(input))) as string) as Answer,

  async offerFile(file) {
    // Only a file that the user picked or dropped has a path. The page cannot name one, and never sees it.
    const path = webUtils.getPathForFile(file);
    const source = path ? { path } : { bytes: new Uint8Array(await file.arrayBuffer()) };
    return ipcRenderer.invoke(CHANNELS.offerFile, { name: file.name, ...source });
  },

  readFile: (file) => ipcRenderer.invoke(CHANNELS.readFile, file),
  saveFile: (file) => ipcRenderer.invoke(CHANNELS.saveFile, file),
  showSaved: (file) => ipcRenderer.invoke(CHANNELS.showSaved, file),
  print: () => ipcRenderer.invoke(CHANNELS.print),

  onMenu(listener) {
    const hear = (_event: unknown, command: MenuCommand): void => listener(command);
    ipcRenderer.on(CHANNELS.menu, hear);
    return () => void ipcRenderer.off(CHANNELS.menu, hear);
  },
};

contextBridge.exposeInMainWorld('tarifnik', bridge);
