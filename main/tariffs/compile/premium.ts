import type { LineDefinition, TableDefinition } from '../../../shared/tariffs/definition.ts';
import { ANY_CURRENCY } from '../../../shared/tariffs/keywords.ts';
import { TARIFF_LIMITS } from '../../../shared/tariffs/limits.ts';
import type { TariffProblem } from '../../../shared/tariffs/tariff-finding.ts';
import type { Adjustment, Line } from '../../rating/tariff.ts';
import type { Context } from './context.ts';
import type { Place } from './problems.ts';
import { builtInReference } from './references.ts';
import type { Scope } from './scope.ts';
import { compileStep, compileSteps, declareStep } from './steps.ts';

function checkLine(line: LineDefinition, place: Place, { definition, problems }: Context): void {
  const { sumInsured, rate, premium, sharesSum, each } = line;
  const hasPartner = definition.lines.some((other) => other !== line && other.sharesSum && other.each === each);
  if (sharesSum && (!hasPartner || sumInsured === undefined)) {
    problems.error('bad-line', [...place, 'sharesSum'], {
      ru: 'sharesSum нужно указать у каждой из строк с общей суммой; у каждой должны быть sumInsured и одинаковый each.',
      en: 'Put sharesSum on every line that shares the sum. Each needs a sumInsured, and the same each.',
    });
  }
  if (premium === undefined) {
    if (sumInsured === undefined) problems.missing('sumInsured', place);
    if (rate === undefined) problems.missing('rate', place);
  } else if (rate !== undefined) {
    problems.error('bad-line', [...place, 'premium'], {
      ru: 'У строки либо ставка (rate), либо премия в деньгах (premium). Оставьте одно.',
      en: 'A line has either a rate, or a premium in money. Keep one of rate and premium.',
    });
  }
}

export function compileLines(scope: Scope, context: Context): Line[] {
  return context.definition.lines.flatMap((definition, index) => {
    const place = ['lines', index];
    const list = context.listNamed(definition.each, place);
    if (definition.each !== undefined && !list) return [];
    checkLine(definition, place, context);
    context.expectRuling(definition.ruling, place);

    const own = scope.withItemOf(list);
    // Before the line's own steps are named: they are worked out only where the line exists.
    const when = context.formula(definition.when, 'flag', [...place, 'when'], own);
    const steps = compileSteps(definition.steps ?? {}, [...place, 'steps'], own, context, { list }).evaluationOrder;
    const [sumInsured, rate, premium] = (['sumInsured', 'rate', 'premium'] as const).map((key) =>
      context.formula(definition[key], 'number', [...place, key], own),
    );
    const price = premium ?? rate;
    return price ? [{ definition, list, when, steps, sumInsured, price, inMoney: premium !== undefined }] : [];
  });
}

/** A scope in which `premium` is known. `onUse` hears of each formula that reads it. */
export function withPremium(scope: Scope, onUse?: () => void): Scope {
  const inner = scope.inner();
  if (scope.definition.format === '1') return inner;
  inner.shadow('premium', {
    resolve: () => {
      onUse?.();
      return builtInReference('premium');
    },
  });
  return inner;
}

export function compileAdjustments(scope: Scope, context: Context): Adjustment[] {
  const { total = {}, steps } = context.definition;
  return Object.entries(total).map(([id, { kind, ...written }]) => {
    const place = ['total', id];
    if (Object.hasOwn(steps, id)) context.problems.taken(id, place);
    const traits =
      kind === 'factor' ? ({ unit: 'coefficient', role: 'factor' } as const) : ({ unit: 'amount' } as const);
    const step = declareStep(id, { ...written, ...traits }, context.newSlot(), false);
    compileStep(step, place, withPremium(scope), context);
    return { kind, step };
  });
}

/** Format 1 was released with no such limit. */
export function limitCalculations({ definition, problems }: Context): void {
  const { format, steps, lines, total = {}, rules = {} } = definition;
  const records = [steps, total, rules, lines, ...lines.map((line) => line.steps ?? {})];
  const count = records.reduce((sum, record) => sum + Object.keys(record).length, 0);
  if (format === '1' || count <= TARIFF_LIMITS.calculations) return;
  problems.error('too-large', ['steps'], {
    ru: `Шагов, строк и правил вместе — ${count}, а допускается не более ${TARIFF_LIMITS.calculations}. Сведите однотипные в таблицу.`,
    en: `There are ${count} steps, lines and rules together, and the limit is ${TARIFF_LIMITS.calculations}. Put those of one kind in a table.`,
  });
}

export function currencyNeeded(): TariffProblem {
  const text = {
    ru: `В тарифе есть денежные суммы, поэтому нужна его валюта: currency: RUB. Если суммы верны в любой валюте, укажите currency: ${ANY_CURRENCY}.`,
    en: `The tariff has amounts of money, so it must name its currency: currency: RUB. If they hold in every currency, write currency: ${ANY_CURRENCY}.`,
  };
  return { code: 'missing-key', severity: 'error', path: ['currency'], text };
}

/** A minimum of 1,000 roubles must not become 1,000 dollars because the request is in dollars. */
export function requireCurrency({ definition, problems }: Context): void {
  const { format, currency, parameters = {}, tables = {}, lines, total = {} } = definition;
  if (format === '1' || currency !== undefined) return;
  const holdsMoney = ({ unit, row }: TableDefinition): boolean => unit === 'amount' || row.match === 'graduated';
  const hasAmounts =
    Object.values(parameters).some(({ unit }) => unit === 'amount') ||
    Object.values(tables).some(holdsMoney) ||
    lines.some(({ premium }) => premium !== undefined) ||
    Object.values(total).some(({ kind }) => kind !== 'factor');
  if (hasAmounts) problems.found.push(currencyNeeded());
}
