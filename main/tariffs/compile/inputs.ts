import type { ChoiceInput, FieldDefinition, InputDefinition, NumberInput } from '../../../shared/tariffs/definition.ts';
import type { Interval } from '../../rating/interval.ts';
import { matchKey } from '../../rating/table.ts';
import type { Field, Input } from '../../rating/tariff.ts';
import type { Context } from './context.ts';
import { byLowEnd, compileNumber, compileRange } from './figures.ts';
import { NO_SUCH, type Place } from './problems.ts';
import type { Scope } from './scope.ts';

type Base = Pick<Input, 'id' | 'path' | 'slot' | 'inItem' | 'required'>;

function isRequired(definition: InputDefinition): boolean {
  const neverRequired = ['flag', 'group', 'degree', 'checklist'].includes(definition.type);
  return !neverRequired && !definition.optional && !('default' in definition && definition.default !== undefined);
}

function numberTraits(definition: NumberInput, place: Place, { problems, tables }: Context): Partial<Field> {
  const number = (key: 'default' | 'nothing'): ReturnType<typeof compileNumber> =>
    definition[key] === undefined ? undefined : compileNumber(definition[key], [...place, key], problems);
  const [fallback, nothing] = [number('default'), number('nothing')];
  const interval =
    definition.range === undefined ? undefined : compileRange(definition.range, [...place, 'range'], problems);

  const exactTables = new Map(
    [...tables].filter(([, { row }]) => row.definition.match === 'exact' && !row.byOption && !row.keys[0]?.next),
  );
  const listed = exactTables.get(definition.oneOf ?? '');
  if (definition.oneOf !== undefined && !listed) {
    problems.unknown(NO_SUCH.table, definition.oneOf, exactTables.keys(), [...place, 'oneOf']);
  }
  if (fallback && (interval?.has(fallback) === false || (listed && !matchKey(listed.row, fallback)))) {
    problems.error('bad-default', [...place, 'default'], {
      ru: `Значение по умолчанию ${definition.default} не входит в допустимые значения поля.`,
      en: `The default ${definition.default} is not among the values that the input allows.`,
    });
  }
  return { interval, listed, nothing, fallback: fallback ?? nothing };
}

function choiceTraits(definition: ChoiceInput, place: Place, { problems }: Context): Partial<Field> {
  for (const key of ['default', 'nothing'] as const) {
    problems.expectKey(NO_SUCH.option, definition[key], definition.options, [...place, key]);
  }
  const options = Object.keys(definition.options);
  if (definition.type === 'choices')
    return { options, fallback: definition.default === undefined ? [] : [definition.default] };
  return { options, nothing: definition.nothing, fallback: definition.default ?? definition.nothing };
}

function traitsOf(definition: FieldDefinition, place: Place, context: Context): Partial<Field> {
  if (definition.type === 'flag') return { fallback: false };
  if (definition.type === 'number') return numberTraits(definition, place, context);
  return 'options' in definition ? choiceTraits(definition, place, context) : {};
}

function declareField(base: Base, definition: FieldDefinition, place: Place, context: Context): Field {
  const { id, path, slot, inItem, required } = base;
  const { interval, listed, nothing, fallback, options = [] } = traitsOf(definition, place, context);
  // Every field has every property: reading requests is markedly slower over objects of many shapes.
  return {
    kind: 'field',
    id,
    path,
    slot,
    inItem,
    required,
    definition,
    interval,
    limits: undefined,
    isMoney: definition.type === 'number' && definition.unit === 'amount' && context.definition.format !== '1',
    listed,
    nothing,
    fallback,
    options,
    optionConditions: new Map(),
    when: undefined,
    requiredWhen: undefined,
    figure: undefined,
  };
}

