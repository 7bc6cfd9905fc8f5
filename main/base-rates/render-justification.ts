import type { Content } from 'pdfmake/interfaces.js';
import type { Derivation } from '../../shared/base-rates/api.ts';
import {
  ASSUMPTIONS,
  GUARANTEES,
  JUSTIFICATION,
  METHODOLOGY_NOTE,
  RATE_PART_NAMES,
  RATE_PARTS,
  shortRate,
  showFormula,
  showWorking,
} from '../../shared/base-rates/methodology.ts';
import { showDate } from '../../shared/formats/date.ts';
import { showNumber, withPercent } from '../../shared/formats/show-number.ts';
import type { CertificateSummary } from '../../shared/signing/certificate.ts';
import type { Lang, Text } from '../../shared/wording/text.ts';
import { jsonAttachment } from '../documents/attachment.ts';
import { heading, note, ruledTable, title, type Row } from '../documents/layout/blocks.ts';
import { letterhead, runningFoot, runningHead, type Sender } from '../documents/layout/letterhead.ts';
import { signatureBlock, writeStamped } from '../documents/layout/stamps.ts';
import { COLOUR, MUTED, SIZE, SMALL, WIDTH } from '../documents/layout/style.ts';
import { symbols } from '../documents/layout/symbols.ts';
import type { RenderedPdf } from '../documents/rendered-pdf.ts';
import { JUSTIFICATION_ATTACHMENT } from './attachment-name.ts';
import { derivationTable } from './derivation-section.ts';
import { derive } from './derive.ts';
import { grossChart } from './gross-chart.ts';
import type { NamedRisk } from './read-risks.ts';

const FORMAT = 1;
const CHART_WIDTH = 185;
const GAP = 14;

export interface JustificationFacts extends Sender {
  risks: NamedRisk[];
  lang: Lang;
  madeAt: string;
  certificate: CertificateSummary;
}

type Derived = Derivation & { name: string };

const WORDS = {
  kind: JUSTIFICATION,
  title: { ru: 'Расчёт базовых тарифных ставок по Методике (I)', en: 'Base rates derived by Methodology I' },
  units: {
    ru: 'Ставки — в процентах страховой суммы за год страхования. Знак ≈ и многоточие отмечают сокращённую запись: промежуточные значения не округляются.',
    en: 'Rates are in percent of the sum insured for a year of cover. The sign ≈ and three dots mark a shortened figure: no intermediate value is rounded.',
  },
  method: { ru: 'Методика', en: 'Method' },
  premises: {
    ru: 'Методика применима, если вероятность страхового случая и среднее возмещение можно оценить, число договоров известно заранее, а одно событие не вызывает убытков сразу по многим договорам.',
    en: 'The method holds where the probability and the mean size of a claim can be estimated, the number of contracts is known beforehand, and one event does not cause claims under many contracts at once.',
  },
  alpha: { ru: 'Коэффициент гарантии', en: 'Guarantee factor' },
  risk: { ru: 'Риск', en: 'Risk' },
  embedded: {
    ru: 'Исходные данные и неокруглённые ставки вложены в этот файл; подпись охватывает и страницы, и вложение.',
    en: 'The assumptions and the unrounded rates are embedded in this file, and the signature covers them too.',
  },
} satisfies Record<string, Text>;

function results(risks: Derived[], lang: Lang): Content[] {
  const marked = (rate: string): string => {
    const { sign, figure } = shortRate(rate, lang, 4);
    return sign === '=' ? figure : `${sign}\u00a0${figure}`;
  };
  const rows = risks.map(({ name, assumptions, rate: { base, riskLoading, net, gross } }) => ({
    name,
    assumptions,
    rates: { base: marked(base), riskLoading: marked(riskLoading), net: marked(net), gross: marked(gross) },
  }));
  return [derivationTable(rows, lang), note(WORDS.units[lang])];
}

