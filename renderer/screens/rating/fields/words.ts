import type { FactorEffect } from '../../../../shared/rating/request.ts';
import { COMMON_LABELS } from '../../../../shared/wording/labels.ts';
import type { Text } from '../../../../shared/wording/text.ts';

export const words = {
  ...COMMON_LABELS,
  needed: { ru: 'нужно указать', en: 'needed' },
  notGiven: { ru: 'Не указано', en: 'Not given' },
  reasonFor: (label: string): Text => ({ ru: `Обоснование: ${label}`, en: `Reason: ${label}` }),
  note: { ru: 'Примечание', en: 'Note' },
  noteOn: (label: string): Text => ({ ru: `Примечание: ${label}`, en: `Note: ${label}` }),
  unavailable: { ru: 'недоступно при этих условиях', en: 'not available on these terms' },
  only: (condition: string): Text => ({ ru: `только ${condition}`, en: `only ${condition}` }),
  typeToFind: { ru: 'Начните вводить название или код', en: 'Type a name or a code' },
  nothingFound: { ru: 'В тарифе нет такого варианта.', en: 'The tariff has no such option.' },
  moreFound: (count: string): Text => ({
    ru: `И ещё ${count}. Уточните запрос.`,
    en: `And ${count} more. Keep typing.`,
  }),
  notInTariff: { ru: 'нет в тарифе', en: 'not in the tariff' },
  degreeHelp: {
    ru: 'Степень следует из коэффициента. Если отметить её, программа проверит, что коэффициент ей отвечает.',
    en: 'The degree follows from the coefficient. Pick one to have the coefficient checked against it.',
  },
  currentValue: { ru: 'текущее значение', en: 'current value' },
  clearChoice: { ru: 'Снять отметку', en: 'Clear the choice' },
};

export const EFFECTS: Record<FactorEffect, Text> = {
  lowers: { ru: 'Снижает', en: 'Lowers' },
  neutral: { ru: 'Не влияет', en: 'Neutral' },
  raises: { ru: 'Повышает', en: 'Raises' },
};
