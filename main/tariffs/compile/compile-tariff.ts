import type { TariffDefinition } from '../../../shared/tariffs/definition.ts';
import { LANGS } from '../../../shared/wording/text.ts';
import { BUILT_IN_NAMES } from '../../rating/built-ins.ts';
import { PLACEHOLDER } from '../../rating/rules.ts';
import type { Expression, Input, Line, Rule, Step, Tariff } from '../../rating/tariff.ts';
import { Context } from './context.ts';
import { compileNumber } from './figures.ts';
import { FUNCTIONS } from './functions.ts';
import { compileInputFormulas, declareInput, reportUnused } from './inputs.ts';
import { NO_SUCH, type TariffProblem } from './problems.ts';
import { Scope } from './scope.ts';
import { compileSteps } from './steps.ts';

function defineParameters(scope: Scope, context: Context): void {
  for (const [id, definition] of Object.entries(context.definition.parameters ?? {})) {
    const place = ['parameters', id];
    const value = compileNumber(definition.value, [...place, 'value'], context.problems);
    context.expectRuling(definition.ruling, place);
    scope.define(id, place, {
      resolve: () => value && { kind: 'parameter', definition, type: 'number', evaluate: () => value },
    });
  }
  for (const id of context.tables.keys()) {
    if (!FUNCTIONS.has(id) && id !== 'given') continue;
    context.problems.error('repeated-name', ['tables', id], {
      ru: `«${id}» — имя встроенной функции. Назовите таблицу иначе.`,
      en: `“${id}” is the name of a built-in function. Give the table another.`,
    });
  }
}

function compileLines(inputs: Input[], scope: Scope, context: Context): Line[] {
  const lists = new Map(inputs.flatMap((input) => (input.kind === 'list' ? [[input.id, input]] : [])));
  const slotsTaken = new Map<string | undefined, number>();
  return context.definition.lines.flatMap((definition, index) => {
    const place = ['lines', index];
    const { each } = definition;
    const list = lists.get(each ?? '');
    if (each !== undefined && !list)
      return context.problems.unknown(NO_SUCH.input, each, lists.keys(), [...place, 'each']) ?? [];

    // A line's steps are recorded in its item, after the fields and the steps of other lines over the same list.
    const newItemSlot = (): number => {
      const slot = slotsTaken.get(each) ?? list?.fields.size ?? 0;
      slotsTaken.set(each, slot + 1);
      return slot;
    };
    const own = scope.withItemOf(list);
    const steps = compileSteps(definition.steps ?? {}, [...place, 'steps'], own, context, newItemSlot).evaluationOrder;
    const sumInsured = context.formula(definition.sumInsured, 'number', [...place, 'sumInsured'], own);
    const rate = context.formula(definition.rate, 'number', [...place, 'rate'], own);
    return sumInsured && rate ? [{ definition, list, steps, sumInsured, rate }] : [];
  });
}

function compileRules(scope: Scope, context: Context): Rule[] {
  const { steps, rules = {} } = context.definition;
  const overridable = Object.fromEntries(Object.entries(steps).filter(([, step]) => step.override));
  return Object.entries(rules).flatMap(([code, definition]) => {
    const place = ['rules', code];
    const owner = { field: definition.field };
    context.expectField(definition.field, place);
    context.expectRuling(definition.ruling, place);
    context.problems.expectKey(NO_SUCH.step, definition.unlessOverridden, overridable, [...place, 'unlessOverridden']);

    const placeholders = new Map<string, Expression>();
    for (const lang of LANGS) {
      for (const [, formula = ''] of definition.message[lang].matchAll(PLACEHOLDER)) {
        const expression = context.formula(formula, 'number', [...place, 'message', lang], scope, owner);
        if (expression) placeholders.set(formula, expression);
      }
    }
    const when = context.formula(definition.when, 'flag', [...place, 'when'], scope, owner);
    return when ? [{ code, definition, when, placeholders }] : [];
  });
}

function compileDegree(inputs: Input[], steps: Map<string, Step>, context: Context): Tariff['degree'] {
  const { problems } = context;
  const [input, second] = inputs.filter((candidate) => candidate.kind === 'degree');
  if (second) {
    problems.error('repeated-name', ['inputs', second.id], {
      ru: 'В тарифе может быть только одно поле типа degree.',
      en: 'A tariff can have only one input of type degree.',
    });
  }
  if (!input) return undefined;
  const place = ['inputs', input.id];
  const { of, field, grounds, ruling } = input.definition;
  const checklists = Object.fromEntries(inputs.filter(({ kind }) => kind === 'checklist').map(({ id }) => [id, true]));
  problems.expectKey(NO_SUCH.input, grounds, checklists, [...place, 'grounds']);
  context.expectField(field, place);
  context.expectRuling(ruling, place);
  const step = steps.get(of) ?? problems.unknown(NO_SUCH.step, of, steps.keys(), [...place, 'of']);
  return step && { input, step };
}

function compileConditions(
  section: 'rulings' | 'derivations',
  scope: Scope,
  context: Context,
): Map<string, Expression> {
  const conditions = Object.entries<{ when?: string }>(context.definition[section] ?? {}).flatMap(([id, { when }]) => {
    const condition = context.formula(when, 'flag', [section, id, 'when'], scope);
    return condition ? [[id, condition] as const] : [];
  });
  return new Map(conditions);
}

function needsChecking(input: Input): boolean {
  if (input.kind === 'group' && [...input.fields.values()].some(needsChecking)) return true;
  const hasOptionConditions = input.kind === 'field' && input.optionConditions.size > 0;
  return input.required || input.kind === 'list' || hasOptionConditions || Boolean(input.when ?? input.requiredWhen);
}

/** Checks a tariff's names and types, and turns its formulas into closures. There is a tariff only if nothing is wrong. */
export function compileTariff(
  definition: TariffDefinition,
  source: string,
  fingerprint: string,
): { tariff?: Tariff; problems: TariffProblem[] } {
  const context = new Context(definition, BUILT_IN_NAMES.length);
  const optionSlot = context.newSlot();
  const inputScope = new Scope(context.tables, context.problems);
  const inputs = Object.entries(definition.inputs).map(([id, input]) => declareInput(id, input, context));
  for (const input of inputs) inputScope.defineInput(input);
  defineParameters(inputScope, context);
  for (const input of inputs) compileInputFormulas(input, ['inputs', input.id], inputScope, optionSlot, context);

  const scope = inputScope.inner();
  const { declared, evaluationOrder } = compileSteps(definition.steps, ['steps'], scope, context);
  const steps = new Map(declared.map((step) => [step.id, step]));
  const lines = compileLines(inputs, scope, context);
  const rules = compileRules(scope, context);
  const degree = compileDegree(inputs, steps, context);
  const rulingConditions = compileConditions('rulings', scope, context);
  const derivationConditions = compileConditions('derivations', scope, context);

  const problems = context.problems.found;
  // A formula that could not be read may be the one that uses an input.
  if (!problems.some(({ code }) => code === 'syntax-error' || code === 'formula-too-large'))
    reportUnused(inputs, scope.used, context);
  if (problems.length > 0) return { problems };

  const tariff: Tariff = {
    definition,
    source,
    ref: { product: definition.product, edition: definition.edition, fingerprint },
    inputs: new Map(inputs.map((input) => [input.id, input])),
    checkedInputs: inputs.filter(needsChecking),
    blankSlots: new Array<null>(context.slotCount).fill(null),
    optionSlot,
    steps,
    evaluationOrder,
    degree,
    lines,
    rules,
    rulingConditions,
    derivationConditions,
  };
  return { tariff, problems };
}
