import { fold } from '../../../shared/wording/text.ts';
import { keyIdOf, summarise } from '../../signing/certificate.ts';

/** The words of a name, in any order and without punctuation. */
function wordsOf(name: string): string {
  return (fold(name).match(/[\p{L}\p{N}]+/gu) ?? [name]).sort().join(' ');
}

export function isSameName(one: string, other: string): boolean {
  return wordsOf(one) === wordsOf(other);
}

/** A replaced key keeps its owner's name, and a renamed certificate keeps its key, so either marks the same person. */
export function isSamePerson(one: Uint8Array, other: Uint8Array): boolean {
  return keyIdOf(one) === keyIdOf(other) || isSameName(summarise(one).name, summarise(other).name);
}
