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
