import { z } from 'zod';
import { byParticular } from '../../../shared/rating/particulars.ts';
import type { InputValue } from '../../../shared/rating/request.ts';
import { MATCHES, UNITS, type TariffDefinition } from '../../../shared/tariffs/definition.ts';
import { TARIFF_LIMITS } from './limits.ts';
import {
  cell,
  date,
  decimal,
  editionId,
  fieldPath,
  flag,
  formula,
  identifier,
  productId,
  range,
  slug,
  tableKey,
  text,
  typed,
  words,
} from './scalar-schemas.ts';

const unit = z.enum(UNITS);

function oneOrMore<Value extends z.ZodType>(key: z.ZodString, value: Value): z.ZodRecord<z.ZodString, Value> {
  return z.record(key, value).refine((entries) => Object.keys(entries).length > 0, 'entries');
}

const inputBase = {
  label: text,
  help: text.optional(),
  source: text.optional(),
  section: slug.optional(),
  optional: flag.optional(),
  requiredWhen: formula.optional(),
  when: formula.optional(),
  only: text.optional(),
};
const figure = { figure: formula.optional(), figureUnit: unit.optional() };

const fieldKinds = [
  z.strictObject({ type: z.literal('amount'), ...inputBase }),
  z.strictObject({
    type: z.literal('number'),
    ...inputBase,
    unit,
    range: range.optional(),
    whole: flag.optional(),
    oneOf: identifier.optional(),
    default: decimal.optional(),
    nothing: decimal.optional(),
  }),
  z.strictObject({
    type: z.enum(['choice', 'choices']),
    ...inputBase,
    options: oneOrMore(
      slug,
      z.strictObject({ label: text, help: text.optional(), when: formula.optional(), only: text.optional() }),
    ),
    ...figure,
    default: slug.optional(),
    nothing: slug.optional(),
  }),
  z.strictObject({ type: z.literal('flag'), ...inputBase, ...figure }),
  z.strictObject({ type: z.literal('text'), ...inputBase }),
] as const;

export const field = z.discriminatedUnion('type', fieldKinds);
const fields = oneOrMore(identifier, field);

const input = z.discriminatedUnion('type', [
  ...fieldKinds,
  z.strictObject({
    type: z.literal('degree'),
    ...inputBase,
    of: identifier,
    field: fieldPath,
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
  z.strictObject({ type: z.literal('list'), ...inputBase, item: text, fields, unique: identifier.optional() }),
]);

const axis = {
  label: text,
  match: z.enum(MATCHES),
  options: fieldPath.optional(),
  beyond: z.literal('last').optional(),
  ruling: slug.optional(),
};
const tableKeys = z.array(tableKey).min(1, 'entries');

const table = z.strictObject({
  label: text,
  source: text,
  unit,
  row: z.strictObject(axis),
  column: z.strictObject({ ...axis, keys: tableKeys }).optional(),
  rows: oneOrMore(tableKey, z.union([cell, z.array(cell)])),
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

const parameter = z.strictObject({ label: text, source: text, value: decimal, unit, ruling: slug.optional() });

export const step = z.strictObject({
  label: text,
  source: text,
  unit,
  role: z.enum(['factor', 'addend']).optional(),
  when: formula.optional(),
  formula: formula.optional(),
  cases: z
    .array(z.strictObject({ when: formula.optional(), formula, source: text.optional(), ruling: slug.optional() }))
    .min(1, 'entries')
    .optional(),
  ruling: slug.optional(),
  range: range.optional(),
  override: flag.optional(),
  field: fieldPath.optional(),
});

const line = z.strictObject({
  each: identifier.optional(),
  label: text.optional(),
  steps: z.record(identifier, step).optional(),
  sumInsured: formula,
  rate: formula,
});

const rule = z.strictObject({
  when: formula,
  action: z.enum(['refuse', 'refer', 'inform']),
  field: fieldPath,
  message: text,
  source: text.optional(),
  ruling: slug.optional(),
  unlessOverridden: identifier.optional(),
});

const ruling = z.strictObject({
  title: text,
  text,
  source: text.optional(),
  toConfirm: flag.optional(),
  when: formula.optional(),
});

const derivation = z.strictObject({
  label: text,
  source: text,
  when: formula.optional(),
  contracts: decimal,
  probability: decimal,
  severity: decimal,
  guarantee: decimal,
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
  format: z.literal('1'),
  product: productId,
  edition: editionId,
  effectiveFrom: date.optional(),
  title: text,
  summary: text,
  document: text,
  basis: text.optional(),
  sections: oneOrMore(slug, z.strictObject({ label: text })),
  inputs: oneOrMore(identifier, input),
  parameters: z.record(identifier, parameter).optional(),
  tables: z.record(identifier, table).optional(),
  steps: z.record(identifier, step),
  lines: z.array(line).min(1, 'entries'),
  rules: z.record(slug, rule).optional(),
  rulings: z.record(slug, ruling).optional(),
  derivations: z.record(slug, derivation).optional(),
  examples: z.array(example).max(TARIFF_LIMITS.examples, 'examples').optional(),
}) satisfies z.ZodType<TariffDefinition>;
