import type { Text } from '../wording/text.ts';

/** By the power of ten. */
export const SCALE_NAMES: Partial<Record<number, Text>> = {
  3: { ru: 'тыс.', en: 'thousand' },
  6: { ru: 'млн', en: 'million' },
  9: { ru: 'млрд', en: 'billion' },
  12: { ru: 'трлн', en: 'trillion' },
};
