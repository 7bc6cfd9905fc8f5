import { showDate } from '../../../shared/formats/date.ts';
import { ExactDecimal } from '../../../shared/formats/exact-decimal.ts';
import type { Lang } from '../../../shared/wording/text.ts';
import type { Cell } from '../../spreadsheets/cell.ts';
import { isPercent } from '../../spreadsheets/number-formats.ts';

/** A cell as one would type it in that language. */
export function shownCell(cell: Cell, lang: Lang): string {
  if (typeof cell === 'string') return cell;
  if (typeof cell === 'boolean') return { ru: cell ? 'да' : 'нет', en: cell ? 'yes' : 'no' }[lang];
  if (cell.kind === 'date') return `${showDate(cell.date, lang)}${cell.time ? ` ${cell.time}` : ''}`;
  if (cell.kind !== 'number') return cell.shown;
  const digits = isPercent(cell) ? `${new ExactDecimal(cell.value).times(100).toFixed()}%` : cell.value;
  return lang === 'ru' ? digits.replace('.', ',') : digits;
}
