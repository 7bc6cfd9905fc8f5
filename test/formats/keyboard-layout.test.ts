import { expect, test } from 'vitest';
import { inLatinLayout, inRussianLayout } from '../../shared/wording/keyboard-layout.ts';

test.each([
  ['Ctdthyfz pdtplf', 'Северная звезда'],
  [
    "c]tim ;t to` 'nb[ vzurb[ ahfywepcrb[ ,ekjr? lf dsgtq xf./",
    'съешь же ещё этих мягких французских булок, да выпей чаю.',
  ],
  ['JJJ @{KT<@ #7', 'ООО "ХЛЕБ" №7'],
])('the keys of %s give %s', (latin, russian) => {
  expect(inRussianLayout(latin)).toBe(russian);
  expect(inLatinLayout(russian)).toBe(latin);
});
