import { z } from 'zod';
import { byParticular } from '../rating/particulars.ts';
import type { InputValue } from '../rating/request.ts';
import { ADJUSTMENT_KINDS, MATCHES, UNITS } from './keywords.ts';
import { TARIFF_LIMITS } from './limits.ts';
import {
  cell,
  currency,
  date,
  decimal,
  editionId,
  fieldPath,
  flag,
  formula,
  identifier,
  optionId,
  places,
  productId,
  range,
  slug,
  tableKey,
  text,
  typed,
  words,
} from './scalar-schemas.ts';

// A tariff file as read. Every number is the text that the file gives; a range is written `[0.8, 2.0]`, `(0, 1]`, `[1, )`.

// What format 1 lacks is listed in main/tariffs/compile/first-format.ts.

const unit = z.enum(UNITS);

function oneOrMore<Value extends z.ZodType>(key: z.ZodString, value: Value): z.ZodRecord<z.ZodString, Value> {
  return z.record(key, value).refine((entries) => Object.keys(entries).length > 0, 'entries');
}

const inputBase = {
  label: text,
  help: text.optional(),
  source: text.optional(),
  /** Top-level inputs only: the form section. */
  section: slug.optional(),
  /** An input is required unless it is optional or has a default. */
  optional: flag.optional(),
  /** Makes an optional input required while it is true. */
  requiredWhen: formula.optional(),
  /** While it is false, the input is hidden on the form and refused in a request. */
  when: formula.optional(),
  /** Completes "applies only …" where `when` is false. */
  only: text.optional(),
};
/** The rate or coefficient that the form shows beside a flag, or beside each option: there the formula sees `option`. */
const figure = { figure: formula.optional(), figureUnit: unit.optional() };

/** The least and the greatest value, both included, where they depend on parameters, tables or other inputs. */
const limits = { min: formula.optional(), max: formula.optional() };

const option = z.strictObject({
  label: text,
  /** Other words by which a portfolio's cell or a search may name it. */
  synonyms: z.array(words).optional(),
  help: text.optional(),
  /** While it is false, the option may not be chosen. */
  when: formula.optional(),
  /** Completes "allowed only …". */
  only: text.optional(),
});

const fieldBase = {
  ...inputBase,
  /** An offer may show it to the client. Of a coefficient it shows only the name, as an extension of cover. */
  forClient: flag.optional(),
};

const fieldKinds = [
  z.strictObject({ type: z.literal('amount'), ...fieldBase, ...limits }),
  z.strictObject({
    type: z.literal('number'),
    ...fieldBase,
    /** `coefficient` makes it discretionary: it takes a reason and can be solved for a target premium. */
    unit,
    range: range.optional(),
    ...limits,
    whole: flag.optional(),
    /** A table whose row keys are the only values allowed. The form offers them as a choice. */
    oneOf: identifier.optional(),
    default: decimal.optional(),
    /** The value that counts as not given. */
    nothing: decimal.optional(),
  }),
  z.strictObject({
    type: z.enum(['choice', 'choices']),
    ...fieldBase,
    options: oneOrMore(optionId, option),
    ...figure,
    default: optionId.optional(),
    nothing: optionId.optional(),
  }),
  z.strictObject({ type: z.literal('flag'), ...fieldBase, ...figure }),
  z.strictObject({ type: z.literal('text'), ...fieldBase }),
  z.strictObject({ type: z.literal('date'), ...fieldBase }),
] as const;

export const field = z.discriminatedUnion('type', fieldKinds);
const fields = oneOrMore(identifier, field);

const input = z.discriminatedUnion('type', [
  ...fieldKinds,
  // Names the band in which a step's value falls. If the request names one too, they must agree.
  z.strictObject({
    type: z.literal('degree'),
    ...inputBase,
    /** The step that is graded, and the input to blame when it falls in no band. */
    of: identifier,
    field: fieldPath,
    /** The checklist that holds the grounds. */
    grounds: identifier.optional(),
    ruling: slug.optional(),
    options: oneOrMore(slug, z.strictObject({ label: text, range })),
  }),
  z.strictObject({
    type: z.literal('checklist'),
    ...inputBase,
    items: oneOrMore(slug, z.strictObject({ label: text, help: text.optional(), source: text.optional() })),
  }),
  z.strictObject({ type: z.literal('group'), ...inputBase, fields }),
  z.strictObject({
    type: z.literal('list'),
    ...inputBase,
    /** What one item is called. */
    item: text,
    fields,
    /** A choice field whose value may stand in one item only. */
    unique: identifier.optional(),
  }),
]);

