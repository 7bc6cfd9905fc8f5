import { COMMON_LABELS } from '../../../shared/wording/labels.ts';
import type { Text } from '../../../shared/wording/text.ts';
import { nameKey } from './name-key.ts';

/** The columns that pricing adds, in order. */
export const RESULT_COLUMNS: { key: string; label: Text; width: number }[] = [
  { key: 'status', label: COMMON_LABELS.status, width: 21 },
  { key: 'rate', label: { ru: 'Тариф, %', en: 'Rate, %' }, width: 14 },
  { key: 'premium', label: COMMON_LABELS.premium, width: 20 },
  { key: 'cause', label: { ru: 'Причина', en: 'Cause' }, width: 100 },
];

/** Where an earlier run's columns stand. A lone “Premium” is the user's own, and is kept. */
export function findResultColumns(names: string[]): number | undefined {
  const keys = names.map(nameKey);
  const ours = RESULT_COLUMNS.map(({ key, label }) => [key, label.ru, label.en].map(nameKey));
  const place = keys.findIndex((_, start) =>
    ours.every((accepted, step) => accepted.includes(keys[start + step] ?? '')),
  );
  return place < 0 ? undefined : place;
}
