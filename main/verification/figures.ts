import { currencySign } from '../../shared/formats/currency.ts';
import { showDate } from '../../shared/formats/date.ts';
import { NO_BREAK_SPACE, showNumber, showShort, withPercent } from '../../shared/formats/show-number.ts';
import type { Quote } from '../../shared/issuing/quote.ts';
import { writtenTexts } from '../../shared/rating/particulars.ts';
import type { EmbeddedFigures } from '../../shared/verification/api.ts';
import { COMMON_LABELS } from '../../shared/wording/labels.ts';
import type { Lang, Text } from '../../shared/wording/text.ts';
import { plainName, plainText } from '../signing/certificate.ts';
import type { Rederivation } from './rederive.ts';

const MAX_LINES = 2000;
const SHOWABLE = /^-?\d{1,60}(\.\d{1,60})?$/;

// The file may be anyone's, so a figure or a name in it is shown only if it is what it should be.
const words = (value: unknown): string => (['string', 'number'].includes(typeof value) ? plainName(String(value)) : '');

function percent(value: string, lang: Lang): string {
  return SHOWABLE.test(value) ? withPercent(showShort({ value }, lang), lang) : words(value);
}

export function quoteFigures(quote: Quote, product: Text | undefined, lang: Lang): EmbeddedFigures {
  const { request, result, ...header } = quote;
  const currency = currencySign(words(result.currency), lang);
  // With every digit that it has, since rounding could hide a difference.
  const money = (amount: string): string =>
    SHOWABLE.test(amount) ? `${showNumber(amount, lang)}${NO_BREAK_SPACE}${currency}` : words(amount);
  const facts: [Text, string][] = [
    [COMMON_LABELS.number, words(header.number)],
    [COMMON_LABELS.date, showDate(header.issuedAt, lang)],
    [COMMON_LABELS.insurer, words(header.insurer.name)],
    [COMMON_LABELS.insured, words(request.insured?.name)],
    [COMMON_LABELS.inn, words(request.insured?.inn)],
    [COMMON_LABELS.product, words(product?.[lang])],
    [COMMON_LABELS.term, `${showDate(result.term.start, lang)} – ${showDate(result.term.end, lang)}`],
    [COMMON_LABELS.sumInsured, money(result.sumInsured ?? '')],
    [COMMON_LABELS.rate, percent(result.rate?.value ?? '', lang)],
    ...(result.adjustments ?? [])
      .slice(0, MAX_LINES)
      .map(({ label, change }): [Text, string] => [
        { ru: 'Поправка к итогу', en: 'Step on the total' },
        `${words(label)}: ${money(change)}`,
      ]),
    [COMMON_LABELS.premium, money(result.premium)],
    [COMMON_LABELS.validUntil, showDate(header.validUntil, lang)],
  ];
  // A fact for each line, so that no line of a text can pass for a labelled figure.
  const texts = writtenTexts(request, lang).flatMap(({ label, text }) =>
    text.split(/\n+/).map((line, at) => ({ label: at === 0 ? label : '', value: plainText(line) })),
  );
  return {
    facts: [...facts.map(([label, value]) => ({ label: label[lang], value })), ...texts].filter(({ value }) => value),
    lines: result.lines.slice(0, result.lines.length > 1 ? MAX_LINES : 0).map((line) => ({
      label: words(line.label),
      sumInsured: money(line.sumInsured ?? ''),
      rate: percent(line.rate ?? '', lang),
      premium: money(line.premium),
    })),
  };
}

export function justificationFigures(risks: Rederivation['risks'], lang: Lang): EmbeddedFigures | undefined {
  if (risks.length === 0) return undefined;
  const facts = risks.map(({ name, gross }, index) => ({
    label: `${index + 1}. ${words(name) || { ru: 'Брутто-ставка', en: 'Gross rate' }[lang]}`,
    value: percent(gross, lang),
  }));
  return { facts, lines: [] };
}
