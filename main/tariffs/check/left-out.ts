import type { TariffPath, TariffProblem } from '../../../shared/tariffs/tariff-finding.ts';
import type { Text } from '../../../shared/wording/text.ts';
import { partsOf } from '../../rating/formula-tree.ts';
import type { Expression, Field, Step, Tariff } from '../../rating/tariff.ts';
import { bearingOnPremium, sharesOf } from './reasoning/flow.ts';
import { warning } from './warning.ts';

const CODE = 'left-out';
const PRICE_UNITS = ['coefficient', 'percent', 'points', 'amount'];
/** Lines that have fewer coefficients in common are different covers. */
const LEAST_IN_COMMON = 2;

function thingsIn(parts: Iterable<Expression>): Set<Step | Field> {
  return new Set(
    [...parts].flatMap((part): (Step | Field)[] => {
      if (part.kind === 'group') return [...part.group.fields.values()];
      return 'step' in part ? [part.step] : 'field' in part ? [part.field] : [];
    }),
  );
}

const sharing = (formulas: Expression[]): Set<Step | Field> => thingsIn(sharesOf(formulas).map(({ part }) => part));

const notInPremium = (id: string, label: Text, path: TariffPath): TariffProblem =>
  warning(CODE, path, {
    ru: `«${label.ru}» (${id}) будет в расчёте, но в премию не входит. Добавьте ${id} в формулу строки или удалите.`,
    en: `“${label.en}” (${id}) would be on the quote, but is no part of the premium. Put ${id} in a line’s formula, or remove it.`,
  });

function idleSteps(tariff: Tariff, bearing: Set<Step | Field>): { step: Step; path: TariffPath }[] {
  const { steps, lines, adjustments, formulas, degree } = tariff;
  const inPremium = sharing([
    ...lines.flatMap(({ sumInsured, price }) => (sumInsured ? [sumInsured, price] : price)),
    ...adjustments.flatMap(({ step }) => step.cases.map(({ formula }) => formula)),
  ]);
  const read = thingsIn(formulas.flatMap(({ expression }) => partsOf(expression)));
  // A step with no role may be there only for a rule or the degree to read.
  const isIdle = (step: Step): boolean =>
    step.definition.role
      ? !inPremium.has(step)
      : PRICE_UNITS.includes(step.definition.unit) && !bearing.has(step) && !read.has(step) && step !== degree?.step;
  return [
    ...[...steps.values()].map((step) => ({ step, path: ['steps', step.id] })),
    ...lines.flatMap((line, at) => line.steps.map((step) => ({ step, path: ['lines', at, 'steps', step.id] }))),
  ].filter(({ step }) => isIdle(step));
}

function idleCoefficients({ inputs }: Tariff, explained: Set<Step | Field>): TariffProblem[] {
  const fields = [...inputs.values()].flatMap((input) => {
    const path = ['inputs', input.id];
    if ('fields' in input)
      return [...input.fields.values()].map((field) => ({ field, path: [...path, 'fields', field.id] }));
    return input.kind === 'field' ? [{ field: input, path }] : [];
  });
  return fields.flatMap(({ field, path }) => {
    const { id, definition } = field;
    const isIdle = definition.type === 'number' && definition.unit === 'coefficient' && !explained.has(field);
    return isIdle ? notInPremium(id, definition.label, path) : [];
  });
}

/** A line that has all of another line's coefficients but one. */
function gapsInLines({ lines, steps }: Tariff): TariffProblem[] {
  const withRole = [...steps.values()].filter(({ definition, list }) => definition.role && !list);
  const held = lines.map(({ price }) => {
    const things = sharing([price]);
    return new Set(withRole.filter((step) => things.has(step)));
  });
  const fullest = held.reduce((most, next) => (next.size > most.size ? next : most));
  return held.flatMap((own, at) => {
    const [step, another] = [...fullest].filter((one) => !own.has(one));
    if (!step || another || own.size < LEAST_IN_COMMON || own.size === fullest.size) return [];
    const { label } = step.definition;
    return warning(CODE, ['lines', at, lines[at]?.inMoney ? 'premium' : 'rate'], {
      ru: `В строке расчёта № ${at + 1} есть все коэффициенты другой строки, кроме «${label.ru}» (${step.id}). Если он к ней применяется, добавьте его в формулу.`,
      en: `Line ${at + 1} of the premium has all of another line’s coefficients except “${label.en}” (${step.id}). If that applies to it, put it in the formula.`,
    });
  });
}

/** Coefficients that a quote would show and not be priced by. */
export function leftOutProblems(tariff: Tariff): TariffProblem[] {
  const bearing = thingsIn(bearingOnPremium(tariff));
  const idle = idleSteps(tariff, bearing);
  const withinIdle = sharing(idle.flatMap(({ step }) => step.cases.map(({ formula }) => formula)));
  return [
    ...idle.map(({ step, path }) => notInPremium(step.id, step.definition.label, path)),
    ...idleCoefficients(tariff, new Set([...bearing, ...withinIdle])),
    ...gapsInLines(tariff),
  ];
}
