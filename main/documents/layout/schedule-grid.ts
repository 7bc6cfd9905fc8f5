import type { Content, TableCell } from 'pdfmake/interfaces.js';
import { showDate } from '../../../shared/formats/date.ts';
import { showMoney } from '../../../shared/formats/show-number.ts';
import type { Instalment } from '../../../shared/rating/result.ts';
import type { Lang } from '../../../shared/wording/text.ts';
import { widestOf } from '../pdf/typeface.ts';
import { GUTTER, ruledTable } from './blocks.ts';
import { SIZE, SMALL, WIDTH } from './style.ts';

const MOST_ACROSS = 6;
const LEAST_ACROSS = 4;

/** The parts side by side, each under its day, so that a year of them takes two rows. */
export function scheduleGrid(
  schedule: Instalment[],
  currency: string,
  lang: Lang,
  fontSize = SIZE.body,
  gap?: number,
): Content {
  const amounts = schedule.map(({ amount }) => showMoney(amount, currency, lang));
  const fitting = Math.max(1, Math.floor(WIDTH / (widestOf(amounts, fontSize) + GUTTER)));
  const rowCount = Math.ceil(schedule.length / Math.min(fitting, MOST_ACROSS));
  const across =
    rowCount > 1 ? Math.ceil(schedule.length / rowCount) : Math.min(fitting, Math.max(LEAST_ACROSS, schedule.length));
  const cell = (at: number): TableCell => {
    const due = schedule[at]?.due;
    if (!due) return { text: '' };
    const day = { ru: `${at + 1}-й, по ${showDate(due, lang)}`, en: `${at + 1}. By ${showDate(due, lang)}` }[lang];
    return {
      stack: [
        { text: day, ...SMALL },
        { text: amounts[at] ?? '', fontSize, fontFeatures: ['tnum'], marginTop: 1 },
      ],
    };
  };
  const rows = Array.from({ length: rowCount }, (_, row) => ({
    cells: Array.from({ length: across }, (_, column) => cell(row * across + column)),
  }));
  return ruledTable(
    Array.from({ length: across }, () => ({})),
    rows,
    { gap },
  );
}
