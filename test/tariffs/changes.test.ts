import { expect, test } from 'vitest';
import { editionChanges } from '../../main/tariffs/editions/changes.ts';
import { readTariff } from '../../main/tariffs/read-tariff.ts';
import { bundledSource } from '../support/tariffs.ts';

test('a removed example is listed once, by its name, and the one after it is not', () => {
  const { definition } = readTariff(bundledSource('business-interruption'));
  expect(editionChanges(definition, { ...definition, examples: definition.examples.slice(1) })).toMatchObject([
    { place: { en: 'Half a year on the short-term scale' }, before: { en: '168,000.00' }, after: null },
  ]);
});

test('examples are matched by name: moving them is no change, and an edit beside a removal is not lost', () => {
  const { definition } = readTariff(bundledSource('business-interruption'));
  const [, second] = definition.examples;
  expect(editionChanges(definition, { ...definition, examples: definition.examples.toReversed() })).toEqual([]);
  const examples = [{ ...second, request: { ...second.request, end: '2028-01-02' } }];
  expect(editionChanges(definition, { ...definition, examples })).toMatchObject([
    { place: { en: 'Half a year on the short-term scale' }, after: null },
    { place: { en: 'A year and a day · terms · end' }, before: { en: '2028-01-01' }, after: { en: '2028-01-02' } },
  ]);
});
