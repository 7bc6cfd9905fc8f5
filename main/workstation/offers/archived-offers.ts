import type { ArchiveRow, NotedOutcome, Outcome } from '../../../shared/archive/api.ts';
import type { Tie } from '../../../shared/documents/header.ts';
import { today } from '../../../shared/formats/date.ts';
import type { ArchivedOffer } from '../../../shared/offers/api.ts';
import { isOffer, type Offer } from '../../../shared/offers/offer.ts';
import { excerpt } from '../../../shared/wording/text.ts';
import { unlessRefused, UserError } from '../../../shared/wording/user-error.ts';
import { noteOutcome, type OutcomeOrder } from '../archive/note-outcome.ts';
import type { Services } from '../services.ts';
import { joinDeals } from './issue-offer.ts';

/** Null unless the archive holds that very sheet. */
async function rowOf({ number, sha256 }: Tie, { archive }: Services): Promise<ArchiveRow | null> {
  const isHeld = (await archive.holds(number)) && (await archive.tieTo(number)).sha256 === sha256;
  return isHeld ? archive.row(number) : null;
}

/** An offer has no outcome of its own: the client's answer is noted on its quotes. */
async function withOutcome(offer: Offer, services: Services): Promise<ArchivedOffer> {
  const rows = await Promise.all(offer.basedOn.map((tie) => rowOf(tie, services)));
  const taken = rows.findIndex((row) => row?.outcome === 'accepted') + 1 || undefined;
  const unanswered: Outcome = offer.validUntil < today() ? 'expired' : 'open';
  const outcome = taken ? 'accepted' : rows.every((row) => row?.outcome === 'declined') ? 'declined' : unanswered;
  const signature = await unlessRefused(() => services.archive.detachedSignature(offer.number));
  return { offer, rows, outcome, taken, hasDetachedSignature: signature !== undefined };
}

export async function openOffer(number: string, services: Services): Promise<ArchivedOffer> {
  const record = await services.archive.record(number);
  if (isOffer(record)) return withOutcome(record, services);
  throw new UserError('not-an-offer', {
    ru: `Документ № ${excerpt(number)} — не предложение. Укажите номер, который напечатан на предложении.`,
    en: `Document No. ${excerpt(number)} is not an offer. Give the number that is printed on the offer.`,
  });
}

export async function offersOf(quote: string, services: Services): Promise<ArchivedOffer[]> {
  const offers = (await services.archive.basedOn(quote)).filter(isOffer);
  return Promise.all(offers.map((offer) => withOutcome(offer, services)));
}

function placeTaken({ offer: { number, options } }: ArchivedOffer, option: number | undefined): number {
  const place = option ?? (options.length === 1 ? 1 : 0);
  if (options[place - 1]) return place;
  const words = {
    ru: `Укажите, какой вариант предложения № ${number} принял клиент: от 1 до ${options.length}.`,
    en: `Name the option of offer No. ${number} that the client took: from 1 to ${options.length}.`,
  };
  throw new UserError('unknown-option', words, { kind: 'unusable', path: 'option' });
}

/** Accepting is noted on the option taken. Declining, or clearing the answer, is noted on every option. */
export async function answerOffer(
  { number, option, ...answer }: OutcomeOrder & { option?: number },
  services: Services,
): Promise<ArchivedOffer & NotedOutcome> {
  const before = await openOffer(number, services);
  const { basedOn } = before.offer;
  const lacking = basedOn.find((_, at) => !before.rows[at]);
  if (lacking) {
    throw new UserError('unknown-quote', {
      ru: `В этом архиве нет расчёта № ${lacking.number}, по которому сделано предложение. Объедините архив с копией, где он есть.`,
      en: `This archive lacks quote No. ${lacking.number}, from which the offer was made. Merge a backup that has it.`,
    });
  }
  const accepts = answer.outcome === 'accepted';
  const quotes = basedOn.map((tie) => tie.number);
  const place = accepts || option !== undefined ? placeTaken(before, option) : undefined;
  await joinDeals(quotes, services);
  let noted: NotedOutcome = { remarks: [] };
  for (const quote of place ? quotes.slice(place - 1, place) : quotes)
    noted = await noteOutcome({ ...answer, number: quote }, services);
  const { policy, reason, remarks } = noted;
  return { ...(await openOffer(number, services)), policy, reason, remarks };
}
