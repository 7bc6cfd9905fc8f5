import { expect, test } from 'vitest';
import { overwriteRows, removeRow } from '../../../renderer/screens/rating/grid/list-edits.ts';
import type { QuoteRequest } from '../../../shared/rating/request.ts';

const HOUSE = { name: 'Дом', kind: 'immovable', sumInsured: '1500000.5', perils: ['fire', 'water'] };

const request = (inputs: QuoteRequest['inputs'], reasons?: QuoteRequest['reasons']) =>
  ({ product: 'p', start: '', end: '', inputs, reasons }) as QuoteRequest;

test('pasting writes over the pasted columns only, and adds rows as needed', () => {
  const pasted = overwriteRows(request({ objects: [HOUSE] }), 'inputs.objects', 0, [
    { sumInsured: '1' },
    { sumInsured: '2' },
  ]);
  expect(pasted.inputs.objects).toEqual([{ ...HOUSE, sumInsured: '1' }, { sumInsured: '2' }]);
});

test('a reason stays with its row when a row above is removed', () => {
  const before = request(
    { extra: [{ value: '1' }, { value: '2' }, { value: '3' }] },
    { 'extra.1.value': 'a', 'extra.2.value': 'b', 'extra.3.value': 'c', risk: 'd' },
  );
  expect(removeRow(before, 'inputs.extra', 1)).toEqual(
    request({ extra: [{ value: '1' }, { value: '3' }] }, { 'extra.1.value': 'a', 'extra.2.value': 'c', risk: 'd' }),
  );
});

test('a blank cell empties its own row, and adds none at the end', () => {
  const cells = ['', '2', '', '4', ''].map((sumInsured) => ({ sumInsured }));
  const { objects } = overwriteRows(
    request({ objects: [{ name: 'Дом', sumInsured: '9' }] }),
    'inputs.objects',
    0,
    cells,
  ).inputs;
  expect(objects).toEqual([{ name: 'Дом' }, { sumInsured: '2' }, {}, { sumInsured: '4' }]);
});
