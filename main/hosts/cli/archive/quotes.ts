import { RECORDED_OUTCOMES, type ArchivedQuote } from '../../../../shared/archive/api.ts';
import { DETAIL_WORDS, OUTCOME_WORDS, STATUS_WORDS } from '../../../../shared/archive/words.ts';
import { showDate } from '../../../../shared/formats/date.ts';
import { isOffer } from '../../../../shared/offers/offer.ts';
import { writtenTexts } from '../../../../shared/rating/particulars.ts';
import { COMMON_LABELS } from '../../../../shared/wording/labels.ts';
import { excerpt, type Lang, type Text } from '../../../../shared/wording/text.ts';
import { noteOutcome } from '../../../workstation/archive/note-outcome.ts';
import { openQuote } from '../../../workstation/archive/open-quote.ts';
import type { Services } from '../../../workstation/services.ts';
import { usageError, type ExitStatus, type Invocation } from '../command.ts';
import { writeArchived } from '../documents/write-signed.ts';
import { showResult } from '../rating/show-result.ts';
import { asJson, listLine, oneLine } from './show-row.ts';

function factLines({ row, title, answers, quote, details }: ArchivedQuote, lang: Lang): string[] {
  const untrusted = { ru: 'нет в списке доверия', en: 'not trusted here' }[lang];
  const facts: [Text, string | undefined][] = [
    [COMMON_LABELS.number, row.number],
    [{ ru: 'Дата', en: 'Issued' }, showDate(row.issuedAt, lang)],
    [COMMON_LABELS.product, title[lang]],
    [COMMON_LABELS.insured, row.insured],
    [COMMON_LABELS.inn, row.inn],
    [COMMON_LABELS.underwriter, row.underwriter],
    [COMMON_LABELS.validUntil, showDate(row.validUntil, lang)],
    [COMMON_LABELS.outcome, OUTCOME_WORDS[row.outcome][lang]],
    [DETAIL_WORDS.policy, details.policy],
    [DETAIL_WORDS.reason, details.reason],
    [{ ru: 'Пересчёт', en: 'Revises' }, row.revises],
    [{ ru: 'Продление', en: 'Renews' }, row.renews],
    ...answers.map(({ decision, approver, comment, trusted }): [Text, string] => [
      STATUS_WORDS[decision === 'approved' ? 'approved' : 'rejected'],
      `${approver.name}${trusted ? '' : ` (${untrusted})`}${comment && `: ${comment}`}`,
    ]),
  ];
  const line = (label: string, value: string): string => `${`${label}:`.padEnd(14)} ${oneLine(value)}`;
  return [
    ...facts.flatMap(([label, value]) => (value ? [line(label[lang], value)] : [])),
    ...writtenTexts(quote.request, lang).flatMap(({ kind, label, text }) =>
      kind === 'line' ? line(label, text) : ['', `${label}:`, ...text.split('\n').map((each) => `  ${oneLine(each)}`)],
    ),
  ];
}

async function namesOffer(number: string, { archive }: Services): Promise<boolean> {
  return isOffer(await archive.record(number));
}

const offers = (): Promise<typeof import('../offers/offers.ts')> => import('../offers/offers.ts');

export async function show(invocation: Invocation): Promise<ExitStatus> {
  const { lang, operands } = invocation;
  const services = await invocation.services();
  const [number = ''] = operands;
  if (await namesOffer(number, services)) return (await offers()).showOffer(invocation, number);
  const opened = await openQuote(number, lang, services);
  const { row, quote, answers, result, resultLang } = opened;
  await writeArchived(invocation, row.number, opened.hasDetachedSignature);
  await invocation.print({ ...asJson(row, quote, opened.details), request: quote.request, answers }, () =>
    [...factLines(opened, lang), '', showResult(result, resultLang)].join('\n'),
  );
  return 0;
}

export async function outcome(invocation: Invocation): Promise<ExitStatus> {
  const { lang, operands, option } = invocation;
  const [number = '', typed = ''] = operands;
  const chosen = RECORDED_OUTCOMES.find((known) => known === typed.toLowerCase());
  if (!chosen) {
    throw usageError({
      ru: `Нет ответа клиента «${excerpt(typed)}». Допустимы: accepted, declined, open.`,
      en: `There is no outcome “${excerpt(typed)}”. Allowed: accepted, declined, open.`,
    });
  }
  const order = { number, outcome: chosen, policy: option('policy'), reason: option('reason') };
  const services = await invocation.services();
  if (option('option') !== undefined || (await namesOffer(number, services)))
    return (await offers()).noteAnswer(invocation, order);
  const { remarks, ...noted } = await noteOutcome(order, services);
  const notices = remarks.map(({ code, text }) => ({ code, message: text[lang] }));
  await invocation.print({ ...noted, archiveStatus: noted.status, notices }, () => listLine(noted, lang));
  for (const { text } of remarks) invocation.tell(text);
  return 0;
}
