import type { Content } from 'pdfmake/interfaces.js';
import { offerTable, type OfferRow } from '../../../shared/offers/offer-table.ts';
import type { OfferOption } from '../../../shared/offers/offer.ts';
import { optionName } from '../../../shared/offers/words.ts';
import { scheduleGrid } from '../../documents/layout/schedule-grid.ts';
import { WORDS } from '../words.ts';
import { offerSection, type Setting } from './setting.ts';
import { factsTable, optionsTable } from './tables.ts';

/** In characters. A longer text does not read well in an option's column, or beside its label, and is a section. */
const MOST_IN_COLUMN = 70;
const MOST_BESIDE_LABEL = 500;

const paragraphs = (text: string): Content => ({ text, preserveLeadingSpaces: true });

const isLong = ({ kind, cells, isDetail }: OfferRow): boolean =>
  kind === 'text' && !isDetail && cells.length > 1 && cells.some(({ length }) => length > MOST_IN_COLUMN);

/** A text that differs among the options: each wording once, under the options that have it. */
function byOption({ label, cells }: OfferRow, setting: Setting): Content[] {
  const { lang, rowGap } = setting;
  const stack = [...new Set(cells)].filter(Boolean).flatMap((text, place): Content[] => {
    const [first = 0, ...others] = cells.flatMap((cell, at) => (cell === text ? at + 1 : []));
    const name =
      others.length > 0 ? `${WORDS.options[lang]} ${[first, ...others].join(', ')}` : optionName(first)[lang];
    return [{ text: name, bold: true, margin: [0, place === 0 ? 0 : rowGap + 2, 0, 1] }, paragraphs(text)];
  });
  return offerSection(label, { stack }, setting);
}

/** All that stands between the premiums and the signature. */
export function details(options: OfferOption[], setting: Setting): Content[] {
  const { lang, fontSize, rowGap, space } = setting;
  const { facts, cover, payment, conditions } = offerTable(options, lang);
  const [{ schedule, currency }, count] = [options[0] as OfferOption, options.length];

  // A list whose items differ stays in the table, above its marks.
  const isShared = ({ kind, cells, isDetail }: OfferRow, at: number): boolean =>
    kind === 'text' && cells.length === 1 && !isDetail && cover[at + 1]?.kind !== 'mark';
  const shared = cover.filter(isShared).map(({ label, cells: [text = ''] }) => ({ label, text }));
  const compared = cover.filter((row, at) => !isShared(row, at) && !isLong(row));
  const brief = facts.filter(({ text }) => text.length <= MOST_BESIDE_LABEL);

  const coverTitle = options.some(({ sumInsured }) => sumInsured) ? WORDS.cover : WORDS.coverWithoutSums;
  const sharedTitle = count > 1 ? WORDS.inEveryOption : WORDS.terms;
  const parts = (): Content =>
    count > 1
      ? optionsTable(payment, count, setting, WORDS.due[lang])
      : scheduleGrid(schedule, currency, lang, fontSize, rowGap);
  return [
    ...(brief.length > 0 ? [{ stack: [factsTable(brief, setting)], fontSize, marginTop: space - 2 }] : []),
    ...facts.flatMap((fact) => (brief.includes(fact) ? [] : offerSection(fact.label, paragraphs(fact.text), setting))),
    ...offerSection(coverTitle[lang], optionsTable(compared, count, setting), setting),
    ...(shared.length > 0 ? offerSection(sharedTitle[lang], factsTable(shared, setting), setting) : []),
    ...cover.filter(isLong).flatMap((row) => byOption(row, setting)),
    ...(conditions ? offerSection(WORDS.conditions[lang], paragraphs(conditions), setting) : []),
    ...(payment.length > 0 ? offerSection(WORDS.payment[lang], parts(), setting) : []),
  ];
}
