import type { TariffDefinition } from '../../../shared/tariffs/definition.ts';
import type { RulingValue } from '../../../shared/tariffs/rulings.ts';

/** The parameter that a ruling names, or else those that name the ruling, as they do in format 1. */
export function valuesOf({ parameters = {}, rulings = {} }: TariffDefinition, ruling: string): RulingValue[] {
  const named = rulings[ruling]?.parameter;
  return Object.entries(parameters)
    .filter(([id, parameter]) => (named === undefined ? parameter.ruling === ruling : id === named))
    .map(([id, { label, unit, value, range }]) => ({ id, label, unit, value, range }));
}
