import type { TargetMiss } from '../../../../shared/rating/api.ts';
import type { Text } from '../../../../shared/wording/text.ts';

export const targetWords = {
  help: {
    ru: 'Назовите премию: программа найдёт коэффициент, который её даёт, с наименьшим числом знаков.',
    en: 'Name a premium to get a coefficient that gives it, with the fewest decimals.',
  },
  exact: { ru: 'Точно', en: 'Exact' },
  noneCan: {
    ru: 'Другие коэффициенты по одному её тоже не дают.',
    en: 'No other coefficient reaches it alone, either.',
  },
};

/** Each is given the nearest premium. */
export const WHY_MISSED: Record<TargetMiss, (premium: string) => Text> = {
  'too-low': (premium) => ({
    ru: `Одним этим коэффициентом такую премию не получить: в пределах тарифа он даёт не меньше ${premium}.`,
    en: `This coefficient alone cannot reach that premium: within the tariff it goes no lower than ${premium}.`,
  }),
  'too-high': (premium) => ({
    ru: `Одним этим коэффициентом такую премию не получить: в пределах тарифа он даёт не больше ${premium}.`,
    en: `This coefficient alone cannot reach that premium: within the tariff it goes no higher than ${premium}.`,
  }),
  'no-effect': (premium) => ({
    ru: `При этих условиях коэффициент не меняет премию: она остаётся ${premium}.`,
    en: `On these terms this coefficient does not change the premium: it stays at ${premium}.`,
  }),
  'between-steps': (premium) => ({
    ru: `Ровно такая премия не получается: из-за округления или ступеней тарифа она меняется скачком. Ближайшая — ${premium}.`,
    en: `No value gives exactly that premium: rounding, or a step in the tariff, makes it jump past. The nearest is ${premium}.`,
  }),
};
