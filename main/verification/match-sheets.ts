import type { DocumentHeader } from '../../shared/documents/header.ts';
import { isQuote } from '../../shared/issuing/quote.ts';
import type { Offer, OfferOption } from '../../shared/offers/offer.ts';
import { optionName } from '../../shared/offers/words.ts';
import type { Conclusion, SheetMatch } from '../../shared/verification/api.ts';
import type { Lang, Text } from '../../shared/wording/text.ts';
import { insuredOf, isSameInsured, quotedFigures, type QuotedFigures } from '../offers/offer-option.ts';
import { plainName } from '../signing/certificate.ts';

/** A sound sheet that this PC has, with the SHA-256 of its file as issued. */
export interface SheetAtHand {
  record: DocumentHeader;
  sha256: string;
}

/** Figures and the underwriter's own texts only, since a later release may word the cover differently. */
function comparable(figures: QuotedFigures, covers: Pick<OfferOption['covers'][number], 'sumInsured'>[]): string {
  const { subject, conditions, start, end, currency, sumInsured, premium, schedule } = figures;
  const parts = schedule.map(({ due, amount }) => [due, amount]);
  const sums = covers.map((cover) => cover.sumInsured);
  return JSON.stringify([subject, conditions, start, end, currency, sumInsured, premium, parts, sums]);
}

function follows(offer: Offer, option: OfferOption | undefined, { record }: SheetAtHand): boolean {
  if (!option || !isQuote(record)) return false;
  const { request, result, validUntil } = record;
  return (
    comparable(option, option.covers) === comparable(quotedFigures(request, result), result.lines) &&
    isSameInsured(offer.insured, insuredOf(request)) &&
    offer.validUntil <= validUntil
  );
}

/** Each option against its sheet, and then any sheet at hand that the offer does not name. */
export function matchSheets(offer: Offer, atHand: SheetAtHand[]): SheetMatch[] {
  const own = offer.basedOn.map(({ number, sha256 }, at): SheetMatch => {
    const sheet = atHand.find((each) => each.sha256 === sha256);
    const state = sheet && (follows(offer, offer.options[at], sheet) ? 'matches' : 'differs');
    const hasNamesake = atHand.some(({ record }) => record.number === number);
    return { number, option: at + 1, state: state ?? (hasNamesake ? 'another-file' : 'missing') };
  });
  const strangers = atHand.filter(({ record }) => !own.some(({ number }) => number === record.number));
  return [...own, ...strangers.map(({ record }): SheetMatch => ({ number: record.number, state: 'not-named' }))];
}

export const isMismatch = ({ state }: SheetMatch): boolean => state !== 'matches' && state !== 'missing';

const STATES: Record<SheetMatch['state'], Text> = {
  matches: { ru: 'тот самый файл, и цифры совпадают', en: 'the very file, and the figures agree' },
  missing: { ru: 'на этом компьютере его нет', en: 'it is not on this PC' },
  differs: {
    ru: 'страхователь, сроки, условия или суммы в предложении не те, что в расчёте',
    en: 'the offer’s insured, dates, conditions or amounts are not the sheet’s',
  },
  'another-file': {
    ru: 'под этим номером здесь другой файл, не тот, по которому сделано предложение',
    en: 'the file that has this number here is not the one from which the offer was made',
  },
  'not-named': { ru: 'предложение сделано не по нему', en: 'the offer was not made from it' },
};

const TITLES: Record<Conclusion['outcome'], Text> = {
  passed: { ru: 'Предложение совпадает со своими расчётами', en: 'The offer matches its sheets' },
  caution: {
    ru: 'Сверить предложение с расчётами может страховщик',
    en: 'The insurer can match the offer to its sheets',
  },
  failed: { ru: 'Предложение не совпадает с расчётами', en: 'The offer does not match the sheets' },
};

export function sheetsConclusion(matches: SheetMatch[], lang: Lang): Conclusion {
  const isWhole = matches.every(({ state }) => state === 'matches');
  const outcome = matches.some(isMismatch) ? 'failed' : isWhole ? 'passed' : 'caution';
  const details = matches.map(({ number, option, state }) => {
    const sheet = { ru: `Расчёт № ${plainName(number)}`, en: `Quote No. ${plainName(number)}` }[lang];
    return `${option && matches.length > 1 ? `${optionName(option)[lang]}. ` : ''}${sheet}: ${STATES[state][lang]}.`;
  });
  return { subject: 'sheets', outcome, title: TITLES[outcome][lang], details };
}
