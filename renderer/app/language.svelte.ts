import type { Lang, Text } from '../../shared/text.ts';

export const SYSTEM_LANG: Lang = navigator.language.toLowerCase().startsWith('ru') ? 'ru' : 'en';

let current = $state<Lang>(SYSTEM_LANG);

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
