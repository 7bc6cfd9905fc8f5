import type { TariffPath, TariffProblem } from '../../../shared/tariffs/tariff-finding.ts';
import { excerpt, inBoth, quoted, type Text } from '../../../shared/wording/text.ts';
import type { Formula } from '../../rating/tariff.ts';

export const warning = (code: string, path: TariffPath, text: Text, offset?: 'key'): TariffProblem => ({
  code,
  severity: 'warning',
  path,
  offset,
  text,
});

/** For a reader who has a workbook before them, and no line numbers. */
export const cited = ({ written }: Formula): Text => inBoth((lang) => quoted(excerpt(written, 120), lang));
