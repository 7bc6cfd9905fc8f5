import { z } from 'zod';
import { BLANK_CELL } from '../../../shared/tariffs/keywords.ts';
import { PLAIN_DECIMAL } from '../../../shared/tariffs/range.ts';
import * as scalars from '../../../shared/tariffs/scalar-schemas.ts';
import { field, step, tariffSchema } from '../../../shared/tariffs/tariff-schema.ts';

type JsonSchema = z.core.JSONSchema.BaseSchema;

const RANGE = String.raw`^[\[(] ?(-?\d+(\.\d+)?)?, ?(-?\d+(\.\d+)?)? ?[\])]$`;

/** An editor reads `0.5` as a number and `true` as a boolean, where the program's reader sees text. */
const AS_AN_EDITOR_READS = new Map<unknown, JsonSchema>([
  [scalars.decimal, { anyOf: [{ type: 'number' }, { type: 'string', pattern: PLAIN_DECIMAL.source }] }],
  [
    scalars.cell,
    {
      anyOf: [
        { type: 'number' },
        { type: 'string', pattern: PLAIN_DECIMAL.source },
        { type: 'string', pattern: scalars.OPTION_ID.source },
        { const: BLANK_CELL },
      ],
    },
  ],
  [scalars.optionId, { anyOf: [{ type: 'string', pattern: scalars.OPTION_ID.source }, { type: 'number' }] }],
  [scalars.places, { type: 'integer', minimum: -9, maximum: 20 }],
  [scalars.flag, { type: 'boolean' }],
  [
    scalars.formula,
    { description: 'A formula', anyOf: [{ type: 'string', minLength: 1 }, { type: 'number' }, { type: 'boolean' }] },
  ],
  [scalars.words, { anyOf: [{ type: 'string', minLength: 1 }, { type: 'number' }] }],
  [scalars.tableKey, { anyOf: [{ type: 'string', minLength: 1 }, { type: 'number' }] }],
  [scalars.typed, { anyOf: [{ type: 'string' }, { type: 'number' }, { type: 'null' }] }],
  [scalars.editionId, { anyOf: [{ type: 'string', pattern: scalars.EDITION_ID.source }, { type: 'number' }] }],
  [scalars.date, { type: 'string', format: 'date' }],
  [
    scalars.range,
    {
      description: "A range such as '[0.8, 2.0]', '(0, 1]' or '[1, )'",
      anyOf: [
        { type: 'string', pattern: RANGE },
        { type: 'array', items: { type: 'number' }, minItems: 2, maxItems: 2 },
      ],
    },
  ],
  [tariffSchema.shape.format, { enum: [1, '1', 2, '2'] }],
]);

/** The shape of a tariff file, for editors. Names, types and intervals are for `tariff check` to judge. */
export function tariffJsonSchema(): JsonSchema {
  const names = z.registry<{ id: string }>();
  for (const [id, schema] of Object.entries({ ...scalars, field, step })) {
    if (schema instanceof z.ZodType) names.add(schema, { id });
  }
  const schema = z.toJSONSchema(tariffSchema, {
    target: 'draft-07',
    io: 'input',
    metadata: names,
    override: ({ zodSchema, jsonSchema }) => {
      const replacement = AS_AN_EDITOR_READS.get(zodSchema);
      if (!replacement) return;
      for (const key of Object.keys(jsonSchema)) Reflect.deleteProperty(jsonSchema, key);
      Object.assign(jsonSchema, replacement);
    },
  });
  return { title: 'Tarifnik tariff, formats 1 and 2', ...schema };
}
