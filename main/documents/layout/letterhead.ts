import type { Column, Content } from 'pdfmake/interfaces.js';
import type { Insurer } from '../../../shared/documents/header.ts';
import { excerpt, type Lang } from '../../../shared/wording/text.ts';
import type { Logo } from '../logo.ts';
import { printable } from '../pdf/printable.ts';
import { COLOUR, MARGINS, SIZE, SMALL, WIDTH } from './style.ts';

const LOGO = { width: 110, height: 36 };
const CAPTION_WIDTH = 200;
const GAP = 12;
/** In characters: about one line. */
const SUBJECT_LENGTH = 100;

export interface Sender {
  insurer: Insurer;
  logo?: Logo;
}

function senderColumns({ insurer, logo }: Sender, width: number): Column[] {
  const words: Content[] = [];
  if (insurer.name.trim()) words.push({ text: insurer.name.trim(), bold: true, fontSize: 10.5, lineHeight: 1 });
  if (insurer.details.trim()) words.push({ text: insurer.details.trim(), ...SMALL, margin: [0, 2, 0, 0] });
  if (!logo) return words.length > 0 ? [{ stack: words, width }] : [];
  const logoWidth = Math.min(LOGO.width, (LOGO.height * logo.width) / logo.height);
  const image = `data:image;base64,${Buffer.from(logo.bytes).toString('base64')}`;
  return [
    { stack: [{ image, fit: [logoWidth, LOGO.height] }], width: logoWidth },
    { stack: words, width: width - logoWidth - GAP },
  ];
}

/** Who sends the document, on the left, and what it is, on the right. */
export function letterhead(
  sender: Sender,
  kind: string,
  reference: string,
  width = WIDTH,
  { ruled = true } = {},
): Content {
  const left = senderColumns(sender, width - CAPTION_WIDTH - GAP);
  const caption: Column = {
    width: left.length > 0 ? CAPTION_WIDTH : width,
    alignment: left.length > 0 ? 'right' : 'left',
    stack: [
      { text: kind, bold: true, fontSize: 10.5, lineHeight: 1, color: COLOUR.accent },
      { text: reference, margin: [0, 2, 0, 0] },
    ],
  };
  const head: Content = { columns: [...left, caption], columnGap: GAP };
  if (!ruled) return { ...head, marginBottom: GAP };
  return {
    stack: [
      head,
      { canvas: [{ type: 'rect', x: 0, y: 0, w: width, h: 1.2, color: COLOUR.accent }], margin: [0, 8, 0, 11] },
    ],
  };
}

/** On every page, what must not be missed, such as that the quote needs approval. After the first, the subject too. */
export function runningHead(warnings: string[], subject = ''): (page: number) => Content {
  const warning = warnings.join(' · ');
  const brief = excerpt(printable(subject).replace(/\s+/g, ' '), SUBJECT_LENGTH - warning.length);
  return (page) => ({
    text: [
      { text: warning, bold: true, fontSize: SIZE.body, color: COLOUR.warning },
      page > 1 && brief ? `${warning && ' · '}${brief}` : '',
    ],
    ...SMALL,
    margin: [MARGINS.left, 21, MARGINS.right, 0],
  });
}

export function runningFoot(words: string, lang: Lang, width = WIDTH): (page: number, pages: number) => Content {
  const numberWidth = 90;
  return (page, pages) => ({
    ...SMALL,
    margin: [MARGINS.left, 14, MARGINS.right, 0],
    columns: [
      { text: words, width: width - numberWidth },
      {
        text: lang === 'ru' ? `Страница ${page} из ${pages}` : `Page ${page} of ${pages}`,
        width: numberWidth,
        alignment: 'right',
      },
    ],
  });
}
