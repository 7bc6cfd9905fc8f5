import type { Tariff } from '../../rating/tariff.ts';
import { failingExamples, outcomeOf } from '../check/examples.ts';
import type { SourceEdit } from './edit-source.ts';

/** New rates move the worked examples' premiums. They are worked out again, and show among the edition's changes. */
export function repricedExamples(tariff: Tariff): SourceEdit[] {
  return failingExamples(tariff).flatMap(({ index, example, rating }): SourceEdit[] => {
    const { status, premium } = outcomeOf(rating);
    const path = ['examples', index, 'expect'];
    if (status === example.expect.status) return [{ path: [...path, 'premium'], value: premium }];
    return [{ path, value: premium ? { status, premium } : { status } }];
  });
}
