import { parse } from 'csv-parse/sync';
import { expect, test } from 'vitest';
import { readSchedule } from '../../../main/schedules/read-schedule.ts';
import { tabSeparated } from '../../../renderer/screens/rating/grid/cell-text.ts';
import type { ListInput } from '../../../shared/tariffs/definition.ts';
import { LANGS } from '../../../shared/wording/text.ts';
import { shelf } from '../../support/pricing.ts';

const { definition } = shelf.inForce('property', '2027-01-01');
const { fields } = definition.inputs.objects as ListInput;
const inputs = Object.values(fields);
const perils = fields.perils?.type === 'choices' ? Object.keys(fields.perils.options) : [];

const OBJECTS = [
  { name: '=СУММ(A1:A9)', kind: 'immovable', sumInsured: '1500000.5', perils },
  { name: '+7 этаж', kind: 'movable', sumInsured: '1500', perils: ['fire'] },
  { name: '-1 этаж', kind: 'movable', sumInsured: '1.505', perils: ['fire', 'water'] },
  { name: '@склад', kind: 'movable', sumInsured: '123456789012345.67', perils: ['water'] },
  { name: '"Юг"; корпус 2', kind: 'immovable', sumInsured: '20000', perils: ['fire'] },
];
const rows = OBJECTS.map((object) => Object.values(object));

test('an independent reader finds each cell, with numbers in the language’s way and no formula', () => {
  const cells: string[][] = parse(tabSeparated(rows, inputs, 'ru'), { delimiter: '\t' });
  expect(cells.map(([name, , sum]) => [name, sum])).toEqual([
    ["'=СУММ(A1:A9)", '1500000,5'],
    ["'+7 этаж", '1500'],
    ["'-1 этаж", '1,5050'],
    ["'@склад", '123456789012345,67'],
    ['"Юг"; корпус 2', '20000'],
  ]);
});

test('a sum that cannot be read is copied as text, and a tab in a name splits no cell', () => {
  expect(tabSeparated([['а\tб', undefined, '=A1', []]], inputs, 'en')).toBe(`"а\tб"\t\t'=A1\t\r\n`);
});

test.each(LANGS)('what is copied in %s is read back as a schedule to the same values', async (lang) => {
  const source = { pasted: tabSeparated(rows, inputs, lang), field: 'name' };
  const { items, questions, faults } = await readSchedule({ source, definition, list: 'objects', currency: 'RUB' });
  expect([...questions, ...faults]).toEqual([]);
  expect(items.map((item) => ({ ...item, sumInsured: String(item.sumInsured).replace(/(\.\d+)0$/, '$1') }))).toEqual(
    OBJECTS,
  );
});
