import {
  OUTCOME_LIMITS,
  type ArchiveRow,
  type NotedOutcome,
  type OutcomeDetails,
  type RecordedOutcome,
} from '../../../shared/archive/api.ts';
import { DETAIL_WORDS, mayBeAccepted } from '../../../shared/archive/words.ts';
import { showDate, today } from '../../../shared/formats/date.ts';
import type { Text } from '../../../shared/wording/text.ts';
import { UserError } from '../../../shared/wording/user-error.ts';
import { plainText } from '../../signing/certificate.ts';
import { noteDraftOptions } from '../drafts/issued-drafts.ts';
import type { Services } from '../services.ts';
import { actorOf } from './actor.ts';

export interface OutcomeOrder extends OutcomeDetails {
  number: string;
  outcome: RecordedOutcome;
}

const ALLOWED_WITH = {
  policy: { outcomes: ['accepted'], ru: 'у принятого расчёта', en: 'an accepted quote' },
  reason: {
    outcomes: ['accepted', 'declined'],
    ru: 'у принятого или отклонённого расчёта',
    en: 'an accepted or declined quote',
  },
};

function readDetail(name: keyof OutcomeDetails, order: OutcomeOrder): string | undefined {
  const typed = order[name];
  if (typed === undefined) return undefined;
  const [text, label, limit, allowed] = [
    plainText(typed),
    DETAIL_WORDS[name],
    OUTCOME_LIMITS[name],
    ALLOWED_WITH[name],
  ];
  const fault = (cause: Text): UserError =>
    new UserError(
      'bad-outcome',
      { ru: `${label.ru}: ${cause.ru}.`, en: `${label.en}: ${cause.en}.` },
      { kind: 'unusable', path: name },
    );
  if (text.length > limit) throw fault({ ru: `не больше ${limit} знаков`, en: `at most ${limit} characters` });
  if (text && !allowed.outcomes.includes(order.outcome))
    throw fault({ ru: `бывает только ${allowed.ru}`, en: `only ${allowed.en} has one` });
  return text;
}

function requireApproval({ number, status }: ArchiveRow): void {
  if (mayBeAccepted(status)) return;
  const cause: Text =
    status === 'rejected'
      ? {
          ru: 'согласующий отказал. Пересчитайте премию или загрузите новый ответ',
          en: 'the approver declined it. Revise the quote, or import a new answer',
        }
      : {
          ru: 'он не согласован. Сначала загрузите ответ согласующего, который есть в списке доверия',
          en: 'it is not approved. First import the answer of an approver who is on the trust list',
        };
  throw new UserError('not-approved', {
    ru: `Расчёт № ${number} нельзя отметить как принятый: ${cause.ru}.`,
    en: `Quote No. ${number} cannot be accepted: ${cause.en}.`,
  });
}

function remarksOnAccepting({ validUntil, revised }: ArchiveRow, cleared: string[]): NotedOutcome['remarks'] {
  const expired = {
    ru: `Срок действия расчёта истёк ${showDate(validUntil, 'ru')}. Убедитесь, что страховщик подтверждает эту премию.`,
    en: `The quote expired on ${showDate(validUntil, 'en')}. Make sure that the insurer still stands by its premium.`,
  };
  const replaced = {
    ru: 'Этот расчёт заменён более поздним. В обзоре сделку теперь представляет он, а не замена.',
    en: 'A later quote revises this one. The overview now counts this one, not the revision.',
  };
  const moved = (other: string): Text => ({
    ru: `В сделке может быть принят только один вариант, поэтому с расчёта № ${other} отметка снята.`,
    en: `A deal has one accepted version, so quote No. ${other} is no longer marked as accepted.`,
  });
  return [
    ...(validUntil < today() ? [{ code: 'expired', text: expired }] : []),
    ...(revised ? [{ code: 'revised', text: replaced }] : []),
    ...cleared.map((other) => ({ code: 'acceptance-moved', text: moved(other) })),
  ];
}

/** Notes the client's answer. */
export async function noteOutcome(order: OutcomeOrder, services: Services): Promise<ArchiveRow & NotedOutcome> {
  const { archive } = services;
  const given = { policy: readDetail('policy', order), reason: readDetail('reason', order) };
  const before = await archive.row(order.number);
  const accepts = order.outcome === 'accepted';
  if (accepts && before.outcome !== 'accepted') requireApproval(before);
  if (accepts) await noteDraftOptions(services);
  const cleared = await archive.setOutcome(before.number, order.outcome, actorOf(services), given);
  const isNews = accepts && (before.outcome !== 'accepted' || cleared.length > 0);
  const [details] = await archive.outcomeDetails([before.number]);
  return {
    ...(await archive.row(before.number)),
    ...details,
    remarks: isNews ? remarksOnAccepting(before, cleared) : [],
  };
}
