import { STATUS_WORDS } from './archive-words.ts';
import type { QuoteStatus } from './result.ts';
import type { Noun, Text } from './text.ts';

export const ROWS: Noun = { ru: ['строка', 'строки', 'строк'], en: ['row', 'rows'] };

export const ROW_STATUS_WORDS: Record<QuoteStatus, Text> = {
  rated: STATUS_WORDS.rated,
  referred: STATUS_WORDS.referred,
  refused: { ru: 'Отказ', en: 'Refused' },
};
