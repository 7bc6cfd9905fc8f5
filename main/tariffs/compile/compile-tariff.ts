import type { TariffDefinition } from '../../../shared/tariffs/definition.ts';
import { rangeInWords } from '../../../shared/tariffs/range.ts';
import type { TariffProblem } from '../../../shared/tariffs/tariff-finding.ts';
import { LANGS } from '../../../shared/wording/text.ts';
import { BUILT_IN_NAMES } from '../../rating/built-ins.ts';
import { PLACEHOLDER } from '../../rating/rules.ts';
import type { Expression, Input, Rule, Step, Tariff } from '../../rating/tariff.ts';
import { formulaMisreadings } from '../misread/formulas.ts';
import { rowMisreadings } from '../misread/rows.ts';
import { Context } from './context.ts';
import { compileNumber, compileRange } from './figures.ts';
import { NEEDS_FORMAT_2, reportLaterFeatures } from './first-format.ts';
import { functionNames } from './formula.ts';
import { compileInputFormulas, declareInput, reportUnused } from './inputs.ts';
import { compileAdjustments, compileLines, limitCalculations, requireCurrency, withPremium } from './premium.ts';
import { NO_SUCH } from './problems.ts';
import { Scope } from './scope.ts';
import { compileSteps } from './steps.ts';

/** By parameter. A second ruling on one would never reach a sheet. */
function rulingsOfParameters({ definition, problems }: Context): Map<string, string | undefined> {
  const { parameters = {}, rulings = {} } = definition;
  const found = new Map(Object.entries(parameters).map(([id, { ruling }]) => [id, ruling]));
  for (const [id, { parameter }] of Object.entries(rulings)) {
    if (parameter === undefined) continue;
    const place = ['rulings', id, 'parameter'];
    problems.expectKey(NO_SUCH.parameter, parameter, parameters, place);
    const other = found.get(parameter) ?? id;
    if (other === id) found.set(parameter, id);
    else {
      problems.error('repeated-name', place, {
        ru: `У параметра «${parameter}» уже есть толкование «${other}». Оставьте одно.`,
        en: `The parameter “${parameter}” already has the ruling “${other}”. Keep one.`,
      });
    }
  }
  return found;
}

function defineParameters(scope: Scope, context: Context): void {
  const { parameters = {}, format } = context.definition;
  const rulings = rulingsOfParameters(context);
  for (const [id, written] of Object.entries(parameters)) {
    const definition = { ...written, ruling: rulings.get(id) };
    const place = ['parameters', id];
    const value = compileNumber(definition.value, [...place, 'value'], context.problems);
    context.expectRuling(definition.ruling, place);
    const { range } = definition;
    if (value && range && compileRange(range, [...place, 'range'], context.problems)?.has(value) === false) {
      context.problems.error('parameter-out-of-range', [...place, 'value'], {
        ru: `«${definition.label.ru}»: значение ${value.show('ru')} не подходит. Допускается ${rangeInWords(range, 'ru')}.`,
        en: `“${definition.label.en}”: ${value.show('en')} will not do. Allowed: ${rangeInWords(range, 'en')}.`,
      });
    }
    scope.define(id, place, {
      resolve: () => value && { kind: 'parameter', id, definition, type: 'number', evaluate: () => value },
    });
  }
  for (const id of context.tables.keys()) {
    if (!functionNames(format).includes(id)) continue;
    context.problems.error('repeated-name', ['tables', id], {
      ru: `«${id}» — имя встроенной функции. Назовите таблицу иначе.`,
      en: `“${id}” is the name of a built-in function. Give the table another.`,
    });
  }
}

function compileRules(shared: Scope, context: Context): (Rule & { readsPremium: boolean })[] {
  const { steps, rules = {} } = context.definition;
  const overridable = Object.fromEntries(Object.entries(steps).filter(([, step]) => step.override));
  return Object.entries(rules).flatMap(([code, definition]) => {
    const place = ['rules', code];
    const owner = { field: definition.field };
    const list = context.listNamed(definition.each, place);
    let readsPremium = false;
    const scope = withPremium(shared, () => (readsPremium = true)).withItemOf(list);
    context.expectField(definition.field, place, list);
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
    return when ? [{ code, definition, list, when, placeholders, readsPremium }] : [];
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
  const shared = new Map([...steps].filter(([, { list }]) => !list));
  const step = shared.get(of) ?? problems.unknown(NO_SUCH.step, of, shared.keys(), [...place, 'of']);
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

function limitedFieldsOf(holder: Input): Tariff['limitedFields'] {
  const fields = 'fields' in holder ? [...holder.fields.values()] : holder.kind === 'field' ? [holder] : [];
  return fields.filter(({ limits }) => limits).map((field) => ({ field, holder }));
}

/** Checks a tariff's names and types, and turns its formulas into closures. There is a tariff only if nothing is wrong. */
export function compileTariff(
  definition: TariffDefinition,
  source: string,
  fingerprint: string,
): { tariff?: Tariff; problems: TariffProblem[] } {
  const context = new Context(definition, BUILT_IN_NAMES.length);
  const optionSlot = context.newSlot();
  if (definition.format === '1') reportLaterFeatures(definition, context.problems);
  requireCurrency(context);
  limitCalculations(context);
  const inputScope = new Scope(definition, context.tables, context.problems);
  const inputs = Object.entries(definition.inputs).map(([id, input]) => declareInput(id, input, context));
  for (const input of inputs) inputScope.defineInput(input);
  for (const input of inputs) if (input.kind === 'list') context.lists.set(input.id, input);
  defineParameters(inputScope, context);
  for (const input of inputs) compileInputFormulas(input, ['inputs', input.id], inputScope, optionSlot, context);

  const scope = inputScope.inner();
  const { declared, evaluationOrder } = compileSteps(definition.steps, ['steps'], scope, context);
  const steps = new Map(declared.map((step) => [step.id, step]));
  const lines = compileLines(scope, context);
  const adjustments = compileAdjustments(scope, context);
  const rules = compileRules(scope, context);
  const degree = compileDegree(inputs, steps, context);
  const rulingConditions = compileConditions('rulings', scope, context);
  const derivationConditions = compileConditions('derivations', scope, context);

  const problems = context.problems.found;
  // A formula that could not be read may be the one that uses an input.
  if (!problems.some(({ code }) => code === 'syntax-error' || code === 'formula-too-large' || code === NEEDS_FORMAT_2))
    reportUnused(inputs, scope.used, context);
  if (problems.length > 0) return { problems };

  const tariff: Tariff = {
    definition,
    source,
    ref: { product: definition.product, edition: definition.edition, fingerprint },
    inputs: new Map(inputs.map((input) => [input.id, input])),
    checkedInputs: inputs.filter(needsChecking),
    limitedFields: inputs.flatMap(limitedFieldsOf),
    blankSlots: new Array<null>(context.slotCount).fill(null),
    optionSlot,
    steps,
    evaluationOrder,
    degree,
    lines,
    adjustments,
    rules: rules.filter(({ readsPremium }) => !readsPremium),
    premiumRules: rules.filter(({ readsPremium }) => readsPremium),
    rulingConditions,
    derivationConditions,
    formulas: context.formulas,
    misreadings: [...context.formulas.flatMap(formulaMisreadings), ...rowMisreadings(definition, source)],
  };
  return { tariff, problems };
}