function method(lang: Lang): Content[] {
  const term = (written: string, label: Text): Row => ({
    cells: [{ text: symbols(written, SIZE.body) }, { text: label[lang], ...MUTED }],
  });
  const formulas = RATE_PART_NAMES.map((part): Row => {
    const { label, symbol } = RATE_PARTS[part];
    return {
      cells: [{ text: label[lang], ...MUTED }, { text: symbols(`${symbol} = ${showFormula(part, lang)}`, SIZE.body) }],
    };
  });
  const alphas = GUARANTEES.map(
    ({ guarantee, alpha }) => `α(${showNumber(guarantee, lang)}) = ${showNumber(alpha, lang)}`,
  );
  const factors: Row = {
    cells: [
      { text: WORDS.alpha[lang], ...MUTED },
      { text: alphas.map((pair) => pair.replaceAll(' ', '\u00a0')).join('; ') },
    ],
  };
  const terms = Object.values(ASSUMPTIONS).map(({ symbol, label }) => term(symbol, label));
  const left = WIDTH - CHART_WIDTH - GAP;
  return [
    heading(WORDS.method[lang]),
    { text: `${METHODOLOGY_NOTE[lang]} ${WORDS.premises[lang]}`, margin: [0, 0, 0, 5] },
    {
      columnGap: GAP,
      columns: [
        {
          width: left,
          stack: [
            ruledTable([{ width: lang === 'ru' ? 92 : 75 }, {}], [...formulas, factors], {
              width: left,
              ruled: false,
            }),
          ],
        },
        { width: CHART_WIDTH, stack: [ruledTable([{ width: 20 }, {}], terms, { width: CHART_WIDTH, ruled: false })] },
      ],
    },
  ];
}

function working(risk: Derived, lang: Lang): Content {
  const lines = RATE_PART_NAMES.flatMap((part): Content[] => {
    const { label, symbol } = RATE_PARTS[part];
    const { sign, figure } = shortRate(risk.rate[part], lang);
    const sum = `${symbol} = ${showWorking(part, risk.assumptions, risk.rate, lang)} ${sign}\u00a0`;
    return [
      { text: label[lang], ...SMALL, margin: [0, 2, 0, 0] },
      { text: [...symbols(sum, SIZE.body), { text: withPercent(figure, lang), bold: true }], margin: [0, 0, 0, 3] },
    ];
  });
  const cautions = risk.cautions.map((text): Content => ({ text: text[lang], color: COLOUR.warning }));
  return {
    unbreakable: true,
    stack: [
      heading(risk.name),
      {
        columnGap: GAP,
        columns: [
          { width: WIDTH - CHART_WIDTH - GAP, stack: [...lines, ...cautions] },
          { width: CHART_WIDTH, stack: [grossChart(risk, CHART_WIDTH, lang)] },
        ],
      },
    ],
  };
}

export async function renderJustification(facts: JustificationFacts): Promise<RenderedPdf> {
  const { lang, madeAt, insurer, certificate } = facts;
  const risks = facts.risks.map(({ name, ...assumptions }, index): Derived => {
    const unnamed = `${WORDS.risk[lang]} ${index + 1}`;
    const numbered = facts.risks.length > 1 ? `${index + 1}. ${name}` : name;
    return { name: name ? numbered : unnamed, ...derive(assumptions) };
  });
  const data = {
    format: FORMAT,
    madeAt,
    insurer,
    risks: facts.risks.map((risk, index) => ({ ...risk, ...risks[index]?.rate })),
  };
  const name = `${WORDS.kind[lang]} · ${showDate(madeAt, lang)}`;
  return writeStamped(() => ({
    lang,
    title: name,
    author: insurer.name || certificate.name,
    madeAt,
    orientation: 'portrait',
    body: [
      letterhead(facts, WORDS.kind[lang], showDate(madeAt, lang)),
      title(WORDS.title[lang]),
      ...results(risks, lang),
      ...method(lang),
      ...risks.map((risk) => working(risk, lang)),
    ],
    closing: signatureBlock([note(WORDS.embedded[lang])], { certificate, signedAt: madeAt }, lang),
    header: runningHead([]),
    footer: runningFoot(name, lang),
    attachments: [jsonAttachment(JUSTIFICATION_ATTACHMENT, WORDS.kind[lang], data)],
  }));
}
