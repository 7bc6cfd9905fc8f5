import { Decimal } from 'decimal.js';
import { showNumber } from '../../../shared/formats/show-number.ts';
import type { Unit } from '../../../shared/tariffs/definition.ts';
import { BLANK_CELL } from '../../../shared/tariffs/keywords.ts';
import type { TariffPath, TariffProblem } from '../../../shared/tariffs/tariff-finding.ts';
import { inBoth, type Text } from '../../../shared/wording/text.ts';
import type { Tariff } from '../../rating/tariff.ts';
import { cellName, type TableGrid } from '../table-grid.ts';
import { sharesOf, type Share } from './reasoning/flow.ts';
import { isPositive, negated } from './reasoning/span.ts';
import type { Survey } from './reasoning/survey.ts';
import { cited, warning } from './warning.ts';

const CODE = 'implausible-figure';
const HIGHEST_RATE = 100;
/** Above this it is likelier a percentage: 90 for 0.9. */
const HIGHEST_COEFFICIENT = 20;

const DOUBTS = {
  negative: { ru: 'меньше нуля. Проверьте знак.', en: 'is below zero. Check the sign.' },
  zero: {
    ru: 'обнуляет премию за этот риск. Если он не страхуется, в таблице нужен прочерк.',
    en: 'makes this risk free of charge. If it is not insured, a table needs a dash instead.',
  },
  rate: {
    ru: `даёт ставку выше ${HIGHEST_RATE} %, то есть премию больше страховой суммы. Проверьте, на месте ли точка.`,
    en: `makes a rate of over ${HIGHEST_RATE}%, a premium above the sum insured. Check the place of the point.`,
  },
  coefficient: {
    ru: 'слишком велико для коэффициента. Если это проценты, разделите на 100.',
    en: 'is very large for a coefficient. If it is a percentage, divide it by 100.',
  },
} satisfies Record<string, Text>;

/** A discount may be 0 and a loading 150%, so a figure is judged by how it enters the price. */
function doubtOf(value: Decimal, unit: Unit | undefined, { added, relative }: Share): Text | undefined {
  const isRate = unit === 'percent' && !relative;
  const isFactor = !added && (unit === 'coefficient' || (unit === 'amount' && !relative));
  if ((isRate || isFactor) && value.lte(0)) return value.isZero() ? DOUBTS.zero : DOUBTS.negative;
  if ((isRate || unit === 'points') && value.gt(HIGHEST_RATE)) return DOUBTS.rate;
  return isFactor && unit === 'coefficient' && value.gt(HIGHEST_COEFFICIENT) ? DOUBTS.coefficient : undefined;
}

function doubted(where: Text, value: string, doubt: Text, path: TariffPath): TariffProblem {
  const subject = { ru: `значение ${showNumber(value, 'ru')}`, en: showNumber(value, 'en') };
  return warning(
    CODE,
    path,
    inBoth((lang) => `${where[lang]}: ${subject[lang]} ${doubt[lang]}`),
  );
}

function inShare(share: Share, grids: TableGrid[]): TariffProblem[] {
  const { part } = share;
  if (part.kind === 'parameter') {
    const { label, value, unit } = part.definition;
    const doubt = doubtOf(new Decimal(value), unit, share);
    const where = { ru: `«${label.ru}»`, en: `“${label.en}”` };
    return doubt ? [doubted(where, value, doubt, ['parameters', part.id, 'value'])] : [];
  }
  const grid = grids.find(({ id }) => part.kind === 'lookup' && id === part.table.id);
  if (!grid) return [];
  const { table, cells } = grid;
  return cells.flat().flatMap((cell) => {
    const doubt = cell.value !== BLANK_CELL && doubtOf(new Decimal(cell.value), table.unit, share);
    const isFreeBand = doubt === DOUBTS.zero && table.row.match === 'graduated';
    return doubt && !isFreeBand ? doubted(cellName(table, cell), cell.value, doubt, cell.path) : [];
  });
}

/** A formula that is out whatever the request. */
export function implausibleLines({ lines, formulas }: Tariff, { values }: Survey): TariffProblem[] {
  return lines.flatMap(({ price, inMoney }) => {
    const span = values.spanOf(price, values.atFirst);
    const isNegative = isPositive(negated(span)) && DOUBTS.negative;
    const doubt =
      isNegative || (span.high.at.isZero() && DOUBTS.zero) || (!inMoney && span.low.at.gt(HIGHEST_RATE) && DOUBTS.rate);
    const formula = doubt && formulas.find(({ expression }) => expression === price);
    if (!formula) return [];
    return warning(CODE, formula.path, {
      ru: `При любых условиях значение формулы ${cited(formula).ru} ${doubt.ru}`,
      en: `On any terms, the value of the formula ${cited(formula).en} ${doubt.en}`,
    });
  });
}

/** Rates, coefficients and premiums that are negative, zero or far too large. */
export function implausibleFigures(tariff: Tariff, grids: TableGrid[]): TariffProblem[] {
  const factors = tariff.adjustments.flatMap(({ kind, step }) => (kind === 'factor' ? step.cases : []));
  const shares = sharesOf([...tariff.lines.map(({ price }) => price), ...factors.map(({ formula }) => formula)]);
  // A large table may be looked up in many places, and is gone through once for each way of entering the price.
  const distinct = new Map(
    shares.map((share) => {
      const { part, added, relative } = share;
      return [part.kind === 'lookup' ? `${part.table.id} ${added} ${relative}` : share, share];
    }),
  );
  return [...distinct.values()].flatMap((share) => inShare(share, grids));
}
