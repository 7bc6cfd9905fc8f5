import type { Lang, Text } from '../../shared/wording/text.ts';

// The browser's language serves until the settings are read, or if they cannot be.
let current = $state<Lang>(navigator.language.toLowerCase().startsWith('ru') ? 'ru' : 'en');

/** The language on screen. Whatever reads it is redrawn when it changes. */
export function lang(): Lang {
  return current;
}

export function t(text: Text): string {
  return text[current];
}

export function speak(next: Lang): void {
  current = next;
  document.documentElement.lang = next;
}
