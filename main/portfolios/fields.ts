import { PARTICULARS } from '../../shared/rating/particulars.ts';
import { pathLabel, REASON, REQUEST_FIELDS } from '../../shared/rating/path-labels.ts';
import type { InputDefinition, TariffDefinition } from '../../shared/tariffs/definition.ts';
import { inBoth, LANGS, type Text } from '../../shared/wording/text.ts';
import { MAX_NAME_LENGTH } from '../rating/read/scalars.ts';
import { inItem, inputField, isRequired, ITEM, type Field, type FieldKind } from '../tables/columns/field.ts';
import { synonymsOf } from '../tables/columns/synonyms.ts';
import { nameKey } from '../tables/columns/name-key.ts';

const FACTOR: Text = { ru: 'Фактор', en: 'Factor' };
const FACTOR_NOTE: Text = { ru: 'Пояснение к фактору', en: 'Note on factor' };
const EFFECTS: Field['options'] = [
  ['lowers', { ru: 'Снижает риск', en: 'Lowers the risk' }],
  ['neutral', { ru: 'Не влияет', en: 'Neutral' }],
  ['raises', { ru: 'Повышает риск', en: 'Raises the risk' }],
  ['lowers', { ru: 'Снижает', en: 'Lowers' }],
  ['raises', { ru: 'Повышает', en: 'Raises' }],
];

/** The fields of every request, with the other names that offices give their columns. */
const GENERAL: [key: string, kind: FieldKind, synonyms: string][] = [
  ['insured.name', 'text', 'Наименование страхователя|Название страхователя|Клиент|Client|Name of the insured'],
  ['insured.inn', 'inn', 'ИНН страхователя|Taxpayer number'],
  [
    'start',
    'date',
    'Начало|Дата начала|Начало страхования|Дата начала страхования|Срок страхования с|Срок с|Inception',
  ],
  [
    'end',
    'date',
    'Окончание|Дата окончания|Окончание страхования|Дата окончания страхования|Срок страхования по|Срок по|Конец|Expiry',
  ],
  ['currency', 'currency', 'Валюта договора|Валюта страхования|Код валюты|Currency code'],
  ...PARTICULARS.flatMap(({ id, kind, synonyms = [] }): typeof GENERAL =>
    kind === 'date' ? [[id, kind, synonyms.join('|')]] : [],
  ),
  ['exchange.rate', 'number', 'Курс|Курс валюты|Курс к рублю|Exchange rate'],
  ['exchange.date', 'date', 'Exchange rate date'],
  ['product', 'product', 'Страховой продукт'],
];

const PAYMENT: [key: 'payment.count' | 'payment.everyMonths', synonyms: string[]][] = [
  ['payment.count', ['Количество платежей', 'Число взносов', 'Количество взносов']],
  ['payment.everyMonths', ['Интервал платежей', 'Payment every months']],
];

const labelOf = (definition: TariffDefinition, path: string): Text =>
  inBoth((lang) => pathLabel(definition, path, lang));

function generalFields(definition: TariffDefinition): Field[] {
  return GENERAL.map(([key, kind, synonyms]) => ({
    key,
    path: key,
    kind,
    label: labelOf(definition, key),
    part: 'general',
    required: key === 'start' || key === 'end',
    synonyms: synonyms.split('|'),
    options: kind === 'product' ? [[definition.product, definition.title]] : undefined,
  }));
}

const under = (heading: Text, label: Text): Text => inBoth((lang) => `${heading[lang]}: ${label[lang]}`);
const both = (text: Text): string[] => LANGS.map((lang) => text[lang]);

function fieldsOfInput(id: string, input: InputDefinition): Field[] {
  if (input.type === 'checklist') {
    return Object.entries(input.items).flatMap(([item, { label }]): Field[] => {
      const key = `${id}.${item}`;
      const place = (leaf: string): Pick<Field, 'key' | 'path' | 'part'> => ({
        key: `${key}.${leaf}`,
        path: `inputs.${key}.${leaf}`,
        part: 'checklist',
      });
      return [
        {
          ...place('effect'),
          kind: 'choice',
          label: under(FACTOR, label),
          options: EFFECTS,
          synonyms: [key, ...both(label), ...both(under(input.label, label))],
        },
        { ...place('note'), kind: 'text', label: under(FACTOR_NOTE, label) },
      ];
    });
  }
  if (input.type !== 'group' && input.type !== 'list') return [inputField(id, input)];

  return Object.entries(input.fields).map(([name, field]) => {
    const required = isRequired(input) && isRequired(field);
    const inFull = both(under(input.label, field.label));
    if (input.type === 'group') return inputField(`${id}.${name}`, field, { required, synonyms: inFull });
    // A bare “Sum insured” means the first object; a bare “Name” or “Value” could mean anything.
    const bare = isRequired(input) && field.type !== 'text' ? [name, ...both(field.label)] : [];
    const label = inBoth((lang) => `${input.item[lang]} ${ITEM} · ${field.label[lang]}`);
    const reversed = both(under(field.label, input.item));
    return inputField(`${id}.${ITEM}.${name}`, field, {
      required,
      label,
      list: id,
      synonyms: [...inFull, ...reversed, ...bare],
    });
  });
}

