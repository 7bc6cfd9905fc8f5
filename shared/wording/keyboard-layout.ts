// The keys of QWERTY and of ЙЦУКЕН on Windows, in the same order: first plain, then with Shift.
const LATIN = '`qwertyuiop[]asdfghjkl;\'zxcvbnm,./~QWERTYUIOP{}ASDFGHJKL:"ZXCVBNM<>?@#$^&|';
const RUSSIAN = 'ёйцукенгшщзхъфывапролджэячсмитьбю.ЁЙЦУКЕНГШЩЗХЪФЫВАПРОЛДЖЭЯЧСМИТЬБЮ,"№;:?/';

function retyping(from: string, to: string): (text: string) => string {
  const keys = new Map(from.split('').map((character, place) => [character, to.charAt(place)]));
  return (text) => text.replace(/\S/g, (character) => keys.get(character) ?? character);
}

/** What the same keys give in the Russian layout: `vky` is `млн`. Marks move too: `,` is `б`. */
export const inRussianLayout = retyping(LATIN, RUSSIAN);

/** What the same keys give in the Latin layout: `ещвфн` is `today`. Marks move too: `.` is `/`. */
export const inLatinLayout = retyping(RUSSIAN, LATIN);
