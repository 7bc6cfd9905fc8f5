import { pendingKeyNeed } from '../signing/with-key.svelte.ts';

/** The second half of a double click was meant for the button that stood here before. */
export const isEcho = ({ detail }: MouseEvent): boolean => detail > 1;

export function ignoreHeldKey(event: KeyboardEvent): void {
  if (event.repeat && event.key === 'Enter') event.preventDefault();
}

/** Closed while it signs, the window would never say whether the document was issued. */
export function holdWindow(event: BeforeUnloadEvent, isSigning: boolean): void {
  if (isSigning && !pendingKeyNeed()) event.preventDefault();
}
