import { Decimal } from 'decimal.js';
import { PLAIN_DECIMAL } from '../../../shared/tariffs/range.ts';
import type { Text } from '../../../shared/wording/text.ts';
import type { Reading } from './reading.ts';

/** Excel keeps the code `05.10` as the number 5.1. Gives the option that a number stands for, if any does. */
export function codeReader(options: [id: string, label: Text][] = []): (number: string) => Reading | undefined {
  const byNumber = new Map<string, Set<string>>();
  for (const [id] of options) {
    const number = PLAIN_DECIMAL.test(id) && new Decimal(id).toFixed();
    if (number) byNumber.set(number, (byNumber.get(number) ?? new Set<string>()).add(id));
  }
  return (number) => {
    const [value, other] = byNumber.get(new Decimal(number).toFixed()) ?? [];
    if (other === undefined) return value === undefined ? undefined : { value };
    const text = {
      ru: `в ячейке число, и это может быть код ${value} или ${other}. Задайте столбцу текстовый формат и введите код заново.`,
      en: `the cell holds a number, which may be the code ${value} or ${other}. Give the column the Text format and type the code again.`,
    };
    return { value: number, fault: { code: 'digits-lost', text } };
  };
}
