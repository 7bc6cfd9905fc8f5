import { CURRENCIES, HOME_CURRENCY } from '../../../shared/formats/currency.ts';
import { showNumber } from '../../../shared/formats/show-number.ts';
import type { TariffDefinition } from '../../../shared/tariffs/definition.ts';
import { readRange, showRange, type Range } from '../../../shared/tariffs/range.ts';
import { ownCurrency } from '../../../shared/tariffs/traits.ts';
import type { Lang, Text } from '../../../shared/wording/text.ts';
import { numberCell, type Cell } from '../../spreadsheets/cell.ts';
import { SHORT_DATE, TEXT_FORMAT } from '../../spreadsheets/number-formats.ts';
import type { ColumnLayout } from '../../spreadsheets/sheet-xml.ts';
import { writeWorkbook } from '../../spreadsheets/workbook-writer.ts';
import { OptionFinder } from '../../tables/cells/choice-cell.ts';
import { shownCell } from '../../tables/cells/shown-cell.ts';
import { FieldFinder } from '../../tables/columns/field-finder.ts';
import type { Field, FieldKind } from '../../tables/columns/field.ts';
import { fixedRanges } from '../../tariffs/fixed-ranges.ts';
import { portfolioFields, withItems } from '../fields.ts';
import { writeCsv } from './csv-file.ts';
import type { OutputTarget } from './write-output.ts';

export const TEMPLATE_ITEMS = 3;
/** A cell of the guide cannot hold thousands; the column's list has them all. */
const MOST_VALUES_SHOWN = 100;
const USUAL_CURRENCIES = [HOME_CURRENCY, 'USD', 'EUR', 'CNY'];
const LEFT_OUT = ['product', 'validUntil', 'exchange.rate', 'exchange.date'];
const FORMATS: Partial<Record<FieldKind, string>> = {
  text: TEXT_FORMAT,
  inn: TEXT_FORMAT,
  // Or Excel would turn the code 01.11 into a date.
  choice: TEXT_FORMAT,
  choices: TEXT_FORMAT,
  date: SHORT_DATE,
  amount: '#,##0.00',
};

const WORDS = {
  portfolio: { ru: 'Портфель', en: 'Portfolio' },
  guide: { ru: 'Как заполнять', en: 'How to fill in' },
  lists: { ru: 'Списки', en: 'Lists' },
  rule: {
    ru: 'Одна строка — один расчёт. Ненужные столбцы можно удалить, свои — добавить.',
    en: 'One row is one quote. You may delete the columns that you do not need, and add your own.',
  },
  column: { ru: 'Столбец', en: 'Column' },
  allowed: { ru: 'Что вводить', en: 'What to enter' },
  required: { ru: 'Обязательное поле', en: 'Required' },
  only: { ru: 'Применяется только', en: 'Applies only' },
  byDefault: { ru: 'Если пусто', en: 'If empty' },
} satisfies Record<string, Text>;

const KIND_HINTS: Record<FieldKind, Text> = {
  text: { ru: 'Текст', en: 'Text' },
  product: { ru: 'Название продукта', en: 'The name of the product' },
  inn: { ru: '10 или 12 цифр', en: '10 or 12 digits' },
  date: { ru: 'Дата', en: 'A date' },
  currency: {
    ru: 'Код валюты. Если пусто: RUB. Для рублёвого эквивалента добавьте столбцы «Курс за единицу валюты» (рублей за одну единицу, а не за 100) и «Дата курса»',
    en: 'A currency code. If empty: RUB. For a rouble equivalent, add the columns “Exchange rate for one unit” (roubles for one, not for 100) and “Date of the exchange rate”',
  },
  amount: { ru: 'Сумма в валюте строки', en: "An amount in the row's currency" },
  number: { ru: 'Число', en: 'A number' },
  flag: { ru: 'Да или нет', en: 'Yes or no' },
  choice: { ru: 'Одно значение из списка', en: 'One value from the list' },
  choices: {
    ru: 'Одно или несколько значений из списка, через точку с запятой',
    en: 'One or more values from the list, with semicolons between them',
  },
};

function valuesOf(field: Field, definition: TariffDefinition, lang: Lang): Cell[] {
  const currency = ownCurrency(definition);
  const { kind, options, input } = field;
  if (kind === 'flag') return [shownCell(true, lang), shownCell(false, lang)];
  if (kind === 'currency') return currency ? [currency] : [...new Set([...USUAL_CURRENCIES, ...CURRENCIES])];
  if (kind === 'number' && input?.type === 'number' && input.oneOf)
    return Object.keys(definition.tables?.[input.oneOf]?.rows ?? {}).map((key) => numberCell(key));
  const finder = new OptionFinder(field);
  const labels = new Map(options?.toReversed());
  return [...new Set(options?.map(([id]) => id))].map((id) => {
    const label = labels.get(id)?.[lang];
    return label !== undefined && finder.find(label) === id ? label : id;
  });
}

