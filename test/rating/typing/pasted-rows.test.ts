import { expect, test } from 'vitest';
import { overwriteRows, removeRow } from '../../../renderer/screens/rating/grid/list-edits.ts';
import { readPastedRows } from '../../../renderer/screens/rating/grid/pasted-rows.ts';
import type { QuoteRequest } from '../../../shared/rating/request.ts';
import type { ListInput } from '../../../shared/tariffs/definition.ts';
import { shelf } from '../../support/pricing.ts';

const objects = shelf.inForce('property', '2027-01-01').definition.inputs.objects as ListInput;
const paste = (text: string, field = 'name') => readPastedRows(text, objects, field, 'RUB');
const table = (...rows: string[][]) => rows.map((cells) => `${cells.join('\t')}\r\n`).join('');

const HOUSE = { name: 'Дом', kind: 'immovable', sumInsured: '1500000.5', perils: ['fire', 'water'] };

test.each(
  Object.entries({
    'Russian labels': table(['Дом', 'Недвижимое', '1 500 000,50', 'Пожар; Повреждение водой']),
    'English labels in any case': table(['Дом', 'IMMOVABLE', '1,500,000.50', 'fire, water damage']),
    'a rouble sign and stray spaces': table([' Дом ', 'недвижимое ', '1\u00a0500\u00a0000,50 ₽', 'пожар ,повреждение']),
    'line breaks in a cell': table(['Дом', 'Недвижимое', '1500000,5 руб.', '"Пожар\nПовреждение водой"']),
    'headings in another order': table(
      ['Perils', 'Sum insured', 'Kind', 'Name'],
      ['Fire; Water damage', '1500000.50', 'Immovable', 'Дом'],
    ),
    'a title, row numbers, an empty row and a total': table(
      ['Перечень имущества', '', '', '', ''],
      ['№ п/п', 'Объект', 'Вид имущества', 'Страховая сумма, руб.', 'Риски'],
      ['1', 'Дом', 'Недвижимое', '1 500 000,50', 'Пожар, Повреждение водой'],
      ['', '', '', '', ''],
      ['', 'Итого:', '', '1 500 000,50', ''],
    ),
    'a column for each peril': table(
      ['Наименование', 'Вид', 'Страховая сумма', 'Пожар', 'Взрыв', 'Повреждение водой'],
      ['Дом', 'Недвижимое', '1500000,50', 'да', 'нет', '+'],
    ),
    'sums in thousands, as the heading says': table(
      ['Наименование', 'Вид', 'Страховая сумма, тыс. руб.', 'Риски'],
      ['Дом', 'Недвижимое', '1 500,0005', 'Пожар; Повреждение водой'],
    ),
  }),
)('a row pasted with %s is the same object', (_, clipboard) => {
  expect(paste(clipboard)).toEqual({ rows: [HOUSE], leftOut: [] });
});

test('one column goes where the cursor stands, and whole rows from the first column', () => {
  expect(paste('100\r\n200\r\n', 'sumInsured').rows).toEqual([{ sumInsured: '100' }, { sumInsured: '200' }]);
  expect(paste('Дом\tНедвижимое\t1500000,5\tПожар+Повреждение водой', 'sumInsured').rows).toEqual([HOUSE]);
});

test('what cannot be read is kept for its cell to explain, never guessed or dropped', () => {
  expect(paste(table(['Дом', 'Здание', '1,500', 'Пожар; Метеорит; По'], ['Баня', '', '$200', ''])).rows).toEqual([
    { name: 'Дом', kind: 'Здание', sumInsured: '1,500', perils: ['fire', 'Метеорит', 'По'] },
    { name: 'Баня', kind: '', sumInsured: '$200', perils: [] },
  ]);
});

test('columns that have no place are named', () => {
  expect(paste(table(['Наименование', 'Адрес', 'Страховая сумма'], ['Дом', 'ул. Примерная', '5'])).leftOut).toEqual([
    'Адрес',
  ]);
  expect(paste(table(['Дом', 'Недвижимое', '5', 'Пожар', 'кирпич'])).leftOut).toEqual(['кирпич']);
});

test('names stay text, quotation marks and all', () => {
  const names = ['Склад "Север"', '"Юг" цех', '"Без пары', '=1+1', '<img src=x onerror=alert(1)>', 'Всего понемногу'];
  for (const name of names)
    expect(paste(table([name, 'Движимое'], ['Баня', ''])).rows[0]).toEqual({ name, kind: 'movable' });
});

test('an object named like a heading or a total is still an object', () => {
  const { rows } = paste(
    table(
      ['Дом', 'Недвижимое', '5', 'Пожар'],
      ['Наименование', 'Движимое', '6', 'Пожар'],
      ['Total', 'Движимое', '7', 'Пожар'],
    ),
  );
  expect(rows.map(({ name }) => name)).toEqual(['Дом', 'Наименование', 'Total']);
});

test('a thousand rows are taken, and one more is refused with the limit', () => {
  expect(paste('Дом\tДвижимое\n'.repeat(1000)).rows).toHaveLength(1000);
  expect(() => paste('Дом\tДвижимое\n'.repeat(1001))).toThrow('at most 1000 rows');
  expect(() => paste('x'.repeat(3_000_000))).toThrow('Nothing was pasted');
  expect(() => paste('x\t'.repeat(200))).toThrow('100 columns');
});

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
