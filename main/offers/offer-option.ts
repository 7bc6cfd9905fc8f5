import { minorDigits } from '../../shared/formats/currency.ts';
import type { Cover, CoverTerm, OfferOption, Proposal } from '../../shared/offers/offer.ts';
import { writtenTexts, type Particulars } from '../../shared/rating/particulars.ts';
import type { QuoteRequest } from '../../shared/rating/request.ts';
import type { PricedResult } from '../../shared/rating/result.ts';
import { fold, type Lang, type Text } from '../../shared/wording/text.ts';
import { showField } from '../rating/describe/inputs.ts';
import { lineLabel } from '../rating/describe/lines.ts';
import type { Item, Slot } from '../rating/frame.ts';
import type { Rating } from '../rating/rate.ts';
import type { Field, Tariff } from '../rating/tariff.ts';
import { shownInputs } from './shown-inputs.ts';

const EXTENSIONS: Text = { ru: 'Расширения покрытия', en: 'Extensions of cover' };

const isCoefficient = ({ definition }: Field): boolean =>
  definition.type === 'number' && definition.unit === 'coefficient';

export type QuotedFigures = Omit<OfferOption, 'product' | 'covers' | 'terms'>;

/** What an option takes straight from its quote. Each field is named, so that a new one stays private. */
export function quotedFigures(request: Particulars, result: PricedResult): QuotedFigures {
  const { currency, sumInsured, premium, term } = result;
  const textOf = (id: keyof Particulars): string | undefined =>
    writtenTexts(request, 'en').find((written) => written.id === id)?.text;
  return {
    subject: textOf('subject'),
    conditions: textOf('conditions'),
    start: term.start,
    end: term.end,
    currency,
    sumInsured,
    premium,
    schedule: result.schedule?.map(({ due, amount }) => ({ due, amount })) ?? [{ due: term.start, amount: premium }],
  };
}

/** The lines and the inputs that the tariff marks for the client, in words. */
export function coverOf(tariff: Tariff, rating: Rating, lang: Lang): Pick<OfferOption, 'product' | 'covers' | 'terms'> {
  const { lines, frame, currency } = rating;
  const shown = shownInputs(tariff);
  const sums = new Set(lines.map(({ line: { sumInsured } }) => sumInsured?.kind === 'field' && sumInsured.field));

  function termOf(field: Field, value: Slot, label: string): CoverTerm {
    if (field.definition.type !== 'choices') return { label, values: [showField(field, value, currency, lang)] };
    // In the tariff's order, so that the same perils read the same however they were ticked.
    const chosen = field.options.filter((id) => (value as string[]).includes(id));
    return { label, values: chosen.map((id) => showField(field, id, currency, lang)), isList: true };
  }

  function termsOf(fields: Iterable<Field>, slots: Slot[], prefix = ''): CoverTerm[] {
    const given = [...fields].filter((field) => slots[field.slot] && shown.has(field) && !sums.has(field));
    const terms = given
      .filter((field) => !isCoefficient(field))
      .map((field) => termOf(field, slots[field.slot], `${prefix}${field.definition.label[lang]}`));
    // A marked coefficient is the price of an extension of cover: the client reads its name, and never its figure.
    const values = given.filter(isCoefficient).map(({ definition }) => definition.label[lang]);
    return values.length > 0 ? [...terms, { label: `${prefix}${EXTENSIONS[lang]}`, values, isList: true }] : terms;
  }

  const isInLabel = ({ definition }: Field): boolean => definition.type === 'text' || definition.type === 'choice';
  const described = new Set<Item>();
  const covers = lines.map((priced): Cover => {
    const { line, item, sumInsured } = priced;
    const fields = line.list && !described.has(item) ? [...line.list.fields.values()] : [];
    described.add(item);
    return {
      label: lineLabel(priced, tariff, currency, lang, (field) => shown.has(field)),
      sumInsured: sumInsured?.toFixed(minorDigits(currency) ?? 0),
      ...(line.definition.sharesSum && { sharesSum: true }),
      terms: termsOf(
        fields.filter((field) => !isInLabel(field)),
        item.slots,
      ),
    };
  });

  const terms = [...tariff.inputs.values()].flatMap((input): CoverTerm[] => {
    if (input.kind === 'field') return termsOf([input], frame.slots);
    if (input.kind === 'group') return termsOf(input.fields.values(), frame.slots);
    if (input.kind !== 'list') return [];
    return ((frame.slots[input.slot] as Item[] | null) ?? []).flatMap((item, at) =>
      described.has(item)
        ? []
        : termsOf(input.fields.values(), item.slots, `${input.definition.item[lang]} ${at + 1} · `),
    );
  });
  return { product: tariff.definition.title[lang], covers, terms };
}

export function insuredOf({ insured }: QuoteRequest): Proposal['insured'] {
  const inn = String(insured?.inn ?? '').trim();
  return { name: (insured?.name ?? '').replace(/\s+/g, ' ').trim(), ...(inn && { inn }) };
}

/** By the INN where both have one, and otherwise by the name's words. */
export function isSameInsured(one: Proposal['insured'], other: Proposal['insured']): boolean {
  const words = ({ name }: Proposal['insured']): string =>
    fold(name)
      .replace(/[^\p{L}\p{N}]+/gu, ' ')
      .trim();
  return one.inn && other.inn ? one.inn === other.inn : words(one) === words(other);
}
