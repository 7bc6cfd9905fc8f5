import { minorDigits } from '../../../shared/formats/currency.ts';
import { instalments } from '../../../shared/rating/instalments.ts';
import type { PricedResult, QuoteResult, ResultRuling, RiskDegree } from '../../../shared/rating/result.ts';
import type { DerivationDefinition } from '../../../shared/tariffs/definition.ts';
import { showRange } from '../../../shared/tariffs/range.ts';
import { rulingInWords } from '../../../shared/tariffs/traits.ts';
import type { Lang } from '../../../shared/wording/text.ts';
import { combinedCoefficient } from '../authority.ts';
import { Exact } from '../exact.ts';
import { sideFrame, type Checklist } from '../frame.ts';
import { totalSumInsured } from '../lines.ts';
import type { Rating } from '../rate.ts';
import type { Tariff } from '../tariff.ts';
import { describeAdjustments } from './adjustments.ts';
import { describeInputs } from './inputs.ts';
import { describeLines, overallRate } from './lines.ts';
import { describeNotices, standingFindings } from './notices.ts';
import { describeSharedSteps } from './steps.ts';
import { describeWaterfall } from './waterfall.ts';
import type { Wording } from './wording.ts';

export { describeNotices, overallRate };

function describeDegree(tariff: Tariff, { degree, frame }: Rating, { lang, rulings }: Wording): RiskDegree | undefined {
  const band = degree === undefined ? undefined : tariff.degree?.input.bands.get(degree);
  if (!tariff.degree || degree === undefined || !band) return undefined;
  const { input, step } = tariff.degree;
  const { options, source = step.definition.source, grounds, ruling } = input.definition;
  if (ruling) rulings.add(ruling);

  const factors = tariff.inputs.get(grounds ?? '');
  const items = factors?.kind === 'checklist' ? factors.definition.items : {};
  const checklist = (factors && (frame.slots[factors.slot] as Checklist | null | undefined)) ?? [];
  return {
    id: degree,
    label: options[degree]?.label[lang] ?? degree,
    range: showRange(band.range, lang),
    source: source[lang],
    coefficient: ((frame.slots[step.slot] as Exact | null) ?? step.neutral).toFigure(),
    grounds: [...checklist].map(([id, ground]) => ({ id, label: items[id]?.label[lang] ?? id, ...ground })),
  };
}

/** Called last, when the steps and lines have named theirs. */
function describeRulings(tariff: Tariff, rating: Rating, { lang, rulings }: Wording): ResultRuling[] {
  for (const { ruling } of standingFindings(rating)) if (ruling) rulings.add(ruling);
  for (const [id, when] of tariff.rulingConditions) if (when.evaluate(sideFrame(rating.frame))) rulings.add(id);
  return Object.entries(tariff.definition.rulings ?? {})
    .filter(([id]) => rulings.has(id))
    .map(([id, ruling]) => rulingInWords(tariff.definition, id, ruling, lang));
}

function roubleEquivalent(
  { envelope: { exchange }, lines }: Rating,
  premium: string,
): PricedResult['roubleEquivalent'] {
  if (!exchange) return undefined;
  const { rate, date } = exchange;
  const sumInsured = totalSumInsured(lines)?.times(rate).toFixed(2);
  return { rate: rate.toFigure().value, date, sumInsured, premium: Exact.of(premium).times(rate).toFixed(2) };
}

/** Puts a rating into words. The figures are the same in either language. */
export function describe(rating: Rating, lang: Lang): QuoteResult {
  const { status, currency, premium, tariff, frame, envelope } = rating;
  const notices = describeNotices(rating, lang);
  const { period, payment } = envelope;
  const term = period && { start: period.start, end: period.end, days: period.term.days, months: period.term.months };
  if (!tariff) return { status: 'refused', currency, premium: null, lines: [], steps: [], notices, rulings: [], term };

  const isLaterFormat = tariff.definition.format !== '1';
  const wording: Wording = {
    lang,
    keepsCapitals: isLaterFormat,
    citesParts: isLaterFormat,
    reasons: envelope.reasons,
    degree: tariff.degree,
    rulings: new Set(),
  };
  const lines = describeLines(tariff, rating, wording);
  const inLines = new Set(rating.lines.map(({ item }) => item));
  const steps = describeSharedSteps(tariff.steps.values(), frame, wording, envelope.overrides, (step, item) =>
    status === 'refused' ? tariff.lines.some(({ list }) => list === step.list) : inLines.has(item),
  );
  const adjustments = describeAdjustments(rating, wording);
  const riskDegree = describeDegree(tariff, rating, wording);
  const rulings = describeRulings(tariff, rating, wording);
  const explanation = { lines, steps, notices, rulings, riskDegree, tariff: tariff.ref };
  if (status === 'refused' || premium === null || !term) {
    return { status: 'refused', currency, premium: null, ...explanation, term };
  }
  return {
    status,
    currency,
    premium,
    sumInsured: totalSumInsured(rating.lines)?.toFixed(minorDigits(currency) ?? 0),
    rate: overallRate(rating),
    ...explanation,
    ...(adjustments.length > 0 && { adjustments }),
    term,
    combinedCoefficient: combinedCoefficient(tariff, frame).toFigure(),
    waterfall: describeWaterfall(tariff, rating, lang),
    inputs: describeInputs(tariff, rating, lang),
    ...(payment && { schedule: instalments(premium, term.start, payment.count, payment.everyMonths) }),
    roubleEquivalent: roubleEquivalent(rating, premium),
  };
}

/** The grounds for the base rates that a quote used. */
export function derivationsFor({ tariff, frame }: Rating): DerivationDefinition[] {
  return Object.entries(tariff?.definition.derivations ?? {})
    .filter(([id]) => {
      const when = tariff?.derivationConditions.get(id);
      return !when || when.evaluate(sideFrame(frame));
    })
    .map(([, derivation]) => derivation);
}
