import { Decimal } from 'decimal.js';
import type { NumberCell } from './cell.ts';

/** The code that stands for the reader's own short date. */
export const SHORT_DATE = 'mm-dd-yy';
export const TEXT_FORMAT = '@';

/** Formats that a workbook names by number alone (ECMA-376 part 1, 18.8.30). */
export const BUILT_IN_FORMATS: ReadonlyMap<number, string> = new Map([
  [1, '0'],
  [2, '0.00'],
  [3, '#,##0'],
  [4, '#,##0.00'],
  [9, '0%'],
  [10, '0.00%'],
  [11, '0.00E+00'],
  [14, SHORT_DATE],
  [15, 'd-mmm-yy'],
  [16, 'd-mmm'],
  [17, 'mmm-yy'],
  [18, 'h:mm AM/PM'],
  [19, 'h:mm:ss AM/PM'],
  [20, 'h:mm'],
  [21, 'h:mm:ss'],
  [22, 'm/d/yy h:mm'],
  [37, '#,##0 ;(#,##0)'],
  [38, '#,##0 ;[Red](#,##0)'],
  [39, '#,##0.00;(#,##0.00)'],
  [40, '#,##0.00;[Red](#,##0.00)'],
  [49, TEXT_FORMAT],
]);

/** Drops what a format prints as it stands: quoted words, escaped characters, padding, colours and locales. */
function placeholders(format: string): string {
  return format.replace(/"[^"]*"|[\\_*].|\[[^\]]*\]|general/gi, '');
}

export function isDateFormat(format: string): boolean {
  const marks = placeholders(format);
  return /[dy]/i.test(marks) || (/m/i.test(marks) && !/[hs]/i.test(marks));
}

/** True where the cell shows a hundred times what it holds. */
export function isPercent({ format }: NumberCell): boolean {
  return format !== undefined && format.includes('%') && placeholders(format).includes('%');
}

/** How a format shows a number. */
export interface Showing {
  /** What it prints beside the digits. */
  words: string;
  /** The power of ten that it divides by: each comma after the digits drops three of them. */
  divides: number;
}

const YEN_SIGNS: Record<string, string> = { '804': 'CNY', '411': 'JPY' };

/** The part of a format that shows a positive number. Conditions pick it, as in `[>=1000]0," k";0`. */
export function sectionFor(format: string, value: string): string {
  if (!format.includes(';')) return format;
  const holds = (section: string): boolean => {
    const [, sign, bound = '0'] = /\[([<>=]{1,2})(-?[\d.]+)\]/.exec(section) ?? [];
    return !sign || sign.includes('<=>'.charAt(new Decimal(value).cmp(Number(bound)) + 1));
  };
  return format.match(/(?:"[^"]*"|\\.|[^;])+/g)?.find(holds) ?? '';
}

export function showingOf(section: string): Showing {
  const words = section.replace(
    /"([^"]*)"|\\(.)|\[\$([^\]-]*)-?([^\]]*)\]|\[[^\]]*\]|[_*].|general|e[-+]0+|[#?0,.@]+/gi,
    (_, quoted?: string, escaped?: string, sign?: string, locale?: string) =>
      quoted ?? escaped ?? (sign ? ` ${(/[¥￥]/.test(sign) && YEN_SIGNS[locale ?? '']) || sign} ` : ' '),
  );
  const commas = /[#?0](,+)(?:\.[#?0]*)?[^#?0]*$/.exec(placeholders(section))?.[1] ?? '';
  return { words: words.replace(/[-+()\s]+/g, ' ').trim(), divides: commas.length * 3 };
}
