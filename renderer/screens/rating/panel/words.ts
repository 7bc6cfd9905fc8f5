import { COMMON_LABELS } from '../../../../shared/wording/labels.ts';
import type { Text } from '../../../../shared/wording/text.ts';

export const words = {
  ...COMMON_LABELS,
  price: { ru: 'Цена', en: 'Price' },
  rated: { ru: 'В пределах тарифа', en: 'Within the tariff' },
  referred: { ru: 'Нужно согласование', en: 'Needs approval' },
  refused: { ru: 'Есть ошибки', en: 'Cannot be priced' },
  unfinished: { ru: 'Заполните форму', en: 'Fill in the form' },
  unanswered: { ru: 'Не рассчитано', en: 'Not priced' },
  equivalent: (premium: string, rate: string, currency: string, date: string): Text => ({
    ru: `${premium} по курсу ${rate} за\u00a01\u00a0${currency} на ${date}`,
    en: `${premium} at ${rate} for\u00a01\u00a0${currency} on ${date}`,
  }),
  stillNeeded: { ru: 'Осталось указать', en: 'Still needed' },
  toCorrect: { ru: 'Нужно исправить', en: 'To correct' },
  whyReferred: { ru: 'Почему нужно согласование', en: 'Why it needs approval' },
  notes: { ru: 'К сведению', en: 'Worth knowing' },
  andMore: (count: number): Text => ({ ru: `и ещё ${count}`, en: `and ${count} more` }),
  removeValue: { ru: 'Убрать это значение', en: 'Remove this value' },
  issue: { ru: 'Выпустить…', en: 'Issue…' },
  issueHint: { ru: 'Просмотреть лист и подписать (Ctrl+Enter)', en: 'Preview the sheet and sign it (Ctrl+Enter)' },
  target: { ru: 'Подобрать…', en: 'Target…' },
  targetHint: { ru: 'Подобрать коэффициент под премию (Alt+T)', en: 'Find the coefficient for a premium (Alt+T)' },
  targetTitle: { ru: 'Целевая премия', en: 'Target premium' },
  wanted: { ru: 'Нужная премия', en: 'Premium wanted' },
  nowAt: (premium: string): Text => ({ ru: `сейчас ${premium}`, en: `now ${premium}` }),
  nearest: { ru: 'Ближайшая', en: 'Nearest' },
  lowest: { ru: 'Минимум', en: 'Lowest' },
  highest: { ru: 'Максимум', en: 'Highest' },
  apply: { ru: 'Применить', en: 'Apply' },
};
