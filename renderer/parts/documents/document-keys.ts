import { chordOf, overlayIsOpen } from '../../services/keyboard.ts';

/** Answers the shortcuts of an archived document's screen, such as `Ctrl+S`. */
export function documentKeys(actions: Record<string, () => unknown>): (event: KeyboardEvent) => void {
  return (event) => {
    const chord = chordOf(event);
    if (!Object.hasOwn(actions, chord) || overlayIsOpen()) return;
    event.preventDefault();
    if (!event.repeat) void actions[chord]?.();
  };
}
