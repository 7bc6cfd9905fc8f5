import type { Command } from '../command.ts';

export const baseRateCommands: Command[] = [
  {
    name: 'derive',
    options: {
      contracts: { value: 'N', help: { ru: 'Планируемое число договоров', en: 'The planned number of contracts' } },
      probability: {
        value: 'Q',
        help: { ru: 'Вероятность страхового случая, долей', en: 'The probability of a claim, as a fraction' },
      },
      severity: {
        value: 'R',
        help: { ru: 'Средняя убыточность Sb/S, долей', en: 'The mean claim to sum insured, Sb/S, as a fraction' },
      },
      guarantee: {
        value: 'G',
        help: {
          ru: 'Гарантия безопасности: 0.84, 0.9, 0.95, 0.98 или 0.9986',
          en: 'The safety guarantee: 0.84, 0.9, 0.95, 0.98 or 0.9986',
        },
      },
      loading: { value: 'F', help: { ru: 'Доля нагрузки, в процентах', en: 'The expense loading, in percent' } },
      name: { value: 'TEXT', help: { ru: 'Название риска для обоснования', en: 'The risk’s name, for the PDF' } },
      risks: {
        value: 'FILE',
        help: { ru: 'Взять несколько рисков из списка JSON', en: 'Take several risks from a JSON list' },
      },
      product: {
        value: 'ID',
        help: {
          ru: 'Взять риски из действующего тарифа продукта',
          en: 'Take the risks from a product’s tariff in force',
        },
      },
      out: { value: 'FILE.pdf', help: { ru: 'Записать подписанное обоснование', en: 'Write a signed justification' } },
    },
    summary: { ru: 'Рассчитать базовую ставку по Методике (I)', en: 'Derive a base rate by Methodology I' },
    run: async (invocation) => (await import('./derive.ts')).deriveRates(invocation),
  },
];
