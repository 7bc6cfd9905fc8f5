import type { Cell, Row } from '../../spreadsheets/cell.ts';

const TOTAL_FIRST =
  /^[\s\d.)]*(итог[ои]?|всего|в целом|подытог|(общий|промежуточный) итог|общая (страховая )?(сумма|стоимость)|суммарно|и т о г о|в с е г о|(grand |sub[- ]?|overall )?totals?|sum|сумма)(?!\p{L})/iu;
const TOTAL_LAST = /(?<!\p{L})(итого?|всего|(sub-?)?total|результат|result)[\s:)]*$/iu;
const NOTHING_BUT_TOTAL =
  /^\s*((общий )?итог[ои]?|всего|(grand |sub-?)?totals?)([\s:.]*$|,? (по|за|for)\s)|^\s*итого\s/i;
const OF_WHICH = /^[\s(–—-]*(в том числе|в т\.? ?ч\.?|из них|из которых|of which|including|incl\.|thereof)(?!\p{L})/iu;

const SIGNATURE =
  /^\s*((ген(еральный|\.)|гл(авный|\.)|финансовый|general|managing|chief) ?)?(директор|бухгалтер|руководитель|исполнитель|исп\.|составил\p{L}*|подпись|м\. ?п\.|director|accountant|signed|signature|prepared by)(?!\p{L})|_{4}/iu;

const NOT_INSURED =
  /(?<!\p{L})(не страху[ею]тся|не страховать|не подлеж[иа]т страхованию|not (to be )?insured|do not insure)(?!\p{L})|(^|[(,–—])\s*((исключ[её]н|списан|продан)[аоы]?|исключить|выбыл[аои]?|excluded|sold|written off)([\s.)]*$|\s+(\d|(в|с|из|in|on|from)\s))/iu;

const says = (pattern: RegExp, cell: Cell | undefined): boolean =>
  typeof cell === 'string' && cell.length < 200 && pattern.test(cell);

export const isTotalLabel = (cell: Cell | undefined): boolean => says(TOTAL_FIRST, cell) || says(TOTAL_LAST, cell);
export const hasTotalLabel = ({ cells }: Row): boolean => cells.some(isTotalLabel);
/** As against a name that only starts like one: “Total Logistics”. */
export const isPlainTotal = (cell: Cell | undefined): boolean => says(NOTHING_BUT_TOTAL, cell);
export const isSignature = ({ cells }: Row): boolean => cells.some((cell) => says(SIGNATURE, cell));
/** “Не страхуется”, “списан в 2026 г.”, but not “Списанные станки”. */
export const saysNotInsured = ({ cells }: Row): boolean => cells.some((cell) => says(NOT_INSURED, cell));
export const saysOfWhich = ({ cells }: Row): boolean =>
  says(
    OF_WHICH,
    cells.find((cell) => says(/\p{L}/u, cell)),
  );

/** Blank, or only dashes and the like that rule a table off. */
export const saysNothing = (cell: Cell): boolean => typeof cell === 'string' && !/[\p{L}\p{N}]/u.test(cell);

/** `1 2 3` or `А Б 1 2`, as official forms have under their headings. */
export function numbersColumns(words: string[]): boolean {
  const marks = words.map((word) => word.replace(/^(гр\. ?|\()|[.)]$/gi, ''));
  const numbers = marks.filter((mark) => /^\d{1,3}$/.test(mark)).map(Number);
  return (
    marks.length >= 2 &&
    marks.every((mark) => /^(\p{L}|\d{1,3}\p{L}?)$/u.test(mark)) &&
    (numbers[0] ?? 1) <= 2 &&
    numbers.every((number, place) => place === 0 || (number > (numbers[place - 1] ?? 0) && number <= words.length * 3))
  );
}
