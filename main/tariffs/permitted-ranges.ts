import type { InputDefinition, TariffDefinition, Unit } from '../../shared/tariffs/definition.ts';
import type { TariffPath } from '../../shared/tariffs/tariff-finding.ts';
import { inBoth, type Text } from '../../shared/wording/text.ts';

export interface PermittedRange {
  path: TariffPath;
  label: Text;
  source?: Text;
  unit: Unit;
  range: string;
}

function rangesOf(input: InputDefinition, path: TariffPath): PermittedRange[] {
  const { label, source } = input;
  if (input.type === 'number' && input.range) {
    return [{ path: [...path, 'range'], label, source, unit: input.unit, range: input.range }];
  }
  if (input.type === 'degree') {
    return Object.entries(input.options).map(([id, band]) => ({
      path: [...path, 'options', id, 'range'],
      label: inBoth((lang) => `${label[lang]}: ${band.label[lang]}`),
      source,
      unit: 'coefficient',
      range: band.range,
    }));
  }
  if (!('fields' in input)) return [];
  return Object.entries(input.fields).flatMap(([id, field]) => rangesOf({ source, ...field }, [...path, 'fields', id]));
}

/** The ranges of inputs and the bands of a degree, in the form's order; then those to which steps are held. */
export function permittedRanges({ inputs, steps }: TariffDefinition): PermittedRange[] {
  return [
    ...Object.entries(inputs).flatMap(([id, input]) => rangesOf(input, ['inputs', id])),
    ...Object.entries(steps).flatMap(([id, { label, source, unit, range }]) =>
      range ? { path: ['steps', id, 'range'], label, source, unit, range } : [],
    ),
  ];
}
