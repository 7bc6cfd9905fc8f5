import { showReference } from '../formats/reference.ts';
import { showNumber, withPercent } from '../formats/show-number.ts';
import type { ResultRuling } from '../rating/result.ts';
import type { Lang } from '../wording/text.ts';
import type { RulingDefinition, TariffDefinition } from './definition.ts';
import { ANY_CURRENCY } from './keywords.ts';

// What follows from a tariff file for the screens and documents that show it.

/** The only currency that a tariff prices, if it has one. */
export const ownCurrency = ({ currency }: TariffDefinition): string | undefined =>
  currency === ANY_CURRENCY ? undefined : currency;

export const hasSumInsured = ({ lines }: TariffDefinition): boolean =>
  lines.some((line) => line.sumInsured !== undefined);

export const hasRate = ({ lines }: TariffDefinition): boolean => lines.some((line) => line.rate !== undefined);

/** `Приказ № 12 от 01.02.2027`. */
export function citation({ title, number, date }: NonNullable<RulingDefinition['confirmed']>, lang: Lang): string {
  return `${title[lang]} ${showReference(number, date, lang)}`;
}

export function rulingInWords(
  { parameters }: TariffDefinition,
  id: string,
  ruling: RulingDefinition,
  lang: Lang,
): ResultRuling {
  const { title, text, toConfirm = false, confirmed } = ruling;
  const worded: ResultRuling = { id, title: title[lang], text: text[lang], toConfirm: toConfirm && !confirmed };
  const parameter = parameters?.[ruling.parameter ?? ''];
  if (parameter) {
    const figure = showNumber(parameter.value, lang);
    worded.value = `${parameter.label[lang]}: ${parameter.unit === 'percent' ? withPercent(figure, lang) : figure}`;
  }
  if (confirmed) worded.confirmed = citation(confirmed, lang);
  return worded;
}

/** A ruling's text, then its value and the document that confirms it. */
export function rulingSentences({ text, value, confirmed }: ResultRuling, lang: Lang): string {
  const lead = lang === 'ru' ? 'Подтверждено страховщиком' : 'Confirmed by the insurer';
  return [text.trim(), value && `${value}.`, confirmed && `${lead}: ${confirmed}.`].filter(Boolean).join(' ');
}
