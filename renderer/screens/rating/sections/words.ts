import { COMMON_LABELS } from '../../../../shared/wording/labels.ts';
import type { Noun, Text } from '../../../../shared/wording/text.ts';

export const words = {
  ...COMMON_LABELS,
  client: { ru: 'Клиент и срок', en: 'Client and term' },
  knownClients: { ru: 'Известные клиенты', en: 'Known clients' },
  commonTerms: { ru: 'Типовой срок', en: 'Common terms' },
  months: { ru: 'мес.', en: 'mo' },
  countedAs: (months: string): Text => ({ ru: `с начатым месяцем — ${months}`, en: `${months} with the started one` }),
  exchange: { ru: 'Курс', en: 'Exchange rate' },
  roublesFor: (currency: string): Text => ({ ru: `₽ за 1 ${currency} на`, en: `RUB for 1 ${currency} on` }),
  exchangeHelp: {
    ru: 'За одну единицу: курс тенге, иены и ряда других валют Банк России даёт за 100 и более. Необязателен и не меняет премию.',
    en: 'For one unit: the Bank of Russia quotes the tenge, the yen and some others per 100 or more. Optional; the premium does not change.',
  },
  offer: { ru: 'Предложение', en: 'The offer' },
  offerHelp: {
    ru: 'Необязательно. Не меняет премию. Клиент увидит всё, кроме брокера.',
    en: 'Optional. The premium does not change. The client sees all but the broker.',
  },
  validityHelp: (days: string): Text => ({
    ru: `Если не указать — ${days} со дня выпуска.`,
    en: `If left empty, ${days} from the day of issue.`,
  }),
  commonPlans: { ru: 'Типовой порядок оплаты', en: 'Common ways to pay' },
  atOnce: { ru: 'Сразу', en: 'At once' },
  parts: { ru: 'платежей', en: 'parts' },
  every: { ru: 'раз в', en: 'every' },
  overrides: { ru: 'Отступления от тарифа', en: 'Overrides' },
  overridesHelp: {
    ru: 'Значение, заданное вручную, требует обоснования и согласования.',
    en: 'An override needs a reason, and sends the quote for approval.',
  },
  ownValue: { ru: 'Вручную', en: 'Override' },
  backToTariff: { ru: 'Вернуть значение тарифа', en: 'Go back to the tariff’s value' },
  otherInputs: { ru: 'Прочие условия', en: 'Other terms' },
};

export const PAYMENT_PLANS = [
  { months: 6, label: { ru: 'По полугодиям', en: 'Half-yearly' } },
  { months: 3, label: { ru: 'По кварталам', en: 'Quarterly' } },
  { months: 1, label: { ru: 'По месяцам', en: 'Monthly' } },
];

export const YEARS: Noun = { ru: ['год', 'года', 'лет'], en: ['year', 'years'] };
