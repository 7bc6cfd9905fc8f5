import { ExactDecimal } from '../../../shared/formats/exact-decimal.ts';
import { showNumber } from '../../../shared/formats/show-number.ts';
import type { PricedResult } from '../../../shared/rating/result.ts';
import type { RulingSample, RulingValue } from '../../../shared/tariffs/rulings.ts';
import type { Text } from '../../../shared/wording/text.ts';
import { describe } from '../../rating/describe/describe.ts';
import { standingFindings } from '../../rating/describe/notices.ts';
import { premiumWithout } from '../../rating/describe/waterfall.ts';
import { rate, type Rating } from '../../rating/rate.ts';
import type { Tariff } from '../../rating/tariff.ts';
import { compileTariff } from '../compile/compile-tariff.ts';
import { percentChange } from '../editions/percent-change.ts';
import { valuesOf } from './ruling-values.ts';

export interface PricedSample {
  name: Text;
  request: object;
  rating: Rating;
  result: PricedResult;
}

type Alternative = (sample: PricedSample) => { label: Text; premium: string | null | undefined }[];

const TRIED_MULTIPLES = ['0.5', '2'];
const AS_STORED = { stored: true };

/** Those that the tariff does not refuse. */
export function priceSamples(tariff: Tariff, requests: { name: Text; request: object }[]): PricedSample[] {
  return requests.flatMap(({ name, request: given }) => {
    const request = { ...given, product: tariff.ref.product };
    const rating = rate(tariff, request, AS_STORED);
    const result = describe(rating, 'en');
    return result.status === 'refused' ? [] : { name, request, rating, result };
  });
}

/** Half the value and twice it. One beyond the parameter's range does not compile, and is left out. */
function otherValues({ definition }: Tariff, { id, value }: RulingValue): Alternative {
  const variants = TRIED_MULTIPLES.flatMap((multiple) => {
    const tried = new ExactDecimal(value).times(multiple).toFixed();
    const parameter = definition.parameters?.[id];
    const parameters = { ...definition.parameters, ...(parameter && { [id]: { ...parameter, value: tried } }) };
    const { tariff } = compileTariff({ ...definition, parameters }, '', '');
    const label = { ru: `При значении ${showNumber(tried, 'ru')}`, en: `With a value of ${showNumber(tried, 'en')}` };
    return tariff ? { tariff, label } : [];
  });
  return ({ request }) =>
    variants.map(({ tariff, label }) => ({ label, premium: rate(tariff, request, AS_STORED).premium }));
}

function withoutItsSteps(tariff: Tariff, ruling: string): Alternative {
  return ({ rating, result }) =>
    result.steps.flatMap(({ id, rulings }) => {
      const step = tariff.steps.get(id);
      if (!step?.definition.role || !rulings.includes(ruling)) return [];
      const { ru, en } = step.definition.label;
      const label = { ru: `Без шага «${ru}»`, en: `Without the step “${en}”` };
      return { label, premium: premiumWithout(tariff, rating, step) };
    });
}

/** Of the samples on which the ruling bears, the first whose premium it can be seen to move, or else the first. */
export function sampleOf(tariff: Tariff, ruling: string, samples: PricedSample[]): RulingSample | undefined {
  const [value, ...more] = valuesOf(tariff.definition, ruling);
  const alternativesTo = value && more.length === 0 ? otherValues(tariff, value) : withoutItsSteps(tariff, ruling);
  const shown = samples
    .filter(({ result }) => result.rulings.some(({ id }) => id === ruling))
    .map((sample): RulingSample => {
      const { currency, premium } = sample.result;
      const refers = standingFindings(sample.rating).some(
        (finding) => finding.ruling === ruling && finding.severity === 'referral',
      );
      const alternatives = alternativesTo(sample).flatMap(({ label, premium: other }) =>
        other && other !== premium ? { label, premium: other, percent: percentChange(premium, other) } : [],
      );
      return { name: sample.name, currency, premium, refers, alternatives };
    });
  return shown.find(({ alternatives }) => alternatives.length > 0) ?? shown[0];
}
