import ExcelJS from 'exceljs';
import * as fc from 'fast-check';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import type { ScheduleChoices, SchedulePreview } from '../../shared/schedules/api.ts';
import { temporaryFolder } from '../support/folders.ts';
import { AS_CSV, convertWithLibreOffice, hasLibreOffice } from '../support/libreoffice.ts';
import { fileWith, windows1251, workbookWith } from '../support/portfolios.ts';
import { readObjects } from '../support/schedules.ts';
import { untidySchedule } from '../support/untidy-schedule.ts';

// Tables are written with | between cells and / between rows.
const cellsOf = (table: string) => table.split(' / ').map((row) => row.split('|'));
const joined = (table: string, delimiter: string) =>
  cellsOf(table)
    .map((cells) => `${cells.join(delimiter)}\r\n`)
    .join('');
const paste = (table: string, choices?: ScheduleChoices, field = 'name') =>
  readObjects({ pasted: joined(table, '\t'), field }, choices);
const open = (path: string, choices?: ScheduleChoices) => readObjects({ path, name: path }, choices);
const sums = ({ items }: SchedulePreview) => items.map(({ sumInsured }) => sumInsured);
const asked = ({ questions }: SchedulePreview) => questions.map(({ kind }) => kind);

const head = (sum = 'Страховая сумма') => `Наименование|Вид имущества|${sum}|Риски`;
const shed = (sum = '1 500 000') => `Склад|Недвижимое|${sum}|Пожар, Повреждение водой`;
const lathe = (sum = '250 000,50') => `Станок|Движимое|${sum}|Пожар`;
const BODY = `${shed()} / ${lathe()}`;
const THOUSANDS = `${shed('1 500')} / ${lathe('250,0005')}`;
const OBJECTS = [
  { name: 'Склад', kind: 'immovable', sumInsured: '1500000', perils: ['fire', 'water'] },
  { name: 'Станок', kind: 'movable', sumInsured: '250000.5', perils: ['fire'] },
];