const axis = {
  label: text,
  /**
   * `interval-or-next` lets a value in a gap take the next higher interval. `interpolate` draws a straight line between
   * two keys. `graduated` charges each band's part of the value by that band's cell.
   */
  match: z.enum(MATCHES),
  /**
   * Whose options are the keys: a choice (`risks`, `objects.perils`), a flag, a set of classes, or `currency`.
   * Without it, keys are numbers or ranges.
   */
  options: fieldPath.optional(),
  /** Lets a value above the last key take that key. */
  beyond: z.literal('last').optional(),
  /** Bears on the price when a neighbouring key is taken. */
  ruling: slug.optional(),
};
const tableKeys = z.array(tableKey).min(1, 'entries');

const table = z.strictObject({
  label: text,
  source: text,
  /** Exactly one of `unit` and `gives`. */
  unit: unit.optional(),
  /** The set of classes whose ids the cells hold. */
  gives: identifier.optional(),
  /** Keys that come before the row's. Each row is then written `male | [40, 49]`. */
  by: z.array(z.strictObject(axis)).min(1, 'entries').max(TARIFF_LIMITS.outerKeys, 'outerKeys').optional(),
  row: z.strictObject(axis),
  column: z.strictObject({ ...axis, keys: tableKeys }).optional(),
  /** One cell a row, or one for each column key. */
  rows: oneOrMore(tableKey, z.union([cell, z.array(cell)])),
  /** Remarks on cells: those in the listed rows and columns, or in all where a list is absent. */
  notes: z
    .array(
      z.strictObject({
        rows: tableKeys.optional(),
        columns: tableKeys.optional(),
        ruling: slug.optional(),
        notice: z.strictObject({ code: slug, message: text }).optional(),
      }),
    )
    .optional(),
});

/** Named values that no input holds: what a table gives, or what its columns are. */
const classes = z.strictObject({ label: text, options: oneOrMore(optionId, z.strictObject({ label: text })) });

const parameter = z.strictObject({
  label: text,
  source: text,
  value: decimal,
  unit,
  /** The values that an edition may give it. */
  range: range.optional(),
  ruling: slug.optional(),
});

export const step = z.strictObject({
  label: text,
  source: text,
  unit,
  /** How the step enters a line's rate, for the waterfall. A base rate or an intermediate figure has no role. */
  role: z.enum(['factor', 'addend']).optional(),
  /** A list input: the step is worked out for each item, and goes by `list.step` outside it. */
  each: identifier.optional(),
  /** While it is false, the step is not shown and counts as 1 (a coefficient) or 0 (anything else). */
  when: formula.optional(),
  /** Exactly one of `formula` and `cases`. */
  formula: formula.optional(),
  /** The first case that holds is used; the last has no condition. */
  cases: z
    .array(z.strictObject({ when: formula.optional(), formula, source: text.optional(), ruling: slug.optional() }))
    .min(1, 'entries')
    .optional(),
  ruling: slug.optional(),
  /** A range with closed ends. A value beyond it is held to the nearer end. */
  range: range.optional(),
  ...limits,
  /** Decimals to which the value is rounded, half up, before it is held. */
  round: places.optional(),
  /** Open to an override. */
  override: flag.optional(),
  /** The path to blame when a table lacks a figure that the step itself worked out. */
  field: fieldPath.optional(),
});

const line = z.strictObject({
  /** A list input: one line for each item, whose fields the formulas below can name. */
  each: identifier.optional(),
  /** Without `each`, the line's label. With it, items are labelled by their text and choice fields. */
  label: text.optional(),
  source: text.optional(),
  ruling: slug.optional(),
  /** While it is false, there is no such line. */
  when: formula.optional(),
  steps: z.record(identifier, step).optional(),
  /** Either `sumInsured` and `rate`, in percent; or `premium`, in money, with or without `sumInsured`. */
  sumInsured: formula.optional(),
  rate: formula.optional(),
  premium: formula.optional(),
  /** Of the lines that say so, for one item or for none, only the greatest sum counts in the total sum insured. */
  sharesSum: flag.optional(),
});

