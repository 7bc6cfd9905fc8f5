import { showDate } from '../../shared/formats/date.ts';
import { showMoney } from '../../shared/formats/show-number.ts';
import type { Offer, OfferOption } from '../../shared/offers/offer.ts';
import { OFFER_WORDS, optionName } from '../../shared/offers/words.ts';
import { instalments, PAYMENT_LIMITS, showPayment } from '../../shared/rating/instalments.ts';
import type { EmbeddedFigures } from '../../shared/verification/api.ts';
import { COMMON_LABELS } from '../../shared/wording/labels.ts';
import type { Lang, Text } from '../../shared/wording/text.ts';
import type { EmbeddedFiles } from '../documents/attachment.ts';
import { readOffer } from '../offers/attachment.ts';
import { plainName } from '../signing/certificate.ts';
import type { Reading } from './reading.ts';

const ADDS_UP: Text = {
  ru: 'Расчёта премии в предложении нет. Платежи каждого варианта в сумме дают его премию.',
  en: 'An offer holds no calculation. Each option’s instalments add up to its premium.',
};
const DOES_NOT_ADD_UP: Text = {
  ru: 'График платежей в предложении не следует из его премии и срока, или не у каждого варианта указан расчёт.',
  en: 'The offer’s instalments do not follow from its premium and term, or an option names no sheet.',
};

function followsRuling({ premium, start, end, schedule }: OfferOption): boolean {
  const written = JSON.stringify(schedule.map(({ due, amount }) => ({ due, amount })));
  const intervals = Array.from({ length: PAYMENT_LIMITS.everyMonths }, (_, at) => at + 1);
  const isGivenBy = (months: number): boolean =>
    JSON.stringify(instalments(premium, start, schedule.length, months)) === written;
  return schedule.every(({ due }) => due <= end) && intervals.some(isGivenBy);
}

function offerFigures(offer: Offer, lang: Lang): EmbeddedFigures {
  const options = offer.options.flatMap((option, at): [string, string][] => {
    const { currency, sumInsured, premium, start, end, schedule } = option;
    return [
      [offer.options.length > 1 ? optionName(at + 1)[lang] : COMMON_LABELS.product[lang], option.product],
      [COMMON_LABELS.term[lang], `${showDate(start, lang)} – ${showDate(end, lang)}`],
      [COMMON_LABELS.sumInsured[lang], sumInsured ? showMoney(sumInsured, currency, lang) : ''],
      [COMMON_LABELS.premium[lang], showMoney(premium, currency, lang)],
      [OFFER_WORDS.payment[lang], followsRuling(option) ? showPayment(schedule, lang) : ''],
    ];
  });
  const facts: [string, string][] = [
    [OFFER_WORDS.offer[lang], offer.number],
    [COMMON_LABELS.date[lang], showDate(offer.issuedAt, lang)],
    [COMMON_LABELS.insurer[lang], offer.insurer.name],
    [COMMON_LABELS.insured[lang], offer.insured.name],
    [COMMON_LABELS.inn[lang], offer.insured.inn ?? ''],
    [OFFER_WORDS.acceptBy[lang], showDate(offer.validUntil, lang)],
    ...options,
  ];
  // The file may be anyone's.
  return { facts: facts.flatMap(([label, value]) => (value ? [{ label, value: plainName(value) }] : [])), lines: [] };
}

/** An offer carries no tariff, so its premiums are proved only by matching it to its sheets. */
export function readOfferFile(files: EmbeddedFiles, lang: Lang): Reading | undefined {
  const offer = readOffer(files);
  if (!offer) return undefined;
  const holds = offer.basedOn.length === offer.options.length && offer.options.every(followsRuling);
  return {
    contents: { quote: offer, tariffSource: '' },
    figures: offerFigures(offer, lang),
    ...(holds ? { repeated: ADDS_UP } : { problem: DOES_NOT_ADD_UP }),
  };
}
