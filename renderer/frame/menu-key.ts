const isAlt = ({ code }: KeyboardEvent): boolean => code === 'AltLeft' || code === 'AltRight';

/**
 * Alt alone moves the focus to the desktop's menu bar. Electron does so too after Shift+Alt, which switches the layout,
 * and after a shortcut that the page has taken; then whatever is typed next is lost.
 */
export function keepFocusAfterAltChords(): void {
  let altAlone = false;
  const press = (event: KeyboardEvent): void => void (altAlone = isAlt(event) && !event.shiftKey && !event.ctrlKey);
  const release = (event: KeyboardEvent): void => void (isAlt(event) && !altAlone && event.preventDefault());
  addEventListener('keydown', press, { capture: true });
  addEventListener('keyup', release, { capture: true });
}
