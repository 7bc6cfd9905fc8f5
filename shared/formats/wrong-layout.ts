import { inLatinLayout, inRussianLayout } from '../wording/keyboard-layout.ts';

/** Between digits, `б` and `ю` are the Latin comma and point keys, and `?` is the Russian comma's. */
export function withMarksMeant(typed: string): string {
  return typed.replace(/(?<=\d)[бю?](?=\d)/gi, (key) => (key.toLowerCase() === 'ю' ? '.' : ','));
}

/** The text as it stands, then as its keys would give it in each layout. */
export function inEachLayout(typed: string): string[] {
  return [...new Set([typed, inRussianLayout(typed), inLatinLayout(typed)])];
}
