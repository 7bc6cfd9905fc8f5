import { showDate, today } from '../../../../shared/formats/date.ts';
import { showMoney } from '../../../../shared/formats/show-number.ts';
import type { Quote } from '../../../../shared/issuing/quote.ts';
import type { QuoteRequest } from '../../../../shared/rating/request.ts';
import { backdating, companyNotice, type Notice, type QuoteResult } from '../../../../shared/rating/result.ts';
import type { Lang } from '../../../../shared/wording/text.ts';
import { readRequestFile } from '../../../requests/read-request-file.ts';
import { isSameFile } from '../../../storage/folder-entries.ts';
import { otherNameWarning } from '../../../workstation/archive/other-name.ts';
import { cautionFor } from '../../../workstation/issuing/caution.ts';
import { issueQuote } from '../../../workstation/issuing/issue-quote.ts';
import { priceOrder, RefusedQuote, type IssueOrder } from '../../../workstation/issuing/price-order.ts';
import { editionFor } from '../../../workstation/rating/rate-request.ts';
import { usageError, type ExitStatus, type Invocation } from '../command.ts';
import { warnIfNoInsurer, writeIssued } from '../documents/write-signed.ts';
import { withSchedules } from '../schedules/options.ts';
import { unlockForCommand } from '../signing/passphrase.ts';

const causes = ({ notices }: QuoteResult, kind: Notice['severity']): string[] =>
  notices.filter(({ severity }) => severity === kind).map(({ message }) => `  - ${message}`);

function issuedWords({ number, validUntil, result }: Quote, lang: Lang): string {
  const [premium, until] = [showMoney(result.premium, result.currency, lang), showDate(validUntil, lang)];
  const issued = {
    ru: `Выпущен расчёт № ${number}. Премия ${premium}; действует до ${until} включительно.`,
    en: `Issued quote No. ${number}. Premium ${premium}; valid until ${until} inclusive.`,
  };
  const lines = [issued[lang], backdating(result)?.message, companyNotice(result)?.message];
  if (result.status === 'referred')
    lines.push(lang === 'ru' ? 'Требует согласования:' : 'It needs approval:', ...causes(result, 'referral'));
  return lines.filter(Boolean).join('\n');
}

export async function issue(invocation: Invocation): Promise<ExitStatus> {
  const { lang, operands } = invocation;
  const [file = ''] = operands;
  const out = invocation.requiredOption('out');
  if (isSameFile(file, out)) {
    throw usageError({
      ru: 'Лист затёр бы файл запроса. Укажите в --out другой файл.',
      en: 'The sheet would overwrite the request. Name another file in --out.',
    });
  }
  const given = await readRequestFile(file);
  const services = await invocation.services();
  const request = await withSchedules(given, invocation, (fields) => editionFor(fields, services.tariffs));
  const order: IssueOrder = {
    request,
    lang,
    revises: invocation.option('revises'),
    renews: invocation.option('renews'),
    optionOf: invocation.option('option-of'),
  };

  try {
    // Nobody should type a passphrase for a request that will be refused.
    await priceOrder(order, today(), services);
  } catch (error) {
    if (!(error instanceof RefusedQuote)) throw error;
    const refused = lang === 'ru' ? 'Расчёт не выпущен:' : 'The quote was not issued:';
    await invocation.print(error.result, () => [refused, ...causes(error.result, 'error')].join('\n'));
    return 1;
  }

  const caution = await cautionFor(order, services);
  if (caution) invocation.tell(caution);
  const otherName = await otherNameWarning((request as QuoteRequest).insured, services);
  if (otherName) invocation.tell(otherName);
  await unlockForCommand(invocation);
  const { quote, sheet, detachedSignature, warnings } = await issueQuote(order, services);
  const { result, number, issuedAt, validUntil } = quote;
  try {
    writeIssued(invocation, out, number, { bytes: sheet, detachedSignature });
  } finally {
    await invocation.print({ ...result, number, issuedAt, validUntil }, () => issuedWords(quote, lang));
  }
  await warnIfNoInsurer(invocation);
  for (const warning of warnings) invocation.tell(warning);
  return 0;
}
