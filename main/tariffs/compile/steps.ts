import type { StepDefinition } from '../../../shared/tariffs/definition.ts';
import { Exact } from '../../rating/exact.ts';
import type { Expression, List, Step } from '../../rating/tariff.ts';
import type { Context } from './context.ts';
import { compileRange } from './figures.ts';
import type { Place } from './problems.ts';
import { stepColumnReference, stepReference } from './references.ts';
import type { Scope } from './scope.ts';
import type { Site } from './site.ts';

export const MAX_STEP_CHAIN = 30;

export function compileStep(step: Step, place: Place, scope: Scope, context: Context, list = step.list): void {
  const { definition } = step;
  const { problems } = context;
  const owner = { field: definition.field, overridable: definition.override };
  context.expectRuling(definition.ruling, place);
  context.expectField(definition.field, place, list);
  step.limits = context.limits(definition, place, scope, owner);
  step.places = definition.round === undefined ? undefined : Number(definition.round);
  step.bounds =
    definition.range === undefined ? undefined : compileRange(definition.range, [...place, 'range'], problems);
  if (step.bounds?.range.low?.closed === false || step.bounds?.range.high?.closed === false) {
    problems.error('bad-range', [...place, 'range'], {
      ru: 'Значение шага удерживается на границе, поэтому границы должны входить в интервал: [0.1, 10].',
      en: 'A step’s value is held to an end of its range, so the ends must be closed: [0.1, 10].',
    });
  }
  step.when = context.formula(definition.when, 'flag', [...place, 'when'], scope, owner);

  const cases = definition.cases ?? (definition.formula === undefined ? [] : [{ formula: definition.formula }]);
  const conditionsInPlace = cases.every(({ when }, at) => (when === undefined) === (at === cases.length - 1));
  if (!cases.length || !conditionsInPlace || (definition.cases && definition.formula !== undefined)) {
    problems.error('bad-step', place, {
      ru: 'Шагу нужна либо formula, либо cases, где условие when есть у каждого случая, кроме последнего.',
      en: 'A step needs either a formula, or cases in which every case but the last has a when.',
    });
  }
  if (step.list && definition.override) {
    problems.error('bad-step', place, {
      ru: 'Шаг с each нельзя задать вручную: уберите override.',
      en: 'A step with each cannot be overridden: remove override.',
    });
  } else if (step.inItem && !step.list && (definition.override || definition.role || definition.each)) {
    problems.error('bad-step', place, {
      ru: 'override, role и each бывают только у шагов из раздела steps, а не у шагов строки.',
      en: 'Only the steps that all lines share can have override, role or each.',
    });
  }
  step.cases = cases.flatMap((one, at) => {
    const casePlace = definition.cases ? [...place, 'cases', at] : place;
    context.expectRuling(one.ruling, casePlace);
    const when = context.formula(one.when, 'flag', [...casePlace, 'when'], scope, owner);
    const formula = context.formula(one.formula, 'number', [...casePlace, 'formula'], scope, owner);
    return formula ? [{ when, formula, definition: one }] : [];
  });
}

function reportCycle(site: Site, chain: string[], id: string): undefined {
  const round = [...chain.slice(chain.indexOf(id)), id].join(' > ');
  const text = {
    ru: `Шаги ссылаются друг на друга по кругу: ${round}.`,
    en: `Steps depend on one another in a circle: ${round}.`,
  };
  return site.error('cycle', text, id);
}

function reportLongChain(site: Site, id: string): undefined {
  const text = {
    ru: `Цепочка ссылок вперёд длиннее ${MAX_STEP_CHAIN} шагов. Расположите шаги в порядке расчёта.`,
    en: `A chain of forward references is longer than ${MAX_STEP_CHAIN} steps. Put the steps in the order of calculation.`,
  };
  return site.error('formula-too-large', text, id);
}

function reportOutsideItem(site: Site, list: List, id: string): undefined {
  const text = {
    ru: `Шаг «${id}» считается для каждой строки списка. Здесь нужен итог по ним, например max(${list.id}.${id}), или each: ${list.id}.`,
    en: `The step “${id}” is worked out for each item. Here it needs a function over them, such as max(${list.id}.${id}), or each: ${list.id}.`,
  };
  return site.error('type-error', text, id);
}

export function declareStep(id: string, definition: StepDefinition, slot: number, inItem: boolean, list?: List): Step {
  const isFactor = definition.role ? definition.role === 'factor' : definition.unit === 'coefficient';
  return { id, definition, slot, inItem, list, cases: [], neutral: isFactor ? Exact.ONE : Exact.ZERO };
}

/** Defines steps in a scope and compiles them. They may name one another in any order, but not in a circle. */
export function compileSteps(
  definitions: Record<string, StepDefinition>,
  path: Place,
  scope: Scope,
  context: Context,
  line?: { list: List | undefined },
): { declared: Step[]; evaluationOrder: Step[] } {
  const evaluationOrder = new Set<Step>();
  const chain: string[] = [];
  const ensureCompiled = (step: Step): void => {
    if (evaluationOrder.has(step)) return;
    chain.push(step.id);
    compileStep(
      step,
      [...path, step.id],
      step.list ? scope.withItemOf(step.list) : scope,
      context,
      step.list ?? line?.list,
    );
    chain.pop();
    evaluationOrder.add(step);
  };

  const declared = Object.entries(definitions).map(([id, definition]): Step => {
    const place = [...path, id];
    const list = line ? undefined : context.listNamed(definition.each, place);
    const inItem = Boolean(line ?? list);
    const step = declareStep(
      id,
      definition,
      inItem ? context.newItemSlot(list ?? line?.list) : context.newSlot(),
      inItem,
      list,
    );
    const resolving =
      (reference: () => Expression) =>
      (site: Site): Expression | undefined => {
        if (chain.includes(id)) return reportCycle(site, chain, id);
        if (chain.length >= MAX_STEP_CHAIN) return reportLongChain(site, id);
        ensureCompiled(step);
        return reference();
      };
    const resolve = resolving(() => stepReference(step));
    scope.define(id, place, { resolve: list ? (site) => reportOutsideItem(site, list, id) : resolve });
    if (!list) return step;
    if (list.fields.has(id)) context.problems.taken(id, place);
    scope.defineInItems(list, id, { resolve });
    scope.shadow(`${list.id}.${id}`, { resolve: resolving(() => stepColumnReference(list, step)) });
    return step;
  });
  declared.forEach(ensureCompiled);
  return { declared, evaluationOrder: [...evaluationOrder] };
}
