import { Decimal } from 'decimal.js';
import { isDeepStrictEqual } from 'node:util';
import type { TariffDefinition } from '../../../shared/tariffs/definition.ts';
import type { TariffFinding } from '../../../shared/tariffs/tariff-finding.ts';
import type { Tariff } from '../../rating/tariff.ts';
import { failingExamples, outcomeInWords, outcomeOf } from '../check/examples.ts';
import { editSource, type SourceEdit } from '../editions/edit-source.ts';
import { repricedExamples } from '../editions/repriced-examples.ts';
import { FAULT_WORDS } from './fault-words.ts';
import { outdatedRemarks } from './outdated-remarks.ts';

const FIGURE_OR_WORDING =
  /^(edition|effectiveFrom|examples|parameters\.\w+\.value|tables\.\w+\.(rows|column\.keys))\b|\.(range|ru|en)$/;

/** Where formulas have changed, the examples are what proves them, and nothing is worked out for their author. */
export function changesOnlyFigures(edits: SourceEdit[]): boolean {
  return edits.every(({ path }) => FIGURE_OR_WORDING.test(path.join('.')));
}

/** An example that was edited or added says what its author expects. */
function isUnedited(old: TariffDefinition, { definition }: Tariff, { path }: SourceEdit): boolean {
  const { request, expect } = definition.examples?.[Number(path[1])] ?? {};
  return (old.examples ?? []).some((kept) => isDeepStrictEqual([kept.request, kept.expect], [request, expect]));
}

function repricedRemarks(tariff: Tariff, edits: SourceEdit[]): TariffFinding[] {
  return failingExamples(tariff).flatMap(({ index, example, rating }): TariffFinding | [] => {
    if (!edits.some(({ path }) => path[1] === index)) return [];
    const text = FAULT_WORDS.repriced(outcomeInWords(example.expect), outcomeInWords(outcomeOf(rating)));
    const path = ['examples', index, 'expect', 'premium'];
    return { code: 'example-repriced', severity: 'warning', path, line: 1, column: 1, text };
  });
}

/** New figures move the examples' premiums and outdate some remarks. All of it shows among the edition's changes. */
export function followFigures(old: TariffDefinition, tariff: Tariff): { source: string; repriced: TariffFinding[] } {
  const edits = repricedExamples(tariff).filter((edit) => isUnedited(old, tariff, edit));
  return {
    source: editSource(tariff.source, [...edits, ...outdatedRemarks(old, tariff.definition)]),
    repriced: repricedRemarks(tariff, edits),
  };
}

/** A parameter's range says whether it may be 0. Without one, a coefficient that has become 0 is taken for a slip. */
export function zeroedCoefficients(old: TariffDefinition, { parameters = {} }: TariffDefinition): TariffFinding[] {
  return Object.entries(parameters).flatMap(([id, { unit, value, range }]) => {
    const isZeroed = new Decimal(value).isZero() && new Decimal(old.parameters?.[id]?.value ?? 0).gt(0);
    if (unit !== 'coefficient' || range || !isZeroed) return [];
    return {
      code: 'zeroed',
      severity: 'error',
      path: ['parameters', id, 'value'],
      line: 1,
      column: 1,
      text: FAULT_WORDS.zeroed,
    };
  });
}
