import type { Content, TableCell } from 'pdfmake/interfaces.js';
import {
  alphaFor,
  ASSUMPTIONS,
  RATE_PART_NAMES,
  RATE_PARTS,
  showFormula,
  type Assumptions,
  type RatePart,
} from '../../shared/base-rates/methodology.ts';
import { showNumber } from '../../shared/formats/show-number.ts';
import type { DerivationDefinition } from '../../shared/tariffs/definition.ts';
import type { Lang, Text } from '../../shared/wording/text.ts';
import { heading, note, ruledTable, type Column, type Row } from '../documents/layout/blocks.ts';
import { FIGURE, MUTED, SIZE } from '../documents/layout/style.ts';
import { symbols } from '../documents/layout/symbols.ts';
import { widestOf } from '../documents/pdf/typeface.ts';

const LABELS = {
  heading: { ru: 'Обоснование базовой ставки по Методике (I)', en: 'Grounds for the base rate by Methodology I' },
  risk: { ru: 'Риск', en: 'Risk' },
  printed: {
    ru: 'Ставки — в процентах страховой суммы; они округлены и применяются в значениях, указанных в тарифе',
    en: 'Rates are in percent of the sum insured, rounded and used as the tariff gives them',
  },
} satisfies Record<string, Text>;

export interface DerivedRisk {
  name: string;
  assumptions: Assumptions;
  /** As they are to be printed. */
  rates: Record<RatePart, string>;
}

/** A row for each risk, from its assumptions to its gross rate. */
export function derivationTable(risks: DerivedRisk[], lang: Lang): Content {
  const given = (field: keyof Assumptions) => (risk: DerivedRisk) => showNumber(risk.assumptions[field], lang);
  const figures: { head: string; of(risk: DerivedRisk): string }[] = [
    { head: 'n', of: given('contracts') },
    { head: 'q', of: given('probability') },
    { head: 'S_b/S', of: given('severity') },
    { head: 'γ', of: given('guarantee') },
    { head: 'α(γ)', of: ({ assumptions }) => showNumber(alphaFor(assumptions.guarantee) ?? '—', lang) },
    { head: 'f, %', of: given('loading') },
    ...RATE_PART_NAMES.map((part) => ({
      head: `${RATE_PARTS[part].symbol}, %`,
      of: (risk: DerivedRisk) => risk.rates[part],
    })),
  ];
  const widths = figures.map(({ head, of }) => widestOf([head.replace('_', ''), ...risks.map(of)], SIZE.small));
  // Figures of many digits wrap rather than leave the risks' names no room.
  const squeeze = Math.min(1, 325 / widths.reduce((sum, width) => sum + width));
  const columns: Column[] = [
    { head: LABELS.risk[lang] },
    ...figures.map(({ head }, index) => ({
      head: symbols(head, SIZE.small),
      width: (widths[index] ?? 0) * squeeze,
      right: true,
    })),
  ];
  const rows = risks.map((risk): Row => ({
    cells: [
      { text: risk.name },
      ...figures.map(({ of }, index) => ({ text: of(risk), ...FIGURE, bold: index === figures.length - 1 })),
    ],
  }));
  return { stack: [ruledTable(columns, rows)], fontSize: SIZE.small };
}

/** The four formulas, two by two. */
function formulas(lang: Lang): Content {
  const cells = (part: RatePart): TableCell[] => [
    { text: RATE_PARTS[part].label[lang], ...MUTED },
    { text: symbols(`${RATE_PARTS[part].symbol} = ${showFormula(part, lang)}`, SIZE.small) },
  ];
  const rows = [
    { cells: [...cells('base'), ...cells('net')] },
    { cells: [...cells('riskLoading'), ...cells('gross')] },
  ];
  const table = ruledTable([{ width: 115 }, { width: 175 }, { width: 58 }, {}], rows, { ruled: false });
  return { stack: [table], fontSize: SIZE.small, margin: [0, 3, 0, 0] };
}

function legend(sources: string[], lang: Lang): Content {
  const terms = Object.values(ASSUMPTIONS).map(({ symbol, label }) => `${symbol}\u00a0— ${label[lang].toLowerCase()}`);
  const printed = `${LABELS.printed[lang]} (${[...new Set(sources)].join('; ')}).`;
  return note([...symbols(`${terms.join('; ')}. `, SIZE.small), printed]);
}

export function derivations(list: DerivationDefinition[], lang: Lang): Content[] {
  if (list.length === 0) return [];
  const risks = list.map(({ label, printed, ...assumptions }): DerivedRisk => ({
    name: label[lang],
    assumptions,
    rates: {
      base: showNumber(printed.base, lang),
      riskLoading: showNumber(printed.riskLoading, lang),
      net: showNumber(printed.net, lang),
      gross: showNumber(printed.gross, lang),
    },
  }));
  return [
    {
      unbreakable: true,
      stack: [
        heading(LABELS.heading[lang]),
        derivationTable(risks, lang),
        formulas(lang),
        legend(
          list.map(({ source }) => source[lang]),
          lang,
        ),
      ],
    },
  ];
}
