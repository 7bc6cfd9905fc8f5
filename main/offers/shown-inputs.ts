import { readFileSync } from 'node:fs';
import type { Field, Tariff } from '../rating/tariff.ts';
import { resourcePath } from '../storage/places.ts';

let marks: Map<string, string[]> | undefined;

/** By product, since a released edition cannot gain a mark. A list's field is `objects.perils`. */
function bundledMarks(product: string): string[] {
  marks ??= new Map(
    Object.entries(JSON.parse(readFileSync(resourcePath('shown-to-clients.json'), 'utf8')) as Record<string, string[]>),
  );
  return marks.get(product) ?? [];
}

/** The fields that a client may see: those that are marked so. All else is private. */
export function shownInputs({ inputs, ref }: Tariff): Set<Field> {
  const bundled = bundledMarks(ref.product);
  const fields = [...inputs.values()].flatMap((input): [string, Field][] => {
    if (input.kind === 'field') return [[input.id, input]];
    return 'fields' in input ? [...input.fields.values()].map((field) => [`${input.id}.${field.id}`, field]) : [];
  });
  return new Set(fields.flatMap(([id, field]) => ((field.definition.forClient ?? bundled.includes(id)) ? field : [])));
}
