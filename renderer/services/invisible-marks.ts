import { visible } from '../../shared/wording/invisible.ts';

/** Cleans a box before its own handlers read it, and keeps the caret's place. A passphrase stays as it is. */
export function dropInvisibleMarks({ target: box }: Event): void {
  if (!(box instanceof HTMLInputElement || box instanceof HTMLTextAreaElement)) return;
  const { value, type, selectionEnd } = box;
  if (type === 'password' || selectionEnd === null || visible(value) === value) return;
  const caret = visible(value.slice(0, selectionEnd)).length;
  box.value = visible(value);
  box.setSelectionRange(caret, caret);
}
