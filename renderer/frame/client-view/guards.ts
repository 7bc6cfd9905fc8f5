import { on } from 'svelte/events';
import { clientView } from '../../services/client-view.svelte.ts';

/** All that the screen out of sight, or a dialog on it, may be listening for on the window. */
const EVENTS = ['keydown', 'keyup', 'paste', 'copy', 'cut', 'dragover', 'drop', 'pointerdown', 'focusin'] as const;
const READING_KEYS = /^(Tab|Enter| |Arrow\w+|Page\w+|Home|End|F11)$/;
const ZOOM_KEYS = /^[-+=0]$/;

/** A browser's own keys would reload the page, or go back to another client's. */
function isHarmless(event: Event): boolean {
  if (!(event instanceof KeyboardEvent)) return !/^(drop|dragover|paste)$/.test(event.type);
  // With a letter, Alt opens the desktop's menu, whose commands are ignored meanwhile.
  if (event.altKey) return event.key === 'F4' || event.code.startsWith('Key');
  return (event.ctrlKey || event.metaKey ? ZOOM_KEYS : READING_KEYS).test(event.key);
}

function isSwitch(event: Event): event is KeyboardEvent {
  return event instanceof KeyboardEvent && event.type === 'keydown' && event.key === 'F9';
}

function intercept(event: Event): void {
  if (!isSwitch(event) && !clientView.isOn) return;
  event.stopImmediatePropagation();
  if (!isHarmless(event)) event.preventDefault();
  if (isSwitch(event) && !event.repeat) clientView.toggle();
}

/** F9 switches the view from anywhere, over a dialog too. While it is on, no other key or gesture reaches the desk. */
export function guardClientView(): () => void {
  const stops = EVENTS.map((type) => on(window, type, intercept, { capture: true }));
  return () => stops.forEach((stop) => stop());
}

/** Keeps the window's title, whatever the screen out of sight calls itself. Returns the function that lets it go. */
export function holdTitle(title: string): () => void {
  let own = document.title;
  document.title = title;
  const held = document.title;
  const watcher = new MutationObserver(() => {
    if (document.title === held) return;
    own = document.title;
    document.title = held;
  });
  watcher.observe(document.head, { subtree: true, childList: true, characterData: true });
  return () => {
    watcher.disconnect();
    document.title = own;
  };
}
