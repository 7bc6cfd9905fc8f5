import type { MenuCommand } from '../../shared/api/bridge.ts';
import { call } from './api.ts';
import { clientView } from './client-view.svelte.ts';
import { saveFile } from './files.ts';
import { overlayIsOpen } from './keyboard.ts';
import { go } from './router.svelte.ts';

const claims = new Map<MenuCommand, () => void>();

/** Lets the open screen answer a menu command, such as `undo`. Returns the function that gives it back. */
export function onCommand(command: MenuCommand, listener: () => void): () => void {
  claims.set(command, listener);
  return () => {
    if (claims.get(command) === listener) claims.delete(command);
  };
}

export async function saveDiagnostics(): Promise<void> {
  await saveFile(await call('app.diagnostics'));
}

/** Answers the desktop's native menu. While a dialog is open, only its fields' undo and redo work. The client's view ignores it. */
export function runCommand(command: MenuCommand): unknown {
  const claim = claims.get(command);
  if (command === 'save-work') return claim?.();
  if (command === 'client-view') return clientView.toggle();
  if (clientView.isOn) return undefined;
  if (claim && !overlayIsOpen()) return claim();
  if (command === 'undo' || command === 'redo') return document.execCommand(command);
  if (overlayIsOpen()) return undefined;
  switch (command) {
    case 'new-quote':
      return go({ name: 'products' });
    case 'open-sheet':
      return go({ name: 'verify' });
    case 'backup':
      return go({ name: 'settings', section: 'care' });
    case 'save-diagnostics':
      return saveDiagnostics();
    default:
      return go({ name: command });
  }
}
