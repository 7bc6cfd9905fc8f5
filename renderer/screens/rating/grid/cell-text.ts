import { dateIn, showDate } from '../../../../shared/formats/date.ts';
import { isBlank, textOf } from '../../../../shared/rating/request-paths.ts';
import type { FieldDefinition } from '../../../../shared/tariffs/definition.ts';
import { PLAIN_DECIMAL } from '../../../../shared/tariffs/range.ts';
import { LOOKS_LIKE_FORMULA } from '../../../../shared/wording/formula-like.ts';
import type { Lang } from '../../../../shared/wording/text.ts';
import { chosenIn, isYes } from '../fields/input-kinds.ts';
import { words } from './words.ts';

/** The apostrophe keeps a spreadsheet from taking text for a formula. Our own readers drop it. */
function asText(text: string): string {
  const defused = LOOKS_LIKE_FORMULA.test(text) ? `'${text}` : text;
  return /[\t\r\n]|^\s*"/.test(defused) ? `"${defused.replaceAll('"', '""')}"` : defused;
}

/** With no marks between thousands, and never with three decimals, which could be taken for them. */
function asNumber(plain: string, lang: Lang): string {
  return plain.replace(/\.\d{3}$/, '$&0').replace('.', lang === 'ru' ? ',' : '.');
}

function cellText(value: unknown, input: FieldDefinition, lang: Lang): string {
  if (isBlank(value)) return '';
  const text = textOf(value);
  switch (input.type) {
    case 'amount':
    case 'number':
      return PLAIN_DECIMAL.test(text) ? asNumber(text, lang) : asText(text);
    case 'date': {
      const date = dateIn(text);
      return date ? showDate(date, lang) : asText(text);
    }
    case 'flag':
      return (isYes(value) ? words.ticked : words.unticked)[lang];
    case 'choice':
    case 'choices':
      return asText(
        chosenIn(value, input)
          .map((id) => input.options[id]?.label[lang] ?? id)
          .join('; '),
      );
    case 'text':
      return asText(text);
  }
}

/** Rows of values as a spreadsheet copies them: tabs between the cells, and a line break after each row. */
export function tabSeparated(rows: unknown[][], inputs: FieldDefinition[], lang: Lang): string {
  return rows.map((row) => `${inputs.map((input, at) => cellText(row[at], input, lang)).join('\t')}\r\n`).join('');
}
