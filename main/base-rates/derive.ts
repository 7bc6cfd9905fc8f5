import { Decimal } from 'decimal.js';
import type { CurvePoint, Derivation } from '../../shared/base-rates/api.ts';
import { alphaFor, type Assumptions, type BaseRate } from '../../shared/base-rates/methodology.ts';
import { ExactDecimal } from '../../shared/formats/exact-decimal.ts';
import { showNumber } from '../../shared/formats/show-number.ts';
import { inBoth, type Text } from '../../shared/wording/text.ts';

// A square root seldom ends. It is taken to twice the digits that are given out.
const Working = Decimal.clone({ precision: 60, rounding: Decimal.ROUND_HALF_UP });
const DIGITS = 30;

const given = (value: Decimal): string => value.toSignificantDigits(DIGITS).toFixed();
const grossOf = (net: Decimal, loading: string): Decimal => net.times(100).div(new Working(100).minus(loading));

/** Methodology I. No part is rounded before it enters the next. Takes assumptions that `readAssumptions` accepts. */
export function deriveRate({ contracts, probability, severity, guarantee, loading }: Assumptions): BaseRate {
  const alpha = alphaFor(guarantee);
  if (!alpha) throw new RangeError(`No α for the guarantee ${guarantee}`);
  const base = new ExactDecimal(100).times(severity).times(probability).toFixed();
  const spread = new Working(1).minus(probability).div(new Working(contracts).times(probability)).sqrt();
  const riskLoading = spread.times('1.2').times(base).times(alpha);
  const net = riskLoading.plus(base);
  return { alpha, base, riskLoading: given(riskLoading), net: given(net), gross: given(grossOf(net, loading)) };
}

const POINTS_A_DECADE = 16;

/** From a tenth of the planned contracts to ten times as many, evenly on a logarithmic scale. */
function grossCurve(assumptions: Assumptions): CurvePoint[] {
  const counts = Array.from({ length: 2 * POINTS_A_DECADE + 1 }, (_, point) =>
    Math.max(1, Math.round(Number(assumptions.contracts) * 10 ** (point / POINTS_A_DECADE - 1))),
  );
  return [...new Set(counts.map(String))].map((contracts) => ({
    contracts,
    gross: deriveRate({ ...assumptions, contracts }).gross,
  }));
}

function cautionsFor({ loading }: Assumptions, { gross }: BaseRate): Text[] {
  const cautions: Text[] = [];
  // The filed tariff itself prints a loading of 60% as 0.60.
  if (new Decimal(loading).gt(0) && new Decimal(loading).lt(1)) {
    const typed = inBoth((lang) => showNumber(loading, lang));
    const meant = inBoth((lang) => showNumber(new ExactDecimal(loading).times(100).toFixed(), lang));
    cautions.push({
      ru: `Нагрузка задаётся в процентах и принята равной ${typed.ru} %. Если имелось в виду ${meant.ru} %, укажите ${meant.ru}.`,
      en: `The loading is in percent and was taken as ${typed.en}%. If you meant ${meant.en}%, give ${meant.en}.`,
    });
  }
  if (new Decimal(gross).gt(100)) {
    cautions.push({
      ru: 'Брутто-ставка больше 100 %: премия превысит страховую сумму. Проверьте исходные данные.',
      en: 'The gross rate is over 100%: the premium would exceed the sum insured. Check the assumptions.',
    });
  }
  return cautions;
}

export function derive(assumptions: Assumptions): Derivation {
  const rate = deriveRate(assumptions);
  return {
    assumptions,
    rate,
    cautions: cautionsFor(assumptions, rate),
    curve: grossCurve(assumptions),
    floor: given(grossOf(new Working(rate.base), assumptions.loading)),
  };
}
