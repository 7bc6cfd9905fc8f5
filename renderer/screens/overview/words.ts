import { COMMON_LABELS } from '../../../shared/wording/labels.ts';
import type { Text } from '../../../shared/wording/text.ts';
import { titles } from '../../../shared/wording/titles.ts';

export const words = {
  ...COMMON_LABELS,
  title: titles.overview,
  quotes: { ru: 'Сделок', en: 'Deals' },
  aDeal: { ru: 'с вариантами и пересчётами', en: 'each with its options and revisions' },
  accepted: { ru: 'Принято', en: 'Accepted' },
  share: { ru: 'Доля принятых', en: 'Share accepted' },
  acceptedOf: (accepted: string, all: string): Text => ({ ru: `${accepted} из ${all}`, en: `${accepted} of ${all}` }),
  quotedPremium: { ru: 'Предложенная премия', en: 'Premium quoted' },
  acceptedPremium: { ru: 'Принятая премия', en: 'Premium accepted' },
  chart: { ru: 'Премия по месяцам', en: 'Premium by month' },
  byProduct: { ru: 'По продуктам', en: 'By product' },
  byMonth: { ru: 'По месяцам', en: 'By month' },
  month: { ru: 'Месяц', en: 'Month' },
  thousand: { ru: '\u00a0тыс.', en: 'k' },
  million: { ru: '\u00a0млн', en: 'm' },
  billion: { ru: '\u00a0млрд', en: 'bn' },
  trillion: { ru: '\u00a0трлн', en: 'tn' },
};