describe.each<[string, typeof paste]>([
  ['pasted', paste],
  ['in a CSV', (table, choices) => open(fileWith(joined(table, ';')), choices)],
  ['in a workbook', async (table, choices) => open(await workbookWith({ Лист: cellsOf(table) }), choices)],
])('%s', (_, read) => {
  test.each(
    Object.entries({
      'no header': BODY,
      'row numbers and no header': `1|${shed()} / 2|${lathe()}`,
      'another order and no header': '1500000|Склад|пожар и залив|Здание / 250000,5|Станок|огонь|Оборудование',
      'English headings and numbers':
        'Perils|Sum insured|Type|Item / Fire & Water damage|1,500,000|Buildings|Склад / fire|250,000.50|Machinery|Станок',
      'ids for headings':
        'name|kind|sumInsured|perils / Склад|immovable|1500000|fire water / Станок|movable|250000.5|fire',
      'rouble signs': `${head()} / ${shed('1 500 000 ₽')} / ${lathe('250 000 руб. 50 коп.')}`,
      'a heading in т.р.': `${head('Страховая сумма, т.р.')} / ${THOUSANDS}`,
      'a looser heading in thousands': `Имущество|Тип|Балансовая стоимость на 01.01.2027, тыс. руб.|Покрытие / ${THOUSANDS}`,
      'a title in thousands': `Перечень имущества / (в тыс. руб.) / ${head()} / ${THOUSANDS}`,
      'a title in thousands and no header': `Schedule (RUB '000) / ${THOUSANDS}`,
      'a footnote in thousands': `${head('Страховая сумма*')} / ${THOUSANDS} / * тыс. руб.`,
      'a row of units': `${head()} / ||тыс. руб.| / ${THOUSANDS}`,
      'a column of units': `${head()}|Ед. изм. / ${shed('1,5')}|млн руб. / ${lathe()}|руб.`,
      'a column of counts': `${head()}|Ед. изм. / ${shed()}|кв. м / ${lathe()}|шт.`,
      'a second table in other units': `${head('Страховая сумма, млн руб.')} / ${shed('1,5')} /  / ${head('Страховая сумма, руб.')} / ${lathe()}`,
      'the sum insured beside a book value': `${head()}|Балансовая стоимость / ${shed()}|7 / ${lathe()}|8`,
      'a column for each peril':
        'Объект|Вид|Страховая сумма|Пожар|Кража|Залив / Склад|Здание|1500000|да|нет|+ / Станок|Станки|250000,5|х||-',
      'perils under one heading':
        'Объект|Вид|Страховая сумма|Риски| / |||Пожар|Залив / Склад|Здание|1500000|v|v / Станок|Станки|250000,5|v|',
      'kinds as sections':
        '№|Объект|Страховая сумма|Риски / Раздел 1. Здания / 1|Склад|1500000|пожар, залив / Раздел 2. Оборудование / 2|Станок|250000,5|пожар',
      'kinds as groups':
        '№|Объект|Страховая сумма|Риски / |Здания|1500000 / 1|Склад|1500000|пожар, залив / |Машины и оборудование|250000,5 / 2|Станок|250000,5|пожар',
      'groups in groups': `${head()} / Завод||1 750 000,50 / Север||1 500 000 / ${shed()} / Юг||250 000,50 / ${lathe()}`,
      'subtotals and their total': `${head()} / ${shed()} / Склады Итог||1 500 000 / ${lathe()} / Станки Итог||250 000,50 / Общий итог||1 750 000,50`,
      'totals by kind': `${head()} / ${BODY} / Итого|Недвижимое|1 500 000 / Итого|Движимое|250 000,50`,
      'a total and its parts': `${head()} / ${BODY} / Всего||1 750 000,50 / в том числе здания||1 500 000 / оборудование||250 000,50`,
      'a total on top': `${head()} / Всего||1 750 000,50 / ${BODY}`,
      'a total with no word': `${head()} / ${BODY} / ||1 750 000,50`,
      'a total in words': `${head()} / ${BODY} / Итого 2 объекта на сумму 1 750 000,50 руб.`,
      'a total out of its column': `${head()} / ${BODY} / Итого|||1 750 000,50`,
      'a peril a row': `${head()} / Склад|Здание|1500000|Пожар / |||Залив / ${lathe()}`,
      'full stops between perils': `${head()} / Склад|Здание|1500000|Пожар. Залив. / ${lathe()}`,
      'a column for two perils':
        'Объект|Вид|Страховая сумма|Пожар и залив|Пожар / Склад|Здание|1500000|да| / Станок|Станки|250000,5||да',
      'remarks that bear on no sum': `${head()}|Примечание / ${shed()}|франшиза в USD / ${lathe()}|процессор AMD, 5 тыс. об/мин`,
      'a rounded total': `${head()} / ${BODY} / Итого||1 750 000,5`,
      ...Object.fromEntries(
        [
          'Общий итог',
          'Всего имущества',
          'ИТОГО:',
          'Итого по перечню',
          'Общая страховая сумма',
          'Grand Total',
          'Total sum insured',
        ].map((label) => [`“${label}”`, `${head()} / ${BODY} / ${label}||1 750 000,50| / Директор|_______||Примеров`]),
      ),
    }),
  )('a schedule with %s gives its two objects, with nothing to ask', async (_, table) => {
    expect(await read(table)).toMatchObject({
      items: OBJECTS,
      questions: [],
      faults: [],
      totals: [{ currency: 'RUB', sum: '1750000.5' }],
    });
  });

  test.each<[string, string, string, ScheduleChoices]>([
    [
      'a title against a heading',
      `в тыс. руб. / ${head('Страховая сумма, руб.')} / ${THOUSANDS}`,
      'unit',
      { units: { 2: { scale: 3 } } },
    ],
    [
      'two looser headings',
      `${head('Балансовая стоимость')}|Рыночная стоимость / ${shed()}|7 / ${lathe()}|8`,
      'column',
      { corrections: { 4: null } },
    ],
    [
      'headings of its own',
      `Что|Какое|Сколько, т.р.|От чего / ${THOUSANDS}`,
      'column',
      { corrections: { 1: 'kind', 2: 'sumInsured', 3: 'perils' } },
    ],
    ['a total that differs', `${head()} / ${BODY} / Итого||2 000 000`, 'total', { ignoresTotal: true }],
    [
      'a premium under the total',
      `${head()} / ${BODY} / Итого||1 750 000,50 / Страховая премия||3 530`,
      'rows',
      { rows: { 5: false } },
    ],
    [
      'a total in words that differs',
      `${head()} / ${BODY} / Итого: 1 750 000,50 тыс. руб.`,
      'total',
      { ignoresTotal: true },
    ],
    ['a total that alone is in dollars', `${head()} / ${BODY} / Итого||$1,750,000.50`, 'total', { ignoresTotal: true }],
    [
      'a total filled in like an object',
      `${head()} / ${BODY} / Всего имущества|Движимое|1 750 000,50|Пожар`,
      'rows',
      { rows: { 4: false } },
    ],
    ['a group that does not add up', `${head()} / Цех 1||1 750 001 / ${BODY}`, 'rows', { rows: { 2: false } }],
    ['a currency with no code', `Перечень (в гривнах) / ${head()} / ${BODY}`, 'unit', { units: { 2: { scale: 0 } } }],
    ['two columns of figures and no header', `${shed()}|450 / ${lathe()}|20`, 'column', { corrections: { 4: null } }],
    [
      'perils that are left out of the rest',
      `${head()} / Склад|Здание|1500000|Всё, кроме: кража, взрыв / ${lathe()}`,
      'word',
      { words: { 'perils:все, кроме: кража, взрыв': 'fire,water' } },
    ],
    [
      'a part of a row',
      `${head()} / ${shed()} / в т.ч. отделка|Недвижимое|300 000|Пожар / ${lathe()}`,
      'rows',
      { rows: { 3: false } },
    ],
    ...['не страхуется', 'Списан в 2026 г.', 'sold'].map((remark): [string, string, string, ScheduleChoices] => [
      `a row marked “${remark}”`,
      `${head()}|Статус / ${shed()}|не продан / ${lathe()}|списанные детали заменены / ${lathe('7 000')}|${remark}`,
      'rows',
      { rows: { 4: false } },
    ]),
    [
      'a mark that may be either',
      `${head('Страховая сумма, тыс. руб.')} / ${shed('1,500')} / ${lathe('250.0005')}`,
      'mark',
      { decimalMark: '.' },
    ],
    [
      'a word of its own',
      `${head()} / ${shed()} / Станок|Движимое|250 000,50|Красный петух`,
      'word',
      { words: { 'perils:красный петух': 'fire' } },
    ],
  ])('%s is asked about, and the answer gives the two objects', async (_, table, kind, answer) => {
    expect(asked(await read(table))).toContain(kind);
    expect(await read(table, answer)).toMatchObject({ items: OBJECTS, questions: [] });
  });

  test.each([
    `${head('Страховая сумма, USD')} / ${BODY}`,
    `Суммы в долларах США / ${head()} / ${BODY}`,
    `${head()} / ${shed('$1,500,000')} / ${lathe('250 000,50 долл.')}`,
    `Склад|Здание|1500000|USD / Станок|Станки|250000,5|USD`,
    `${head()}|Примечание / ${shed()}|сумма в USD / ${lathe()}|стоимость в долларах США`,
    `${head()}|Валюта / ${shed()}|USD / ${lathe()}|840`,
  ])('dollars are never read as roubles: %s', async (table) => {
    const preview = await read(table);
    expect([sums(preview), preview.questions]).toMatchObject([
      ['1500000 USD', '250000.5 USD'],
      [{ kind: 'currency', currency: 'USD' }],
    ]);
  });

  test('a sum whose own row says “in thousands” is not taken as it stands', async () => {
    const preview = await read(`${head()} / Склад (тыс. руб.)|Здание|1500|Пожар / ${lathe()}`);
    expect(preview).toMatchObject({
      faults: [{ en: expect.stringMatching(/^C2.*A2/) }],
      totals: [{ sum: '250000.5' }],
    });
  });

  test('groups in a list of only names and sums are told by the total, and asked about without one', async () => {
    const table = 'Основное средство|Стоимость / Север|300 / Склад|100 / Цех|200 / Юг|140 / Пресс|70 / Пресс|70';
    const totalled = await read(`${table} / Итого|440`);
    expect([sums(totalled), asked(totalled), totalled.stated]).toEqual([
      ['100', '200', '70', '70'],
      [],
      { cells: 'B8', sum: '440', currency: 'RUB', agrees: true },
    ]);
    expect((await read(table)).questions).toMatchObject([{ kind: 'rows', rows: [2, 5] }]);
    expect((await read(`${table} / Итого|880`)).items).toHaveLength(6);
  });
});

