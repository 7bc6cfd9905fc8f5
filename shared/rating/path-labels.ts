import type { FieldDefinition, InputDefinition, TariffDefinition } from '../tariffs/definition.ts';
import { COMMON_LABELS } from '../wording/labels.ts';
import type { Lang, Text } from '../wording/text.ts';
import { byParticular } from './particulars.ts';

/** The fields that every request has, whatever its product. */
export const REQUEST_FIELDS = {
  product: COMMON_LABELS.product,
  insured: { ru: 'Сведения о страхователе', en: 'Details of the insured' },
  'insured.name': COMMON_LABELS.insured,
  'insured.inn': COMMON_LABELS.inn,
  start: { ru: 'Начало срока', en: 'Start date' },
  end: { ru: 'Окончание срока', en: 'End date' },
  currency: COMMON_LABELS.currency,
  exchange: { ru: 'Курс', en: 'Exchange rate' },
  'exchange.rate': { ru: 'Курс за единицу валюты', en: 'Exchange rate for one unit' },
  'exchange.date': { ru: 'Дата курса', en: 'Date of the exchange rate' },
  payment: { ru: 'Порядок оплаты', en: 'Payment' },
  'payment.count': { ru: 'Число платежей', en: 'Number of instalments' },
  'payment.everyMonths': { ru: 'Месяцев между платежами', en: 'Months between instalments' },
  ...byParticular(({ label }) => label),
  inputs: { ru: 'Условия страхования', en: 'Terms of cover' },
  reasons: { ru: 'Обоснования', en: 'Reasons' },
  overrides: { ru: 'Ручные значения', en: 'Overrides' },
};

const REQUEST: Text = { ru: 'Запрос', en: 'Request' };
export const REASON: Text = { ru: 'обоснование', en: 'reason' };
const OVERRIDE: Text = { ru: 'ручное значение', en: 'override' };
const OVERRIDE_REASON: Text = { ru: 'причина ручного значения', en: 'reason for the override' };

function own<Value>(record: Readonly<Record<string, Value>> | undefined, key = ''): Value | undefined {
  return record && Object.hasOwn(record, key) ? record[key] : undefined;
}

interface Place {
  /** Of as much of the path as the tariff knows. */
  label: Text;
  /** What the whole path names, if it names anything. */
  found?: InputDefinition | FieldDefinition;
}

/** Follows a path without `inputs.`, such as `objects.2.sumInsured`. */
export function findInput({ inputs }: TariffDefinition, path: string): Place | undefined {
  const [id, second, third, ...beyond] = path.split('.');
  const input = own(inputs, id);
  if (!input) return undefined;
  if (second === undefined) return { label: input.label, found: input };

  if (input.type === 'group' || input.type === 'checklist') {
    const field = input.type === 'group' ? own(input.fields, second) : undefined;
    const member = input.type === 'group' ? field : own(input.items, second);
    const found = member && third === undefined ? (field ?? input) : undefined;
    return { label: member?.label ?? input.label, found };
  }
  if (input.type !== 'list' || !/^[1-9]\d{0,5}$/.test(second)) return { label: input.label };
  const field = own(input.fields, third);
  const label = (lang: Lang): string => `${input.item[lang]} ${second}${field ? ` · ${field.label[lang]}` : ''}`;
  const found = third === undefined ? input : field;
  return { label: { ru: label('ru'), en: label('en') }, found: beyond.length ? undefined : found };
}

/** A request's path as an underwriter would name the field. */
export function pathLabel(definition: TariffDefinition | undefined, path: string, lang: Lang): string {
  const [head = '', ...tail] = path.split('.');
  const step = head === 'overrides' ? own(definition?.steps, tail[0]) : undefined;
  if (step) return `${step.label[lang]}, ${(tail[1] === 'reason' ? OVERRIDE_REASON : OVERRIDE)[lang]}`;

  const place = definition && (head === 'inputs' || head === 'reasons') && findInput(definition, tail.join('.'));
  if (place) return head === 'inputs' ? place.label[lang] : `${place.label[lang]}, ${REASON[lang]}`;
  return (own(REQUEST_FIELDS, path) ?? own(REQUEST_FIELDS, head) ?? REQUEST)[lang];
}