function hintOf(field: Field, definition: TariffDefinition, fixed: Map<object, Range>, lang: Lang): string {
  const { kind, part, input, options, unit, required, passive } = field;
  const currency = ownCurrency(definition);
  if (kind === 'currency' && currency && currency !== HOME_CURRENCY) return `${WORDS.required[lang]}: ${currency}.`;
  const own = part === 'inputs' ? input : undefined;
  const range = own?.type === 'number' && (fixed.get(own) ?? readRange(own.range ?? ''));
  const fallback = own && 'default' in own ? own.default : undefined;
  const shownFallback = fallback && (options?.find(([id]) => id === fallback)?.[1][lang] ?? showNumber(fallback, lang));
  return [
    required && WORDS.required[lang],
    `${KIND_HINTS[kind][lang]}${range ? ` ${showRange(range, lang)}` : ''}${unit === 'percent' ? ', %' : ''}`,
    shownFallback && `${WORDS.byDefault[lang]}: ${shownFallback}`,
    own?.when && own.only && `${WORDS.only[lang]} ${own.only[lang]}`,
    (own ?? passive)?.help?.[lang],
  ]
    .flatMap((sentence) => (sentence ? [sentence.replace(/\.?$/, '.')] : []))
    .join(' ');
}

/** An empty portfolio with a column for each of an edition's fields. */
export async function writeTemplate(
  { path, format }: OutputTarget,
  editions: TariffDefinition[],
  lang: Lang,
  items = TEMPLATE_ITEMS,
): Promise<void> {
  const [definition] = editions;
  if (!definition) throw new Error('A product has at least one edition');
  const finder = new FieldFinder(portfolioFields(editions));
  const isWanted = ({ key, part, input }: Field): boolean =>
    !LEFT_OUT.includes(key) && (part !== 'reasons' || (input?.type === 'number' && input.unit === 'coefficient'));
  const fields = withItems(portfolioFields([definition]), () => items).filter(isWanted);
  // Two fields of a tariff may share a label; then only the path tells them apart.
  const names = fields.map(({ key, label }) => (finder.findAny(label[lang])?.key === key ? label[lang] : key));
  if (format === 'csv') return writeCsv(path, (addLine) => addLine(names));

  const fixed = fixedRanges(definition);
  const lists = fields.map((field) => valuesOf(field, definition, lang));
  const columns = fields.map((field, index): ColumnLayout => {
    const count = lists[index]?.length ?? 0;
    const area = { top: 1, left: index, bottom: count, right: index };
    const isWide = field.kind === 'text' || field.options !== undefined;
    return {
      width: Math.max(isWide ? 30 : 17, Math.min(40, Math.ceil((names[index]?.length ?? 0) / 3) + 4)),
      format: FORMATS[field.kind],
      hint: hintOf(field, definition, fixed, lang),
      list: count > 0 ? { sheet: WORDS.lists[lang], area, strict: field.kind !== 'choices' } : undefined,
    };
  });

  return writeWorkbook(path, (book) => {
    book.startSheet({ name: WORDS.portfolio[lang], columns, frozenRows: 1, frozenColumns: 1 });
    book.addRow(
      fields.map(({ required }, index) => ({ cell: names[index] ?? '', look: required ? 'key-header' : 'header' })),
    );

    book.startSheet({ name: WORDS.guide[lang], columns: [{ width: 48 }, { width: 110 }] });
    book.addRow([definition.title[lang]], { look: 'title' });
    book.addRow([WORDS.rule[lang]], { look: 'muted' });
    book.addRow([WORDS.column[lang], WORDS.allowed[lang]], { look: 'header', number: 4 });
    fields.forEach((field, index) => {
      if ((field.item ?? 1) > 1) return;
      const values =
        field.kind === 'currency' || field.kind === 'flag' || (lists[index]?.length ?? 0) > MOST_VALUES_SHOWN
          ? []
          : (lists[index] ?? []).map((value) => shownCell(value, lang));
      book.addRow([names[index] ?? '', [hintOf(field, definition, fixed, lang), values.join('; ')].join('\n').trim()], {
        look: 'wrapped',
      });
    });

    book.startSheet({ name: WORDS.lists[lang], hidden: true });
    const longest = Math.max(...lists.map(({ length }) => length));
    for (let place = 0; place < longest; place++) book.addRow(lists.map((values) => values[place] ?? ''));
  });
}