test('dollars go into a quote in dollars as they are', async () => {
  const pasted = joined(`${head('Sum insured, USD thousand')} / ${THOUSANDS}`, '\t');
  expect(await readObjects({ pasted, field: 'name' }, {}, 'USD')).toMatchObject({ items: OBJECTS, questions: [] });
});

test.each([
  joined(`${head()} / ${BODY}`, ';'),
  'Item,Type,Sum insured,Perils\nСклад,Buildings,1500000,"Fire, water"\nСтанок,Machinery,250000.50,Fire',
])('the pasted text of a CSV is read as its file would be: %j', async (pasted) => {
  expect(await readObjects({ pasted, field: 'name' })).toMatchObject({ items: OBJECTS, questions: [], plain: false });
});

describe('a plain column', () => {
  test.each([
    ['sumInsured', '100 /  / 300 / - / 1,5 млн', ['100', '', '300', '', '1500000']],
    ['sumInsured', ' /  / 300 / много / 1.500', ['', '', '300', 'много', '1,500']],
    ['name', 'Склад, корпус 1, литера А / Цех; навес; забор', ['Склад, корпус 1, литера А', 'Цех; навес; забор']],
    [
      'perils',
      'Пожар, взрыв / Пожар; залив',
      [
        ['fire', 'explosion'],
        ['fire', 'water'],
      ],
    ],
    ['kind', 'Здание /  / Оборудование', ['immovable', '', 'movable']],
    ['perils', 'кража /  / Пожар и взрыв / ПДТЛ', [['unlawful-acts'], [], ['fire', 'explosion'], ['unlawful-acts']]],
    [
      'name',
      'Имущество /  / Всего понемногу / "Юг" цех / "Без пары / =1+1',
      ['Имущество', '', 'Всего понемногу', '"Юг" цех', '"Без пары', '=1+1'],
    ],
  ])('of %s goes in at once, each value on its own row: %s', async (field, column, values) => {
    const { plain, items } = await paste(column, {}, field);
    expect([plain, items]).toEqual([true, values.map((value) => ({ [field]: value }))]);
  });

  test('beside another keeps a row that has only one of the two', async () => {
    expect((await paste('100|Пожар / |Взрыв / | / 300|', {}, 'sumInsured')).items).toEqual([
      { sumInsured: '100', perils: ['fire'] },
      { sumInsured: '', perils: ['explosion'] },
      { sumInsured: '', perils: [] },
      { sumInsured: '300', perils: [] },
    ]);
  });

  test('under a heading keeps its blanks and its unit', async () => {
    const preview = await paste('Страховая сумма, тыс. руб. / 1 /  / 3 / много');
    expect([preview.plain, sums(preview)]).toEqual([false, ['1000', '', '3000', 'много (тыс. руб.)']]);
  });

  test('that ends in the sum of the rest is asked about', async () => {
    expect(await paste('100 / 250 / 350', {}, 'sumInsured')).toMatchObject({
      plain: false,
      questions: [{ kind: 'rows', rows: [3] }],
    });
  });
});

