import { JUSTIFICATION, MAX_RISKS } from '../../../shared/base-rates/methodology.ts';
import { COMMON_LABELS } from '../../../shared/wording/labels.ts';
import type { Text } from '../../../shared/wording/text.ts';
import { titles } from '../../../shared/wording/titles.ts';

export const words = {
  ...COMMON_LABELS,
  title: titles.baseRates,
  description: {
    ru: 'Расчёт по Методике (I): от вероятности и размера убытка к брутто-ставке.',
    en: 'Methodology I: from the probability and size of a claim to the gross rate.',
  },
  fromTariff: { ru: 'Взять из тарифа', en: 'Take from a tariff' },
  allRisks: { ru: 'Все риски тарифа', en: 'All the tariff’s risks' },
  sign: { ru: 'Подписать обоснование', en: 'Sign the justification' },
  justification: JUSTIFICATION,
  saveSignature: { ru: 'Сохранить отдельную подпись', en: 'Save the detached signature' },
  risks: { ru: 'Риски в обосновании', en: 'Risks to justify' },
  risk: { ru: 'Риск', en: 'Risk' },
  addRisk: { ru: 'Добавить риск', en: 'Add a risk' },
  removeRisk: { ru: 'Убрать риск', en: 'Remove the risk' },
  assumptions: { ru: 'Исходные данные', en: 'Assumptions' },
  name: { ru: 'Название риска', en: 'Name of the risk' },
  working: { ru: 'Расчёт', en: 'Derivation' },
  units: { ru: 'В процентах страховой суммы за год', en: 'In percent of the sum insured for a year' },
  part: { ru: 'Часть ставки', en: 'Part' },
  formula: { ru: 'Формула', en: 'Formula' },
  plot: { ru: 'Брутто-ставка и число договоров', en: 'Gross rate against number of contracts' },
  floor: { ru: 'без рисковой надбавки', en: 'with no risk loading' },
  noPlot: { ru: 'График появится после расчёта', en: 'The plot appears with the rate' },
  noPlotHint: {
    ru: 'Заполните исходные данные или возьмите их из тарифа.',
    en: 'Fill in the assumptions, or take them from a tariff.',
  },
  tooMany: {
    ru: `В одном обосновании не больше ${MAX_RISKS} рисков.`,
    en: `One justification holds at most ${MAX_RISKS} risks.`,
  },
} satisfies Record<string, Text>;
