import { showMoney, showNumber } from '../../../../shared/formats/show-number.ts';
import type { EditionChange, EditionImpact, EditionReview } from '../../../../shared/tariffs/api.ts';
import {
  bandInWords,
  BOOK_WORDS,
  editionInWords,
  showPercentChange,
  signatureInWords,
  standingInWords,
} from '../../../../shared/tariffs/edition-words.ts';
import { showFinding } from '../../../../shared/tariffs/tariff-finding.ts';
import type { Lang } from '../../../../shared/wording/text.ts';
import { findingJson } from './check.ts';

const BAR_WIDTH = 30;

export function reviewJson({ title, changes, warnings, ...facts }: EditionReview, lang: Lang): object {
  return {
    ...facts,
    title: title[lang],
    changes: changes.map(({ kind, path, part, place, before, after, percent, remark, values }) => ({
      kind,
      path: path.join('.'),
      label: `${part[lang]}: ${place[lang]}`,
      before: values ? values.before : (before?.[lang] ?? null),
      after: values ? values.after : (after?.[lang] ?? null),
      percent,
      remark: remark?.[lang],
    })),
    warnings: warnings.map((warning) => findingJson(warning, lang)),
  };
}

export function impactJson(impact: EditionImpact, lang: Lang): object {
  return { ...impact, refusals: impact.refusals.map(({ number, cause }) => ({ number, message: cause[lang] })) };
}

function changeLines(changes: EditionChange[], lang: Lang): string[] {
  const nothing = { ru: '(нет)', en: '(none)' };
  return changes.flatMap(({ part, place, before, after, percent, remark }, index) => [
    ...(part[lang] === changes[index - 1]?.part[lang] ? [] : ['', part[lang]]),
    `  ${place[lang]}: ${(before ?? nothing)[lang]} → ${(after ?? nothing)[lang]}${percent ? ` (${showPercentChange(percent, lang)})` : ''}`,
    ...(remark ? [`    ${remark[lang]}`] : []),
  ]);
}

/** A workbook has no lines to point at. */
export function reviewLines(review: EditionReview, lang: Lang, fromWorkbook = false): string[] {
  const { title, replaces, changes, warnings } = review;
  const standing = standingInWords(review);
  const compared = {
    ru: `В сравнении с редакцией ${replaces?.edition}:`,
    en: `Compared with edition ${replaces?.edition}:`,
  };
  return [
    `${title[lang]}. ${editionInWords(review)[lang]}`,
    signatureInWords(review.signature)[lang],
    ...(standing ? [standing[lang]] : []),
    ...warnings.map(
      (warning) => `! ${fromWorkbook && !warning.cell ? warning.text[lang] : showFinding(warning, lang)}`,
    ),
    '',
    (!replaces ? BOOK_WORDS.newProduct : changes.length > 0 ? compared : BOOK_WORDS.noChanges)[lang],
    ...changeLines(changes, lang),
  ];
}

export function impactLines(impact: EditionImpact | undefined, lang: Lang): string[] {
  if (!impact) return [];
  if (impact.quotes === 0) return ['', BOOK_WORDS.noQuotes[lang]];
  const { totals, histogram, largest, newlyReferred, refused, refusals } = impact;
  const move = (sums: { currency: string; before: string; after: string; percent: string | null }): string =>
    `${showMoney(sums.before, sums.currency, lang)} → ${showMoney(sums.after, sums.currency, lang)} (${showPercentChange(sums.percent ?? 0, lang)})`;
  const most = Math.max(1, ...histogram.map(({ quotes }) => quotes));
  const bars = histogram.map(
    (band) =>
      `  ${bandInWords(band)[lang].padEnd(26)}${showNumber(band.quotes, lang).padStart(9)} ${'█'.repeat(Math.ceil((band.quotes / most) * BAR_WIDTH))}`,
  );
  return [
    '',
    `${BOOK_WORDS.impact[lang]} (${showNumber(impact.quotes, lang)})`,
    ...totals.map((total) => `  ${move(total)}`),
    '',
    ...bars.map((bar) => bar.trimEnd()),
    ...(largest.length > 0 ? ['', BOOK_WORDS.largest[lang]] : []),
    ...largest.map((quote) => `  ${quote.number}: ${move(quote)}`),
    ...(newlyReferred > 0 ? ['', `${BOOK_WORDS.newlyReferred[lang]}: ${showNumber(newlyReferred, lang)}`] : []),
    ...(refused > 0 ? ['', `${BOOK_WORDS.refused[lang]}: ${showNumber(refused, lang)}`] : []),
    ...refusals.map(({ number, cause }) => `  ${number}: ${cause[lang]}`),
  ];
}