/** Gives an input its slots. Its formulas come later, when every name is known. */
export function declareInput(id: string, definition: InputDefinition, context: Context): Input {
  const { problems } = context;
  const place = ['inputs', id];
  const base = { id, path: `inputs.${id}`, slot: context.newSlot(), inItem: false, required: isRequired(definition) };
  problems.expectKey(NO_SUCH.section, definition.section, context.definition.sections, [...place, 'section']);

  switch (definition.type) {
    case 'checklist':
      return { ...base, kind: 'checklist', definition };
    case 'degree': {
      const bands = Object.entries(definition.options).flatMap(([key, { range }]): [string, Interval][] => {
        const interval = compileRange(range, [...place, 'options', key, 'range'], problems);
        return interval ? [[key, interval]] : [];
      });
      return { ...base, kind: 'degree', definition, bands: new Map(bands.sort(([, a], [, b]) => byLowEnd(a, b))) };
    }
    case 'group':
    case 'list': {
      const inItem = definition.type === 'list';
      const members = Object.entries(definition.fields).map(([key, field], index): [string, Field] => {
        const [path, slot] = inItem ? [key, index] : [`${base.path}.${key}`, context.newSlot()];
        const member = { id: key, path, slot, inItem, required: isRequired(field) };
        return [key, declareField(member, field, [...place, 'fields', key], context)];
      });
      const fields = new Map(members);
      if (definition.type === 'group') return { ...base, kind: 'group', definition, fields };
      const choices = Object.fromEntries(members.filter(([, field]) => field.definition.type === 'choice'));
      problems.expectKey(NO_SUCH.input, definition.unique, choices, [...place, 'unique']);
      return { ...base, kind: 'list', definition, fields };
    }
    default:
      return declareField(base, definition, place, context);
  }
}

function compileFigure(field: Field, place: Place, scope: Scope, optionSlot: number, context: Context): void {
  const { definition, options } = field;
  if (!('figure' in definition)) return;
  const withOption = scope.inner();
  if (options.length) {
    withOption.shadow('option', {
      resolve: () => ({
        kind: 'call',
        name: 'option',
        operands: [],
        type: 'text',
        options,
        evaluate: (frame) => frame.slots[optionSlot] as string,
      }),
    });
  }
  // Showing a figure beside an input is not a use of another.
  const usedBefore = new Set(scope.used);
  field.figure = context.formula(definition.figure, 'number', [...place, 'figure'], withOption);
  for (const input of scope.used) if (!usedBefore.has(input)) scope.used.delete(input);
}

/** Conditions see inputs, parameters and tables, but no step: the form must know its fields before any price. */
export function compileInputFormulas(
  input: Input,
  place: Place,
  scope: Scope,
  optionSlot: number,
  context: Context,
): void {
  const { definition } = input;
  input.when = context.formula(definition.when, 'flag', [...place, 'when'], scope);
  input.requiredWhen = context.formula(definition.requiredWhen, 'flag', [...place, 'requiredWhen'], scope);

  if (input.kind === 'field') {
    compileFigure(input, place, scope, optionSlot, context);
    if (definition.type === 'amount' || definition.type === 'number') {
      // A list's field has only its id for a path, and its item is blamed instead.
      input.limits = context.limits(definition, place, scope, { field: input.inItem ? undefined : input.path });
    }
    for (const [id, option] of 'options' in input.definition ? Object.entries(input.definition.options) : []) {
      const condition = context.formula(option.when, 'flag', [...place, 'options', id, 'when'], scope);
      if (condition) input.optionConditions.set(id, condition);
    }
  }
  for (const field of 'fields' in input ? input.fields.values() : []) {
    compileInputFormulas(field, [...place, 'fields', field.id], scope.withItemOf(input), optionSlot, context);
  }
}

/** An input that no formula reads would be taken from the underwriter and then ignored. */
export function reportUnused(inputs: Input[], used: Set<Input>, { problems }: Context): void {
  const report = (name: string, place: Place): undefined =>
    problems.error('unused-input', place, {
      ru: `Поле «${name}» не участвует ни в одной формуле, поэтому не повлияет на премию. Используйте его или удалите.`,
      en: `No formula uses the input “${name}”, so it would not affect the premium. Use it or remove it.`,
    });
  const isIdle = (field: Field): boolean => field.definition.type !== 'text' && !used.has(field);

  for (const input of inputs) {
    if (input.kind === 'field' && isIdle(input)) report(input.id, ['inputs', input.id]);
    for (const field of 'fields' in input ? input.fields.values() : []) {
      if (isIdle(field)) report(`${input.id}.${field.id}`, ['inputs', input.id, 'fields', field.id]);
    }
  }
}
