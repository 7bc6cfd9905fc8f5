import { mayBeAccepted } from '../../../shared/archive/words.ts';
import { showDate, today } from '../../../shared/formats/date.ts';
import { MAX_OPTIONS } from '../../../shared/issuing/api.ts';
import type { OfferSource } from '../../../shared/offers/api.ts';
import { optionName } from '../../../shared/offers/words.ts';
import { excerpt, inBoth, quoted, type Text } from '../../../shared/wording/text.ts';
import { UserError } from '../../../shared/wording/user-error.ts';
import { isSameInsured } from '../../offers/offer-option.ts';
import type { Services } from '../services.ts';
import { candidatesOf, type Candidate } from './candidates.ts';

type Cause = [code: string, words: Text];

/** An indication binds no one, so it may show a referral that still waits. */
export type Purpose = 'offer' | 'indication';

function causeOf(candidate: Candidate, isAlone: boolean, purpose: Purpose): Cause | undefined {
  const { status, outcome, revised, validUntil } = candidate;
  const cause = (code: string, ru: string, en: string): Cause => [code, { ru, en }];
  if (revised)
    return cause(
      'quote-replaced',
      'он заменён более поздним. Предложите тот',
      'a later quote replaces it. Offer that one',
    );
  if (status === 'rejected')
    return cause(
      'not-approved',
      'согласующий отказал. Пересчитайте премию',
      'the approver declined it. Revise the quote',
    );
  if (validUntil < today()) {
    return cause(
      'quote-expired',
      `срок его действия истёк ${showDate(validUntil, 'ru')}. Пересчитайте премию`,
      `it expired on ${showDate(validUntil, 'en')}. Revise the quote`,
    );
  }
  if (outcome === 'declined') {
    return cause(
      'quote-declined',
      'клиент от него отказался. Если он передумал, сначала снимите эту отметку',
      'the client declined it. If they have changed their mind, first clear that outcome',
    );
  }
  if (outcome === 'accepted' && !isAlone) {
    return cause(
      'quote-accepted',
      'клиент его уже принял. Предложите его отдельно от других или снимите эту отметку',
      'the client has already accepted it. Offer it on its own, or clear that outcome',
    );
  }
  if (purpose === 'indication' || mayBeAccepted(status)) return undefined;
  return cause(
    'not-approved',
    'он требует согласования. Пока нет ответа от доверенного согласующего, клиенту можно дать только предварительную оценку',
    'it needs approval. Until a trusted approver has answered, the client can be given only an indication',
  );
}

function requireCount(count: number): void {
  if (count >= 1 && count <= MAX_OPTIONS) return;
  const words = {
    ru: `В предложении может быть от 1 до ${MAX_OPTIONS} расчётов, а указано ${count}.`,
    en: `An offer takes from 1 to ${MAX_OPTIONS} quotes, and ${count} were given.`,
  };
  throw new UserError('too-many-options', words, { kind: 'unusable' });
}

/** Throws the first reason why these may not be put before the client together. */
export function requireOfferable(candidates: Candidate[], purpose: Purpose = 'offer'): void {
  for (const [at, candidate] of candidates.entries()) {
    const { number, insured } = candidate;
    const unissued = candidates.length > 1 ? optionName(at + 1) : { ru: 'Этот расчёт', en: 'This quote' };
    const name = number ? { ru: `Расчёт № ${number}`, en: `Quote No. ${number}` } : unissued;
    const refuse = ([code, { ru, en }]: Cause): UserError =>
      new UserError(code, { ru: `${name.ru} нельзя предложить: ${ru}.`, en: `${name.en} cannot be offered: ${en}.` });

    const earlier = candidates.slice(0, at);
    if (number && earlier.some((other) => other.number === number))
      throw refuse(['quote-repeated', { ru: 'он указан дважды', en: 'it is named twice' }]);
    const stranger = earlier.find((other) => !isSameInsured(other.insured, insured));
    if (stranger) {
      const [own, theirs] = [insured, stranger.insured].map(({ name: called, inn }) =>
        inBoth((lang) => `${quoted(excerpt(called), lang)}${inn ? ` (${inn})` : ''}`),
      );
      const ru = `его страхователь — ${own?.ru}, а не ${theirs?.ru}. Предложение делается одному страхователю`;
      const en = `its insured is ${own?.en}, not ${theirs?.en}. An offer is made to one insured`;
      throw refuse(['another-insured', { ru, en }]);
    }
    const cause = causeOf(candidate, candidates.length === 1, purpose);
    if (cause) throw refuse(cause);
  }
}

/** Throws unless the options may be put before the client together. It needs no key. */
export async function offerableCandidates(
  source: OfferSource,
  services: Services,
  purpose: Purpose = 'offer',
): Promise<Candidate[]> {
  requireCount(('quotes' in source ? source.quotes : source.requests).length);
  const candidates = await Promise.all(candidatesOf(source, services));
  requireOfferable(candidates, purpose);
  return candidates;
}
