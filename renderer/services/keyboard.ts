const OVERLAY = '[role=dialog], [role=menu]';

export function overlayIsOpen(): boolean {
  return document.querySelector(OVERLAY) !== null;
}

/** A key with no modifier, pressed while nothing is being typed: free to serve as a shortcut. */
export function isBareKey(event: KeyboardEvent): boolean {
  const typing = event.target instanceof Element && event.target.matches('input, textarea, select');
  return !typing && !overlayIsOpen() && !event.ctrlKey && !event.altKey && !event.metaKey && !event.repeat;
}

/** By the key's place, not its letter, so that they work in the Russian layout too. */
export function chordOf({ ctrlKey, metaKey, altKey, shiftKey, code, key }: KeyboardEvent): string {
  const name = /^[a-z]$/i.test(key) ? key.toUpperCase() : code.startsWith('Key') ? code.slice(3) : key;
  return `${ctrlKey || metaKey ? 'Ctrl+' : ''}${altKey ? 'Alt+' : ''}${shiftKey ? 'Shift+' : ''}${name}`;
}