/** A step on the total. Its formulas see `premium`, the total so far. */
const adjustment = step
  .pick({ label: true, source: true, when: true, formula: true, cases: true, ruling: true })
  .extend({ kind: z.enum(ADJUSTMENT_KINDS) });

const rule = z.strictObject({
  /** A list input: the rule is tested on each item, and its notice names the item. */
  each: identifier.optional(),
  when: formula,
  action: z.enum(['refuse', 'refer', 'inform']),
  /** The path of the field concerned, such as `inputs.pml` or `end`. */
  field: fieldPath,
  /** `{formula}` in it is replaced by the formula's value. */
  message: text,
  source: text.optional(),
  ruling: slug.optional(),
  /** A step whose override lifts the rule. */
  unlessOverridden: identifier.optional(),
});

const ruling = z.strictObject({
  title: text,
  text,
  source: text.optional(),
  /** The insurer should confirm it. */
  toConfirm: flag.optional(),
  /** The parameter that holds its value. The ruling bears on the price wherever that does. */
  parameter: identifier.optional(),
  /** The insurer's order or letter that decides it. */
  confirmed: z.strictObject({ title: text, number: words.optional(), date }).optional(),
  /** The ruling bears on the price while it is true, besides wherever a step, cell or rule names it. */
  when: formula.optional(),
});

/** The grounds for one base rate by Methodology I, with the figures that the document prints. */
const derivation = z.strictObject({
  label: text,
  source: text,
  /** The quotes whose sheets show it. Absent means all. */
  when: formula.optional(),
  contracts: decimal,
  probability: decimal,
  severity: decimal,
  guarantee: decimal,
  /** In percent. */
  loading: decimal,
  printed: z.strictObject({ base: decimal, riskLoading: decimal, net: decimal, gross: decimal }),
});

// A request goes no deeper than a list of items whose fields hold lists of choices.
const answer = z.union([flag, typed]);
const answers = z.union([answer, z.array(answer)]);
const item = z.record(z.string(), answers);
const inputValue: z.ZodType<InputValue> = z.union([
  answers,
  z.array(item),
  z.record(z.string(), z.union([answers, item])),
]);

const example = z.strictObject({
  name: z.union([words, text]),
  request: z.strictObject({
    insured: z.strictObject({ name: z.string().optional(), inn: typed.optional() }).optional(),
    start: words,
    end: words,
    currency: words.optional(),
    exchange: z.strictObject({ rate: words, date: words }).optional(),
    ...byParticular(() => words.optional()),
    inputs: z.record(z.string(), inputValue),
    reasons: z.record(z.string(), z.string()).optional(),
    overrides: z.record(z.string(), z.strictObject({ value: words, reason: z.string() })).optional(),
  }),
  expect: z.strictObject({ status: z.enum(['rated', 'referred', 'refused']), premium: decimal.optional() }),
});

export const tariffSchema = z.strictObject({
  format: z.enum(['1', '2']),
  product: productId,
  edition: editionId,
  /** The first start date that this edition prices. Absent means any. */
  effectiveFrom: date.optional(),
  title: text,
  summary: text,
  /** The filed document. */
  document: text,
  /** What the rates assume; printed on every sheet. */
  basis: text.optional(),
  /** The one currency that its amounts are in. A request in another is refused. */
  currency: currency.optional(),
  /** What the form's ready-made terms are counted in. */
  termIn: z.enum(['months', 'days']).optional(),
  /** In the form's order. */
  sections: oneOrMore(slug, z.strictObject({ label: text })),
  inputs: oneOrMore(identifier, input),
  parameters: z.record(identifier, parameter).optional(),
  classes: z.record(identifier, classes).optional(),
  tables: z.record(identifier, table).optional(),
  steps: z.record(identifier, step).default({}),
  lines: z.array(line).min(1, 'entries'),
  /** Applied in this order to the sum of the lines. */
  total: z.record(identifier, adjustment).optional(),
  /** A rule's id is its notice's code. */
  rules: z.record(slug, rule).optional(),
  rulings: z.record(slug, ruling).optional(),
  derivations: z.record(slug, derivation).optional(),
  examples: z.array(example).max(TARIFF_LIMITS.examples, 'examples').optional(),
});
