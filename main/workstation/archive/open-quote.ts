import type { ArchivedQuote, ArchiveRow, QuoteChanges } from '../../../shared/archive/api.ts';
import { minorDigits } from '../../../shared/formats/currency.ts';
import { ExactDecimal } from '../../../shared/formats/exact-decimal.ts';
import type { Quote } from '../../../shared/issuing/quote.ts';
import { compareResults } from '../../../shared/rating/comparison.ts';
import type { CertificateSummary } from '../../../shared/signing/certificate.ts';
import type { Lang, Text } from '../../../shared/wording/text.ts';
import { UserError } from '../../../shared/wording/user-error.ts';
import { approverJudge } from '../../archive/approvers.ts';
import { archiveDamaged } from '../../archive/archive-errors.ts';
import { requireQuoteRow } from '../../archive/archive.ts';
import { entriesAbout } from '../../archive/audit-trail.ts';
import { readAnswers, readFile, readQuote } from '../../archive/records.ts';
import { findRow, laterRows } from '../../archive/search.ts';
import type { Services } from '../services.ts';
import { resultIn, titleOf } from './archived-tariffs.ts';

const ACTIONS: Record<string, Text> = {
  'quote-issued': { ru: 'Расчёт выпущен', en: 'Issued' },
  'quote-merged': { ru: 'Получен из архива другого компьютера', en: 'Merged from another PC’s archive' },
  'quote-rescued': { ru: 'Спасён из повреждённого архива', en: 'Rescued from a damaged archive' },
  'answer-approved': { ru: 'Записан ответ: согласовано', en: 'Answer recorded: approved' },
  'answer-declined': { ru: 'Записан ответ: отказано', en: 'Answer recorded: declined' },
  'referral-approved': { ru: 'Согласован на этом компьютере', en: 'Approved on this PC' },
  'referral-declined': { ru: 'Отказано на этом компьютере', en: 'Declined on this PC' },
  'outcome-accepted': { ru: 'Клиент принял предложение', en: 'Accepted by the client' },
  'outcome-declined': { ru: 'Клиент отказался', en: 'Declined by the client' },
  'outcome-open': { ru: 'Отметка об исходе снята', en: 'Outcome cleared' },
};

const CLIENT_FACTS: [Text, (row: ArchiveRow) => string][] = [
  [{ ru: 'Страхователь', en: 'Insured' }, ({ insured }) => insured],
  [{ ru: 'ИНН', en: 'INN' }, ({ inn }) => inn],
];

const NONE = '—';

function changesSince(
  earlier: ArchiveRow,
  row: ArchiveRow,
  quote: Quote,
  lang: Lang,
  services: Services,
): QuoteChanges {
  const quotes = [services.archive.quote(earlier.number), quote];
  const results = quotes.map((each) => resultIn(lang, each, services) ?? each.result);
  const rows = [
    ...CLIENT_FACTS.map(([label, of]) => ({
      label: label[lang],
      cells: [of(earlier), of(row)],
      differs: of(earlier) !== of(row),
    })),
    ...compareResults(
      results,
      lang,
      quotes.map(({ request }) => request),
    ),
  ];
  const change = new ExactDecimal(row.premium).minus(earlier.premium).toFixed(minorDigits(row.currency));
  return {
    earlier,
    rows: rows
      .filter(({ differs }) => differs)
      .map(({ label, cells: [before, after] }) => ({ label, before: before || NONE, after: after || NONE })),
    premiumChange: earlier.currency === row.currency ? change : undefined,
  };
}

/** A stored serial number is in either case. */
function asShown(certificate: CertificateSummary): CertificateSummary {
  return { ...certificate, serialNumber: certificate.serialNumber.toUpperCase() };
}

export function archiveRow(number: string, { archive, trust }: Services): ArchiveRow {
  return archive.file.read((db) => {
    const row = findRow(db, requireQuoteRow(db, number).number, trust);
    if (!row) throw archiveDamaged(db.path);
    return row;
  });
}

export function openQuote(number: string, lang: Lang, services: Services): ArchivedQuote {
  const { archive, trust } = services;
  const row = archiveRow(number, services);
  const { earlier, ...stored } = archive.file.read((db) => {
    const record = requireQuoteRow(db, number);
    const counts = approverJudge(db, trust);
    const earlierNumber = row.revises ?? row.renews;
    return {
      quote: readQuote(db, record),
      signer: asShown(JSON.parse(record.signer) as CertificateSummary),
      hasDetachedSignature: record.signature !== null,
      answers: readAnswers(db, record.id).map(({ answer, approver }) => ({
        ...answer,
        approver: asShown(answer.approver),
        trusted: counts(approver),
      })),
      earlier: earlierNumber && findRow(db, earlierNumber, trust),
      later: laterRows(db, row.number, trust),
      history: entriesAbout(db, row.number).flatMap(({ at, actor, action }) =>
        Object.hasOwn(ACTIONS, action) && ACTIONS[action] ? [{ at, actor, action: ACTIONS[action] }] : [],
      ),
    };
  });
  const { quote } = stored;
  const result = resultIn(lang, quote, services);
  return {
    row,
    ...stored,
    title: titleOf(quote, services),
    result: result ?? quote.result,
    resultLang: result ? lang : quote.lang,
    changes: earlier ? changesSince(earlier, row, quote, lang, services) : null,
  };
}

export type SheetVersion = 'latest' | 'issued' | 'signature';

/** `answered` is set if the bytes carry an approver's signature too. */
export function sheetOf(
  number: string,
  version: SheetVersion,
  { archive, trust }: Services,
): { bytes: Buffer; answered: boolean } {
  return archive.file.read((db) => {
    const { id, sheet, signature } = requireQuoteRow(db, number);
    if (version === 'signature') {
      if (signature !== null) return { bytes: readFile(db, signature), answered: false };
      throw new UserError('no-detached-signature', {
        ru: `У расчёта № ${number} нет отдельного файла подписи.`,
        en: `Quote No. ${number} has no detached signature.`,
      });
    }
    if (version === 'issued') return { bytes: readFile(db, sheet), answered: false };
    const counts = approverJudge(db, trust);
    const answer = readAnswers(db, id).findLast(({ approver }) => counts(approver));
    return { bytes: readFile(db, answer?.sheet ?? sheet), answered: answer !== undefined };
  });
}
