import { readNumber, type NumberHabits } from '../../../shared/formats/read-number.ts';
import { NO_BREAK_SPACE, showNumber } from '../../../shared/formats/show-number.ts';
import { withMarksMeant } from '../../../shared/formats/wrong-layout.ts';
import { PLAIN_DECIMAL } from '../../../shared/tariffs/range.ts';
import type { Lang } from '../../../shared/wording/text.ts';

/** The text in a number field while it is being typed. */
export interface Typing {
  text: string;
  caret: number;
  /** The commas were put there by the field, so they can only set off thousands. */
  ownCommas: boolean;
}

/** What the browser reports after an edit. */
export interface Keystroke {
  text: string;
  caret: number;
  inserted: string;
  inputType: string;
}

const LEADING_DIGITS = /^[ \u00a0\u202f]*\d(?:[\d \u00a0\u202f]*\d)?/;
const LONE_POINT = /(?<![\d.,])(\d{1,3})\.(\d{3})(?![\d.,])/g;
const isMark = (character: string): boolean => /[\s,]/.test(character);

/** A value's digits, if it was understood, and the code of a currency that the field could not judge. */
function partsOf(value: string): [plain: string, code: string] | undefined {
  const plain = value.replace(/ [A-Z]{3}$/, '');
  return PLAIN_DECIMAL.test(plain) ? [plain, value.slice(plain.length)] : undefined;
}

/** A stored value as the field shows it. Anything unreadable stays as it was typed. */
export function showValue(value: string, lang: Lang): string {
  const parts = partsOf(value);
  return parts ? showNumber(parts[0], lang) + parts[1] : value;
}

/** What a field made of words, a formula or a key of the wrong layout. Digits alone need no echo. */
export function understood(text: string, value: string, lang: Lang): string | undefined {
  return /[\p{L}=?]/u.test(text) && partsOf(value) ? showValue(value, lang) : undefined;
}

export function startTyping(value: string, lang: Lang): Typing {
  const text = showValue(value, lang);
  return { text, caret: text.length, ownCommas: lang === 'en' && (value === '' || partsOf(value) !== undefined) };
}

/** Backspace or Delete on a group mark takes the digit beyond it; otherwise the mark would only come back. */
function deleteThroughMark(before: Typing, stroke: Keystroke): Keystroke {
  const { text, caret, inputType } = stroke;
  const removed = before.text.length - text.length === 1 ? before.text[caret] : undefined;
  const wasGroupMark = removed === NO_BREAK_SPACE || (removed === ',' && before.ownCommas);
  if (!wasGroupMark || !/^\d\d$/.test(text.slice(caret - 1, caret + 1))) return stroke;
  if (inputType === 'deleteContentForward') return { ...stroke, text: text.slice(0, caret) + text.slice(caret + 1) };
  if (inputType !== 'deleteContentBackward') return stroke;
  return { ...stroke, text: text.slice(0, caret - 1) + text.slice(caret), caret: caret - 1 };
}

function withoutOwnCommas({ text, caret, inserted }: Keystroke): { text: string; caret: number } {
  const head = text.slice(0, Math.max(0, caret - inserted.length)).replaceAll(',', '') + inserted;
  return { text: head + text.slice(caret).replaceAll(',', ''), caret: head.length };
}

/**
 * Applies a keystroke, keeping the caret by the same digit. A comma that the user types is never moved or dropped,
 * since it may be a decimal mark: from then on, thousands are set off by spaces in English too.
 */
export function retype(before: Typing, stroke: Keystroke, lang: Lang, grouped: boolean): Typing {
  const edit = deleteThroughMark(before, stroke);
  const { text, caret } = before.ownCommas ? withoutOwnCommas(edit) : edit;
  const ownCommas = lang === 'en' && !text.includes(',');
  const head = grouped ? LEADING_DIGITS.exec(text)?.[0] : undefined;
  if (head === undefined) return { text, caret, ownCommas };

  const regrouped = head.replace(/\s/g, '').replace(/\B(?=(\d{3})+$)/g, ownCommas ? ',' : NO_BREAK_SPACE);
  const typing = { text: regrouped + text.slice(head.length), ownCommas };
  if (caret >= head.length) return { ...typing, caret: caret + regrouped.length - head.length };
  let place = 0;
  for (let digits = text.slice(0, caret).replace(/\s/g, '').length; digits > 0; place++) {
    if (!isMark(regrouped.charAt(place))) digits--;
  }
  return { ...typing, caret: place };
}

/** `1.505` is plain, yet could be taken for thousands; `1.5050` cannot. */
function unambiguous(plain: string, habits: NumberHabits): string {
  return readNumber(plain, habits).ok || !/\.\d{3}$/.test(plain) ? plain : `${plain}0`;
}

/** A plain decimal where the text is clear, and otherwise text that the engine will refuse with its cause. */
export function valueOfText(typed: string, habits: NumberHabits): string {
  const reading = readNumber(typed, habits);
  if (reading.ok) return unambiguous(reading.value, habits);
  if (reading.cause === 'other-currency') {
    // The code stays, so that the engine refuses it unless the quote is in that currency.
    const named = readNumber(typed, { ...habits, currency: reading.currency });
    if (named.ok && habits.ambiguousMarks) return `${unambiguous(named.value, habits)} ${reading.currency}`;
  }
  // With its point, `1.500` would pass for a plain decimal.
  return reading.cause.startsWith('ambiguous')
    ? withMarksMeant(typed.trim()).replace(LONE_POINT, '$1,$2')
    : typed.trim();
}

export function valueOfTyping({ text, ownCommas }: Typing, habits: NumberHabits): string {
  const bare = ownCommas ? text.replaceAll(',', '') : text;
  // Deleting the first digit of `1 000 000` leaves groups that start with a zero.
  return valueOfText(
    bare.replace(/^0[\d\u00a0]*/, (zeros) => zeros.replaceAll(NO_BREAK_SPACE, '')),
    habits,
  );
}

/** The two things that a value such as `1,500` could mean, thousands first. */
export function meaningsOf(value: string, habits: NumberHabits): [string, string] | undefined {
  if (PLAIN_DECIMAL.test(value)) return undefined;
  const reading = readNumber(value, habits);
  return !reading.ok && reading.cause === 'ambiguous'
    ? [unambiguous(reading.asThousands, habits), unambiguous(reading.asFraction, habits)]
    : undefined;
}
