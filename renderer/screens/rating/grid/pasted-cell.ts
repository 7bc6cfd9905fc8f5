import type { InputValue } from '../../../../shared/rating/request.ts';
import type { ChoiceInput, FieldDefinition } from '../../../../shared/tariffs/definition.ts';
import { fold, type Text } from '../../../../shared/wording/text.ts';
import { valueOfText } from '../../../kit/inputs/number-typing.ts';
import { habitsOf } from '../fields/input-kinds.ts';

type Labelled = Record<string, { label: Text }>;

const YES = /^(да|д|yes|y|true|истина|1|\+|x|х|v|✓|✔)$/;
const NO = /^(нет|н|no|n|false|ложь|0|[-–—]|)$/;
const SHORTEST_START = 3;

/** The one key whose id or label, in either language, is these words or starts with them. */
export function keyNamed(words: string, among: Labelled): string | undefined {
  const wanted = fold(words);
  const keysWhere = (test: (name: string) => boolean): string[] =>
    Object.entries(among)
      .filter(([key, { label }]) => [key, label.ru, label.en].map(fold).some(test))
      .map(([key]) => key);
  const exact = keysWhere((name) => name === wanted);
  const found = exact.length || wanted.length < SHORTEST_START ? exact : keysWhere((name) => name.startsWith(wanted));
  return found.length === 1 ? found[0] : undefined;
}

export function readYesOrNo(cell: string): boolean | undefined {
  if (YES.test(fold(cell))) return true;
  return NO.test(fold(cell)) ? false : undefined;
}

/** Labels may hold commas themselves, so the longest run of pieces that names an option wins. */
function readChoices(cell: string, { options }: ChoiceInput): string[] {
  const chosen = cell.split(/[;\n|+]/).flatMap((part) => {
    const pieces = part.split(',').filter((piece) => piece.trim());
    const keys: string[] = [];
    while (pieces.length > 0) {
      let length = Math.min(pieces.length, 8);
      while (length > 1 && !keyNamed(pieces.slice(0, length).join(','), options)) length--;
      const words = pieces.splice(0, length).join(',').trim();
      keys.push(keyNamed(words, options) ?? words);
    }
    return keys;
  });
  return [...new Set(chosen)];
}

/** Only the quote's own currency is dropped: dollars pasted into a rouble quote must be noticed. */
function withoutCurrency(cell: string, currency: string): string {
  const signs = { RUB: 'руб(лей|ля|ль)?\\.?|р\\.?|₽|rub', USD: '\\$|usd', EUR: '€|eur' }[currency];
  const sign = signs ?? (/^[A-Z]{3}$/.test(currency) ? currency : '(?!)');
  return cell.replace(new RegExp(`^(${sign})|(${sign})$`, 'i'), '');
}

/** What cannot be read is kept as it came, so that its cell shows the cause. */
export function readPastedCell(pasted: string, field: FieldDefinition, currency: string): InputValue {
  const cell = pasted.trim();
  switch (field.type) {
    case 'amount':
      return valueOfText(withoutCurrency(cell, currency), habitsOf(field));
    case 'number':
      return valueOfText(field.unit === 'percent' ? cell.replace(/%$/, '') : cell, habitsOf(field));
    case 'choice':
      return keyNamed(cell, field.options) ?? cell;
    case 'choices':
      return readChoices(cell, field);
    case 'flag':
      return readYesOrNo(cell) ?? cell;
    case 'text':
      return cell.replace(/\s+/g, ' ');
  }
}