test('an unknown word is asked about once, in words, and no peril is suggested', async () => {
  const { words, questions } = await paste(
    `${head()} / ${'Склад|Здание|5000|Пожар, цунами / '.repeat(3)}Цех|Здание|7000|Цунами`,
  );
  expect(words).toMatchObject([{ word: 'цунами', cell: 'D2', count: 4 }]);
  expect(questions).toHaveLength(1);
  expect(questions[0]?.text.ru).toMatch(/^D2: что значит «цунами»[^a-z]*«Повреждение водой»[^a-z]*$/);
});

test('a column of ticks that is no peril is asked about', async () => {
  expect(asked(await paste('Объект|Страховая сумма|Пожар|Цунами / Склад|5000|да|да'))).toEqual(['column']);
});

test('a name that starts like a total is an object', async () => {
  const preview = await paste(`${head()} / ${BODY} / Total station|Движимое|90 000|Пожар`);
  expect([sums(preview), asked(preview)]).toEqual([['1500000', '250000.5', '90000'], []]);
});

test('a ditto repeats the cell above', async () => {
  expect((await paste(`${shed()} / Цех|то же|7000|-"-`)).items[1]).toEqual({
    ...OBJECTS[0],
    name: 'Цех',
    sumInsured: '7000',
  });
});