function reasonField({ key, label, list, input }: Field): Field {
  const path = `reasons.${key}`;
  const own = inBoth((lang) => `${label[lang]}, ${REASON[lang]}`);
  return {
    key: path,
    path,
    kind: 'text',
    label: own,
    part: 'reasons',
    synonyms: both(under(REASON, label)),
    list,
    input,
  };
}

function overrideFields(definition: TariffDefinition): Field[] {
  return Object.entries(definition.steps).flatMap(([id, { unit, override }]): Field[] => {
    const field = (path: string, kind: FieldKind): Field => ({
      key: path,
      path,
      kind,
      label: labelOf(definition, path),
      part: 'overrides',
    });
    if (!override) return [];
    return [
      { ...field(`overrides.${id}.value`, 'number'), unit, synonyms: [`overrides.${id}`] },
      field(`overrides.${id}.reason`, 'text'),
    ];
  });
}

function fieldsOfEdition(definition: TariffDefinition): Field[] {
  const synonyms = synonymsOf(definition);
  const inputs = Object.entries(definition.inputs)
    .flatMap(([id, input]) => fieldsOfInput(id, input))
    .map((field) => ({ ...field, optionSynonyms: synonyms.get(field.key.replace(`.${ITEM}`, ''))?.options }));
  const priced = inputs.filter(({ part }) => part === 'inputs');
  return [
    ...generalFields(definition),
    ...priced,
    ...priced.filter(({ kind }) => kind !== 'text').map(reasonField),
    ...overrideFields(definition),
    ...inputs.filter(({ part }) => part === 'checklist'),
  ];
}

/** A name that the tariff uses stays the tariff's; the request's own field is then `request.` and its id. */
function passiveFields(others: Field[]): Field[] {
  const taken = new Set(
    others.flatMap(({ key, label, synonyms = [] }) => [key, ...both(label), ...synonyms]).map(nameKey),
  );
  const field = (id: string, own: Pick<Field, 'kind' | 'label' | 'synonyms' | 'passive'>): Field => ({
    key: taken.has(nameKey(id)) ? `request.${id}` : id,
    path: id,
    part: 'general',
    ...own,
  });
  return [
    ...PARTICULARS.flatMap((one) =>
      one.kind === 'date'
        ? []
        : field(one.id, { kind: 'text', label: one.label, synonyms: one.synonyms, passive: one }),
    ),
    ...PAYMENT.map(([id, synonyms]) =>
      field(id, { kind: 'number', label: REQUEST_FIELDS[id], synonyms, passive: { maxLength: MAX_NAME_LENGTH } }),
    ),
  ];
}

/** A portfolio's rows may fall under different editions, so its columns may be any edition's. The first edition given leads. */
export function portfolioFields(editions: TariffDefinition[]): Field[] {
  const fields = new Map<string, Field>();
  for (const [index, definition] of editions.entries()) {
    for (const field of fieldsOfEdition(definition)) {
      const known = fields.get(field.key);
      if (!known) fields.set(field.key, { ...field, required: field.required && index === 0 });
      else {
        known.synonyms = [...new Set([...(known.synonyms ?? []), ...both(field.label)])];
        if (field.options) known.options = [...(known.options ?? []), ...field.options];
      }
    }
  }
  return [...fields.values(), ...passiveFields([...fields.values()])];
}

/** Spells each list out for so many items, keeping an item's fields together. */
export function withItems(fields: Field[], itemsOf: (list: string) => number): Field[] {
  return fields.flatMap((field) => {
    if (!field.list) return [field];
    const siblings = fields.filter(({ list, part }) => list === field.list && part === field.part);
    if (siblings[0] !== field) return [];
    return Array.from({ length: itemsOf(field.list) }, (_, index) =>
      siblings.map((one) => inItem(one, index + 1)),
    ).flat();
  });
}
