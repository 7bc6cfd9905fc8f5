import type { ArchiveRow, OutcomeDetails } from '../../../../shared/archive/api.ts';
import { OUTCOME_WORDS, STATUS_WORDS } from '../../../../shared/archive/words.ts';
import { showDate } from '../../../../shared/formats/date.ts';
import { showMoney } from '../../../../shared/formats/show-number.ts';
import type { Quote } from '../../../../shared/issuing/quote.ts';
import type { Lang } from '../../../../shared/wording/text.ts';

/** The result as issued, and what the archive knows beside it. */
export function asJson(row: ArchiveRow, { request, result }: Quote, details?: OutcomeDetails): object {
  const { number, issuedAt, validUntil, product, underwriter, status, outcome, revises, renews } = row;
  const facts = { number, issuedAt, validUntil, product, insured: request.insured, underwriter, revises, renews };
  return { ...result, ...facts, archiveStatus: status, outcome, ...details };
}

/** Keeps a name on its line, and from steering the terminal. */
export const oneLine = (words: string): string => words.replace(/\p{Cc}+/gu, ' ');

export function listLine(row: ArchiveRow, lang: Lang): string {
  const date = (iso: string): string => showDate(iso, lang).padStart(lang === 'ru' ? 10 : 11);
  return [
    row.number,
    date(row.issuedAt),
    `${date(row.start)} – ${date(row.end)}`,
    (row.sumInsured === null ? '—' : showMoney(row.sumInsured, row.currency, lang)).padStart(21),
    showMoney(row.premium, row.currency, lang).padStart(19),
    STATUS_WORDS[row.status][lang].padEnd(19),
    OUTCOME_WORDS[row.outcome][lang].padEnd(lang === 'ru' ? 11 : 8),
    oneLine(row.insured),
  ].join('  ');
}
