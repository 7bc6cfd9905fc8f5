import type { Content, TableCell } from 'pdfmake/interfaces.js';
import { INCLUDED, type OfferRow } from '../../../shared/offers/offer-table.ts';
import { optionName } from '../../../shared/offers/words.ts';
import { GUTTER, ruledTable, type Column, type Row } from '../../documents/layout/blocks.ts';
import { COLOUR, MUTED, WIDTH } from '../../documents/layout/style.ts';
import { widestOf } from '../../documents/pdf/typeface.ts';
import type { Setting } from './setting.ts';

const LABEL_WIDTH = 190;
/** Of an option's column, by the number of options. */
const OPTION_WIDTHS = [130, 115, 98, 82];

/** Across all columns, so that nobody takes it for one option's. */
function across({ label, cells: [text], isDetail }: OfferRow, { fontSize }: Setting): Row {
  const cell = { text: text ? `${label}: ${text}` : label, ...MUTED, fontSize: isDetail ? fontSize - 0.8 : fontSize };
  return { cells: [cell], continues: isDetail };
}

/** A column for each option. Sums stand to the right, so that their digits line up; so then does all else. */
export function optionsTable(rows: OfferRow[], count: number, setting: Setting, firstHead = ''): Content {
  const { lang, fontSize, rowGap } = setting;
  const width = OPTION_WIDTHS[count - 1] ?? 0;
  const sums = rows.flatMap(({ kind, cells }) => (kind === 'money' || kind === 'total' ? cells : []));
  const sumSize = fontSize * Math.min(1, width / widestOf(sums, fontSize));
  const head = (text: string): Column['head'] =>
    count > 1 ? { text, bold: true, color: COLOUR.ink, fontSize: fontSize - 0.6 } : undefined;
  const columns: Column[] = [
    { head: head(firstHead) },
    ...Array.from({ length: count }, (_, at) => ({ width, head: head(optionName(at + 1)[lang]), right: true })),
  ];

  const cellOf = ({ kind }: OfferRow, text: string): TableCell => {
    const alignment = 'right';
    if (!text) return { text: '—', ...MUTED, alignment };
    if (text === INCLUDED) return { text, bold: true, color: COLOUR.accent, alignment };
    if (kind === 'text') return { text, alignment };
    return { text, alignment, fontSize: sumSize, fontFeatures: ['tnum'], bold: kind === 'total' || rows.length === 1 };
  };
  const rowOf = (row: OfferRow): Row => {
    const { kind, label, cells, isDetail } = row;
    if (kind === 'text' && cells.length === 1) return across(row, setting);
    const look = isDetail ? { fontSize: fontSize - 0.8, marginLeft: GUTTER } : { bold: kind === 'total' };
    return {
      cells: [{ text: label, ...look }, ...cells.map((text) => cellOf(row, text))],
      continues: isDetail,
      total: kind === 'total',
    };
  };
  return ruledTable(columns, rows.map(rowOf), { gap: rowGap });
}

export function factsTable(facts: { label: string; text: string }[], { rowGap }: Setting): Content {
  const rows = facts.map(({ label, text }): Row => ({ cells: [{ text: label, ...MUTED }, { text }] }));
  return ruledTable([{ width: LABEL_WIDTH }, { width: WIDTH - LABEL_WIDTH - GUTTER }], rows, {
    ruled: false,
    gap: rowGap / 2 + 0.3,
  });
}
