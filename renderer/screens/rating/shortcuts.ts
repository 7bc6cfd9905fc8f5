import { chordOf } from '../../services/keyboard.ts';
import type { QuoteEditor } from './editor.svelte.ts';

function switchPane({ focus }: QuoteEditor): void {
  const inForm = focus.form?.contains(document.activeElement);
  if (inForm) {
    lastField = document.activeElement as HTMLElement;
    document.querySelector<HTMLElement>('[data-price-panel] button')?.focus();
  } else if (lastField?.isConnected) lastField.focus();
  else void focus.moveTo('insured.name');
}

let lastField: HTMLElement | undefined;

const SHORTCUTS: Record<string, (editor: QuoteEditor) => unknown> = {
  'Ctrl+Z': (editor) => editor.travel('undo'),
  'Ctrl+Y': (editor) => editor.travel('redo'),
  'Ctrl+Shift+Z': (editor) => editor.travel('redo'),
  'Ctrl+S': ({ draft }) => draft.autosave.flush(),
  'Ctrl+Enter': (editor) => editor.openWhenPriced('issue'),
  'Ctrl+Shift+Enter': (editor) => editor.openWhenPriced('offer'),
  'Alt+P': ({ focus }) => focus.moveTo('payment'),
  'Alt+T': (editor) => editor.openWhenPriced('target'),
  'Alt+O': ({ draft }) => draft.addOption(),
  'Alt+C': (editor) => editor.draft.options.length > 1 && (editor.dialog = 'compare'),
  'Alt+PageUp': ({ draft }) => draft.showOption(draft.active - 1),
  'Alt+PageDown': ({ draft }) => draft.showOption(draft.active + 1),
  F6: switchPane,
  F8: async (editor) => {
    await editor.settled();
    const paths = editor.notices.obstacles.map(({ path }) => path);
    await editor.focus.moveToFirst(paths, document.activeElement);
  },
};

const ON_TRIAL = ['Ctrl+Z', 'Ctrl+Y', 'Ctrl+Shift+Z', 'F6', 'F8'];

export function answerShortcut(event: KeyboardEvent, editor: QuoteEditor): void {
  if (!editor.ready || event.defaultPrevented || event.isComposing || document.querySelector('.dialog')) return;
  const chord = chordOf(event);
  const target = event.target as Element;
  if (Object.hasOwn(SHORTCUTS, chord)) {
    event.preventDefault();
    if (!editor.trial || ON_TRIAL.includes(chord)) SHORTCUTS[chord]?.(editor);
  } else if (/^(Shift\+)?Enter$/.test(chord) && editor.focus.form?.contains(target)) {
    // In a reason, Shift+Enter starts a new line.
    if (!target.matches(event.shiftKey ? 'input, select' : 'input, select, textarea')) return;
    event.preventDefault();
    editor.focus.step(target, event.shiftKey ? -1 : 1);
  }
}
