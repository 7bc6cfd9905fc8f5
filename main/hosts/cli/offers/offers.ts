import { OUTCOME_WORDS } from '../../../../shared/archive/words.ts';
import { showDate } from '../../../../shared/formats/date.ts';
import { showMoney } from '../../../../shared/formats/show-number.ts';
import type { ArchivedOffer } from '../../../../shared/offers/api.ts';
import type { Offer } from '../../../../shared/offers/offer.ts';
import { OFFER_WORDS, optionName } from '../../../../shared/offers/words.ts';
import { COMMON_LABELS } from '../../../../shared/wording/labels.ts';
import { excerpt, type Lang } from '../../../../shared/wording/text.ts';
import { writeWhole } from '../../../storage/write-file.ts';
import type { OutcomeOrder } from '../../../workstation/archive/note-outcome.ts';
import { answerOffer, openOffer } from '../../../workstation/offers/archived-offers.ts';
import { issueOffer } from '../../../workstation/offers/issue-offer.ts';
import { offerableCandidates } from '../../../workstation/offers/obstacles.ts';
import { makeIndication } from '../../../workstation/offers/unsigned.ts';
import { oneLine } from '../archive/show-row.ts';
import { usageError, type ExitStatus, type Invocation } from '../command.ts';
import { warnIfNoInsurer, writeArchived, writeIssued } from '../documents/write-signed.ts';
import { showSchedule } from '../rating/show-result.ts';
import { unlockForCommand } from '../signing/passphrase.ts';

const asJson = (record: Offer): object => ({ ...record, quotes: record.basedOn.map(({ number }) => number) });
const answerOf = ({ outcome, taken }: ArchivedOffer): object => ({ outcome, taken });

function inWords(record: Offer, lang: Lang): string {
  const { number, insured, validUntil, options, basedOn } = record;
  const No = lang === 'ru' ? '№' : 'No.';
  return [
    `${OFFER_WORDS.offer[lang]} ${No} ${number}`,
    `${COMMON_LABELS.insured[lang]}: ${oneLine(insured.name)}`,
    `${OFFER_WORDS.acceptBy[lang]}: ${showDate(validUntil, lang)}`,
    ...options.flatMap(({ product, premium, currency, schedule }, at) => [
      `${optionName(at + 1)[lang]}: ${oneLine(product)}, ${showMoney(premium, currency, lang)} (${No} ${basedOn[at]?.number})`,
      ...(schedule.length > 1 ? showSchedule(schedule, currency, lang).slice(1) : []),
    ]),
  ].join('\n');
}

function withAnswer({ offer: record, outcome, taken }: ArchivedOffer, lang: Lang): string {
  const option = taken && record.options.length > 1 ? `, ${optionName(taken)[lang].toLowerCase()}` : '';
  return `${inWords(record, lang)}\n${COMMON_LABELS.outcome[lang]}: ${OUTCOME_WORDS[outcome][lang]}${option}`;
}

async function indication(invocation: Invocation, out: string): Promise<ExitStatus> {
  const { operands: quotes, lang } = invocation;
  const { bytes, warnings } = await makeIndication({ quotes, lang }, await invocation.services());
  writeWhole(out, bytes);
  await invocation.print({ indication: true, quotes }, () => `${OFFER_WORDS.indication[lang]}: ${out}`);
  for (const warning of warnings) invocation.tell(warning);
  return 0;
}

export async function offer(invocation: Invocation): Promise<ExitStatus> {
  const { operands, lang } = invocation;
  const out = invocation.requiredOption('out');
  if (invocation.flag('indication')) return indication(invocation, out);
  const services = await invocation.services();
  // Nobody should type a passphrase for an offer that will be refused.
  await offerableCandidates({ quotes: operands, lang }, services);
  await unlockForCommand(invocation);
  const { offer: record, ...file } = await issueOffer(operands, lang, services);
  try {
    writeIssued(invocation, out, record.number, file);
  } finally {
    await invocation.print(asJson(record), () => inWords(record, lang));
  }
  await warnIfNoInsurer(invocation);
  if (!record.contact) {
    invocation.tell({
      ru: 'В предложении нет телефона и почты андеррайтера. Задайте их в настройках программы или командой «tarifnik settings --contact ТЕКСТ».',
      en: 'The offer has no phone or e-mail for the underwriter. Set them in the workstation’s Settings or with “tarifnik settings --contact TEXT”.',
    });
  }
  for (const warning of file.warnings) invocation.tell(warning);
  return 0;
}

export async function showOffer(invocation: Invocation, number: string): Promise<ExitStatus> {
  const opened = await openOffer(number, await invocation.services());
  await writeArchived(invocation, number, opened.hasDetachedSignature);
  await invocation.print({ ...asJson(opened.offer), ...answerOf(opened) }, () => withAnswer(opened, invocation.lang));
  return 0;
}

export async function noteAnswer(invocation: Invocation, order: OutcomeOrder): Promise<ExitStatus> {
  const [typed, { lang }] = [invocation.option('option'), invocation];
  if (typed !== undefined && !/^\s*\d\s*$/.test(typed)) {
    throw usageError({
      ru: `--option: «${excerpt(typed)}» — не номер варианта. Укажите цифру, которая стоит в предложении.`,
      en: `--option: “${excerpt(typed)}” is not an option’s number. Give the digit that the offer prints.`,
    });
  }
  const option = typed === undefined ? undefined : Number(typed);
  const { remarks, policy, reason, ...noted } = await answerOffer({ ...order, option }, await invocation.services());
  const notices = remarks.map(({ code, text }) => ({ code, message: text[lang] }));
  const json = { ...asJson(noted.offer), ...answerOf(noted), policy, reason, notices };
  await invocation.print(json, () => withAnswer(noted, lang));
  for (const { text } of remarks) invocation.tell(text);
  return 0;
}
