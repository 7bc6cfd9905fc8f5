import type { CanvasElement, Content } from 'pdfmake/interfaces.js';
import { EFFECT_WORDS } from '../../../shared/rating/comparison.ts';
import type { FactorEffect } from '../../../shared/rating/request.ts';
import type { RiskDegree } from '../../../shared/rating/result.ts';
import type { TariffDefinition } from '../../../shared/tariffs/definition.ts';
import type { Lang, Text } from '../../../shared/wording/text.ts';
import { showWhole } from '../../documents/figures.ts';
import { GUTTER, ruledTable, section, type Row } from '../../documents/layout/blocks.ts';
import { COLOUR, MUTED, SIZE, WIDTH } from '../../documents/layout/style.ts';
import { widestOf } from '../../documents/pdf/typeface.ts';

const LABELS = {
  heading: { ru: 'Степень риска', en: 'Risk degree' },
  coefficient: { ru: 'коэффициент', en: 'coefficient' },
  interval: { ru: 'в интервале', en: 'in the band' },
  factor: { ru: 'Фактор риска', en: 'Risk factor' },
  effect: { ru: 'Оценка', en: 'Effect' },
  note: { ru: 'Пояснение андеррайтера', en: 'Underwriter’s note' },
} satisfies Record<string, Text>;

const EFFECT_MARKS: Record<FactorEffect, string> = { lowers: '↓', neutral: '–', raises: '↑' };
const CELL = { width: 12, gap: 2, height: 7 };

/** One cell for each degree, filled up to this one. */
function scale(degrees: string[], current: string): CanvasElement[] {
  return degrees.map((_, index) => ({
    type: 'rect',
    x: index * (CELL.width + CELL.gap),
    y: 1.5,
    w: CELL.width,
    h: CELL.height,
    color: index <= degrees.indexOf(current) ? COLOUR.accent : COLOUR.rule,
  }));
}

function grounds({ grounds }: RiskDegree, lang: Lang): Content[] {
  if (grounds.length === 0) return [];
  const noted = grounds.some(({ note }) => note);
  const rows = grounds.map(({ label, effect, note }): Row => ({
    cells: [
      { text: label },
      { text: `${EFFECT_MARKS[effect]} ${EFFECT_WORDS[effect][lang]}` },
      ...(noted ? [{ text: note ?? '' }] : []),
    ],
  }));
  const columns = [
    {
      head: LABELS.factor[lang],
      width: noted
        ? Math.min(190, widestOf([LABELS.factor[lang], ...grounds.map(({ label }) => label)], SIZE.body))
        : undefined,
    },
    { head: LABELS.effect[lang], width: 84 },
    ...(noted ? [{ head: LABELS.note[lang] }] : []),
  ];
  return [{ stack: [ruledTable(columns, rows)], margin: [0, 2, 0, 0] }];
}

export function riskDegree(degree: RiskDegree | undefined, definition: TariffDefinition, lang: Lang): Content[] {
  if (!degree) return [];
  const input = Object.values(definition.inputs).find((each) => each.type === 'degree');
  const degrees = Object.keys(input?.options ?? {}).slice(0, 12);
  const scaleWidth = degrees.length * (CELL.width + CELL.gap);
  const band = `${LABELS.coefficient[lang]} ${showWhole(degree.coefficient, lang)} ${LABELS.interval[lang]} ${degree.range}`;
  return section(LABELS.heading[lang], [
    {
      columnGap: GUTTER,
      columns: [
        { width: scaleWidth, canvas: scale(degrees, degree.id) },
        {
          width: WIDTH - scaleWidth - GUTTER,
          text: [
            { text: degree.label, bold: true },
            `: ${band}`,
            { text: degree.source && ` (${degree.source})`, ...MUTED },
          ],
        },
      ],
    },
    ...grounds(degree, lang),
  ]);
}
