import { randomInt } from 'node:crypto';

const GROUPS = 100_000;

/**
 * The year and fifteen random digits: `27-48217-73055-19420`. Nothing in it comes from a counter or from the PC, so
 * neither a restored backup nor a cloned disk can repeat it. Digits only, since they sound the same in any language.
 *
 * Quotes of one second are listed by number, so one that `follows` another in its second takes the next first group.
 * Every number is still as likely as any other.
 */
export function drawNumber(date: string, follows = ''): string {
  const group = (value = randomInt(GROUPS)): string => String(value % GROUPS).padStart(5, '0');
  const before = /^\d\d-(\d{5})-/.exec(follows)?.[1];
  return [date.slice(2, 4), before ? group(Number(before) + 1) : group(), group(), group()].join('-');
}

/** Takes a number as it is typed or pasted: with `№`, spaces, other dashes or none. */
export function readDocumentNumber(typed: string): string {
  const digits = /^(?:№|no\.?|#)?(\d\d)(\d{5})(\d{5})(\d{5})$/i.exec(typed.replace(/[\s\p{Pd}−]/gu, ''));
  return digits ? digits.slice(1).join('-') : typed.trim();
}

/** Where a merged quote is filed if another already has its number. */
export function rivalNumber(number: string, sheetHash: string): string {
  return `${number}~${sheetHash.slice(0, 8)}`;
}
