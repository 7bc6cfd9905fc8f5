import type { Column, Content, TableCell } from 'pdfmake/interfaces.js';
import { showDate } from '../../../shared/formats/date.ts';
import { offerTitle } from '../../../shared/offers/offer-table.ts';
import type { Proposal } from '../../../shared/offers/offer.ts';
import { COLOUR, WIDTH } from '../../documents/layout/style.ts';
import { widestOf } from '../../documents/pdf/typeface.ts';
import { WORDS } from '../words.ts';
import type { Setting } from './setting.ts';

const PADDING = 18;
const DEADLINE_WIDTH = 96;
/** In the body's sizes. A title shrinks to keep to one line, but only so far. */
const TITLE_SIZE = { most: 2.1, least: 1.6 };
const ON_DARK = { strong: '#ffffff', soft: '#c5d6ec' };

/** What is offered, to whom and until when. An indication has no last day, and is pale where an offer is dark. */
export function banner({ options, insured, validUntil }: Proposal, isFirm: boolean, setting: Setting): Content {
  const { lang, fontSize, space } = setting;
  const { strong, soft } = isFirm ? ON_DARK : { strong: COLOUR.ink, soft: COLOUR.warning };
  const title = offerTitle(options, lang);
  const fitting = (WIDTH - 2 * PADDING) / widestOf([title], fontSize);
  const label = (text: string): Content => ({ text, color: soft, fontSize: fontSize - 1.2, marginBottom: 2 });
  const inn = insured.inn ? [{ text: `   ${WORDS.inn[lang]}\u00a0${insured.inn}`, color: soft, fontSize }] : [];
  const client: Column = {
    width: WIDTH - 2 * PADDING - (isFirm ? DEADLINE_WIDTH : 0),
    stack: [
      label(WORDS.insured[lang]),
      { text: [{ text: insured.name || '—', bold: true }, ...inn], color: strong, fontSize: fontSize + 2 },
    ],
  };
  const deadline: Column = {
    width: DEADLINE_WIDTH,
    alignment: 'right',
    stack: [
      label(WORDS.acceptBy[lang]),
      { text: showDate(validUntil, lang), bold: true, color: strong, fontSize: fontSize + 2 },
    ],
  };
  const cell: TableCell = {
    fillColor: isFirm ? COLOUR.accent : COLOUR.warningTint,
    stack: [
      ...(isFirm ? [] : [{ text: WORDS.bindsNoOne[lang], bold: true, color: soft, fontSize, marginBottom: 8 }]),
      {
        text: title,
        headlineLevel: 1,
        bold: true,
        color: strong,
        fontSize: fontSize * Math.max(TITLE_SIZE.least, Math.min(TITLE_SIZE.most, fitting)),
        lineHeight: 0.98,
        marginBottom: space * 0.7,
      },
      { columns: isFirm ? [client, deadline] : [client] },
    ],
  };
  return {
    table: { widths: [WIDTH - 2 * PADDING], body: [[cell]] },
    layout: {
      hLineWidth: () => 0,
      vLineWidth: () => 0,
      paddingLeft: () => PADDING,
      paddingRight: () => PADDING,
      paddingTop: () => space * 0.5 + 7,
      paddingBottom: () => space * 0.5 + 6,
    },
  };
}
