import { STATUS_WORDS } from '../archive/words.ts';
import type { QuoteStatus } from '../rating/result.ts';
import type { Text } from '../wording/text.ts';

export const ROWS_A_PAGE = 50;
export const MAX_ISSUED_AT_ONCE = 1000;
export const PORTFOLIO_FORMATS = ['xlsx', 'csv'] as const;

export const ROW_STATUS_WORDS: Record<QuoteStatus, Text> = {
  rated: STATUS_WORDS.rated,
  referred: STATUS_WORDS.referred,
  refused: { ru: 'Отказ', en: 'Refused' },
};