test('complete rows are all objects, whatever their sums happen to make', async () => {
  const amounts = fc.array(fc.integer({ min: 1, max: 4 }), { minLength: 1, maxLength: 8 });
  await fc.assert(
    fc.asyncProperty(amounts, fc.boolean(), async (millions, totalled) => {
      const rows = millions.map(
        (sum, at) => `${['Здание', 'Оборудование', 'Станок'][at % 3]}|Движимое|${sum}000000|Пожар`,
      );
      const total = totalled ? [`Итого||${millions.reduce((sum, one) => sum + one)}000000`] : [];
      const preview = await paste([head(), ...rows, ...total].join(' / '));
      expect([sums(preview), asked(preview)]).toEqual([millions.map((sum) => `${sum}000000`), []]);
    }),
    { seed: 11, numRuns: 100 },
  );
});

test('a thousand rows are taken, and one more is refused with the limit', async () => {
  const pasted = (text: string) => readObjects({ pasted: text, field: 'name' });
  expect((await pasted('Дом\tДвижимое\n'.repeat(1000))).items).toHaveLength(1000);
  await expect(pasted('Дом\tДвижимое\n'.repeat(1001))).rejects.toThrow('at most 1000 rows');
  await expect(pasted('x'.repeat(3_000_000))).rejects.toThrow('Nothing was pasted');
  await expect(pasted('x\t'.repeat(200))).rejects.toThrow('100 columns');
  await expect(pasted('\t\r\n')).rejects.toThrow('no rows of data');
});

test('an untidy schedule of 200 rows gives its total, pasted or saved', async () => {
  const { text, rows, total } = untidySchedule();
  const sources = [
    { pasted: text, field: 'name' },
    ...[fileWith(windows1251(text), 'a.tsv'), await workbookWith({ Лист: rows })].map((path) => ({ path, name: path })),
  ];
  for (const source of sources) {
    const preview = await readObjects(source);
    expect(preview).toMatchObject({
      questions: [],
      faults: [],
      totals: [{ sum: String(total) }],
      stated: { agrees: true },
    });
    expect([preview.items.length, preview.asides.filter(({ reason }) => reason === 'group').length]).toEqual([200, 8]);
  }
});

test('of two sheets that look like schedules, neither is taken unasked', async () => {
  const path = await workbookWith({
    Титул: [['Заявление']],
    Склады: cellsOf(`${head()} / ${shed()}`),
    Станки: cellsOf(`${head()} / ${lathe()}`),
  });
  expect(asked(await open(path))).toEqual(['sheet']);
  expect(await open(path, { sheet: 'Станки' })).toMatchObject({ items: [OBJECTS[1]], questions: [] });
});

test.runIf(hasLibreOffice)(
  'what LibreOffice Calc saves keeps its groups, formats, and hidden and struck rows',
  async () => {
    const book = new ExcelJS.Workbook();
    const sheet = book.addWorksheet('ОС');
    sheet.addRows([
      ['Основное средство', 'Стоимость'],
      ['Здания', 300],
      ['Склад', 100],
      ['Цех', 150],
      ['Сарай', 30],
      ['Навес', 20],
    ]);
    Object.assign(sheet.getColumn(2), { numFmt: '0" тыс. руб."', width: 30 });
    for (const row of [3, 4, 5, 6]) sheet.getRow(row).outlineLevel = 1;
    sheet.properties.outlineLevelRow = 2;
    sheet.getRow(5).hidden = true;
    sheet.getRow(6).font = { strike: true };
    const path = join(temporaryFolder(), 'book.xlsx');
    await book.xlsx.writeFile(path);

    const saved = await convertWithLibreOffice(path, 'xlsx');
    expect((await open(saved)).questions).toMatchObject([{ rows: [5] }, { rows: [6] }]);
    const answered = await open(saved, { rows: { 5: true, 6: false } });
    expect([sums(answered), asked(answered), answered.items[0]?.kind]).toEqual([
      ['100000', '150000', '30000'],
      [],
      'immovable',
    ]);
    expect(sums(await open(await convertWithLibreOffice(path, AS_CSV), { rows: { 2: false } }))).toEqual([
      '100000',
      '150000',
      '30000',
      '20000',
    ]);
  },
);
