const OVERLAY = '[role=dialog], [role=menu]';

export function overlayIsOpen(): boolean {
  return document.querySelector(OVERLAY) !== null;
}

/** A key with no modifier, pressed while nothing is being typed: free to serve as a shortcut. */
export function isBareKey(event: KeyboardEvent): boolean {
  const typing = event.target instanceof Element && event.target.matches('input, textarea, select');
  return !typing && !overlayIsOpen() && !event.ctrlKey && !event.altKey && !event.metaKey && !event.repeat;
}
