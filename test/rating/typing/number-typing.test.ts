import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import {
  meaningsOf,
  retype,
  startTyping,
  valueOfTyping,
  type Typing,
} from '../../../renderer/kit/inputs/number-typing.ts';
import { LANGS, type Lang } from '../../../shared/wording/text.ts';

const AMOUNT = { ambiguousMarks: ',.' } as const;

function insert(before: Typing, inserted: string, lang: Lang) {
  const text = before.text.slice(0, before.caret) + inserted + before.text.slice(before.caret);
  return retype(before, { text, caret: before.caret + inserted.length, inserted, inputType: 'insertText' }, lang, true);
}

function erase(before: Typing, direction: 'Backward' | 'Forward', lang: Lang) {
  const caret = direction === 'Backward' ? before.caret - 1 : before.caret;
  const text = before.text.slice(0, caret) + before.text.slice(caret + 1);
  return retype(before, { text, caret, inserted: '', inputType: `deleteContent${direction}` }, lang, true);
}

const typed = (keys: string, lang: Lang) =>
  [...keys].reduce((typing, key) => insert(typing, key, lang), startTyping('', lang));

const seen = ({ text, caret }: Typing) => `${text.slice(0, caret)}|${text.slice(caret)}`.replaceAll('\u00a0', ' ');

test('an amount groups as it is typed, the way each language does', () => {
  expect(seen(typed('1500000', 'ru'))).toBe('1 500 000|');
  expect(seen(typed('1500000.5', 'en'))).toBe('1,500,000.5|');
});

test.each([
  ['1 500 000,50', '1500000.5'],
  ['1,500,000.50', '1500000.5'],
  ['1.500.000,50', '1500000.5'],
  ['1500000,50', '1500000.5'],
  ['1,5 млн', '1500000'],
  ['1500 тыс', '1500000'],
  ['2.5m', '2500000'],
  ['1500', '1500'],
  ['1500,', '1500'],
])('%s is %s whether typed or pasted, in either language', (keys, value) => {
  for (const lang of LANGS) {
    expect(valueOfTyping(typed(keys, lang), AMOUNT)).toBe(value);
    expect(valueOfTyping(insert(startTyping('', lang), keys, lang), AMOUNT)).toBe(value);
  }
});

test.each(['1,500', '1.500'])('%s asks whether it is thousands, and is no number until it is answered', (keys) => {
  for (const lang of LANGS) {
    const value = valueOfTyping(typed(keys, lang), AMOUNT);
    expect(value).toBe('1,500');
    expect(meaningsOf(value, AMOUNT)).toEqual(['1500', '1.5']);
  }
});

test('an answer with three decimals is not ambiguous all over again', () => {
  expect(meaningsOf('1,505', AMOUNT)).toEqual(['1505', '1.5050']);
});

test('a coefficient of 1,500 is one and a half', () => {
  expect(valueOfTyping(typed('1,500', 'en'), {})).toBe('1.5');
});

test('the caret stays by its digit when groups shift', () => {
  expect(seen(insert({ ...startTyping('123456', 'ru'), caret: 1 }, '9', 'ru'))).toBe('1 9|23 456');
  expect(seen(insert({ ...startTyping('123456', 'en'), caret: 1 }, '9', 'en'))).toBe('1,9|23,456');
});

test('erasing a group mark erases the digit beyond it', () => {
  expect(seen(erase({ ...startTyping('12345', 'en'), caret: 3 }, 'Backward', 'en'))).toBe('1|,345');
  expect(seen(erase({ ...startTyping('12345', 'ru'), caret: 2 }, 'Forward', 'ru'))).toBe('1 2|45');
});

test('the first digit of a round amount can be replaced', () => {
  const erased = erase({ ...startTyping('1000000', 'ru'), caret: 1 }, 'Backward', 'ru');
  expect(valueOfTyping(erased, AMOUNT)).toBe('0');
  expect(valueOfTyping(insert(erased, '7', 'ru'), AMOUNT)).toBe('7000000');
});

test('typing and erasing digits anywhere gives the digits that a plain field would hold', async () => {
  const edit = fc.tuple(fc.nat(), fc.constantFrom(...'123456789', 'erase'));
  await fc.assert(
    fc.property(fc.constantFrom(...LANGS), fc.array(edit, { maxLength: 18 }), (lang, edits) => {
      let digits = '';
      let typing = startTyping('', lang);
      for (const [spot, key] of edits) {
        const caret = spot % (typing.text.length + 1);
        const place = typing.text.slice(0, caret).replace(/\D/g, '').length;
        if (key === 'erase' && caret === 0) continue;
        typing = { ...typing, caret };
        typing = key === 'erase' ? erase(typing, 'Backward', lang) : insert(typing, key, lang);
        digits =
          digits.slice(0, key === 'erase' ? place - 1 : place) + (key === 'erase' ? '' : key) + digits.slice(place);
        expect(valueOfTyping(typing, AMOUNT)).toBe(digits);
        expect(typing.text).toBe(startTyping(digits, lang).text);
      }
    }),
    { seed: 20270101, numRuns: 300 },
  );
});
