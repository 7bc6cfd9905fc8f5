import type { Lang, Text } from '../wording/text.ts';

export type TariffPath = (string | number)[];

/** Both count from 1. */
export interface Position {
  line: number;
  column: number;
}

/** Something wrong with a tariff file, or worth a second look, and where it stands. */
export interface TariffFinding extends Position {
  /** Stable. */
  code: string;
  severity: 'error' | 'warning';
  path: TariffPath;
  text: Text;
}

export function showPosition({ line, column }: Position, lang: Lang): string {
  return lang === 'ru' ? `строка ${line}, столбец ${column}` : `line ${line}, column ${column}`;
}
