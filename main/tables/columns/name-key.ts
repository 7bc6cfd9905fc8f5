import { fold } from '../../../shared/wording/text.ts';

const CYRILLIC_TWINS = 'аевкмнорстух';
const LATIN_TWINS = 'aebkmhopctyx';
const TWIN = new RegExp(`[${CYRILLIC_TWINS}]`, 'g');

/** A name's words, whether they are set apart by spaces, punctuation or a capital letter. */
export function nameWords(name: string): string[] {
  return fold(name.replaceAll('№', ' ').replace(/(\p{Ll})(\p{Lu})/gu, '$1 $2')).match(/\p{L}+|\p{N}+/gu) ?? [];
}

/** The form in which column names and labels are compared: case, punctuation and look-alike letters make no difference. */
export function nameKey(name: string): string {
  return nameWords(name)
    .join('')
    .replace(TWIN, (letter) => LATIN_TWINS.charAt(CYRILLIC_TWINS.indexOf(letter)));
}
