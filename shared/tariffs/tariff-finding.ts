import type { Lang, Text } from '../wording/text.ts';

export type TariffPath = (string | number)[];

/** Both count from 1. */
export interface Position {
  line: number;
  column: number;
}

/** Something wrong with a tariff file, or worth a second look. */
export interface TariffProblem {
  /** Stable. */
  code: string;
  severity: 'error' | 'warning';
  path: TariffPath;
  /** A character of the value, or its key. */
  offset?: number | 'key';
  text: Text;
}

/** A problem that knows its line. */
export interface TariffFinding extends Position, Omit<TariffProblem, 'offset'> {
  /** Where a workbook has it: `Sheet “Steps”, cell D4`. */
  cell?: Text;
}

/** `Line 12, column 5: …` */
export function showFinding(finding: TariffFinding, lang: Lang): string {
  const position = finding.cell?.[lang] ?? showPosition(finding, lang);
  return `${position.charAt(0).toUpperCase()}${position.slice(1)}: ${finding.text[lang]}`;
}

export function showPosition({ line, column }: Position, lang: Lang): string {
  return lang === 'ru' ? `строка ${line}, столбец ${column}` : `line ${line}, column ${column}`;
}
