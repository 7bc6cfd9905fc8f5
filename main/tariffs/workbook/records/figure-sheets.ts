import type { TariffPath } from '../../../../shared/tariffs/tariff-finding.ts';
import type { TariffTree } from '../tariff-tree.ts';
import { column, LABEL, range, RULING, SOURCE, UNIT, when } from './column.ts';
import { sheetById, type Homeless, type RecordSheet } from './record-sheet.ts';

export const PARAMETERS = sheetById('parameters', {
  title: { ru: 'Параметры', en: 'Parameters' },
  about: {
    ru: 'Отдельные числа тарифа: пороги, скидки, минимальная премия.',
    en: 'The tariff’s single figures: thresholds, discounts, a minimum premium.',
  },
  columns: [
    LABEL,
    column('value', 'figure', ['Значение', 'Value'], ['Число.', 'A number.']),
    UNIT,
    SOURCE,
    range('Что может задать следующая редакция.', 'What a later edition may make it.'),
    RULING,
  ],
});

export const TABLES = sheetById('tables', {
  title: { ru: 'Таблицы', en: 'Tables' },
  about: {
    ru: 'Перечень таблиц. У каждой есть оси и отдельный лист со значениями, вверху которого стоит её имя.',
    en: 'The list of tables. Each has axes, and a sheet of figures with its name at the top.',
  },
  columns: [
    LABEL,
    SOURCE,
    UNIT,
    column(
      'gives',
      'name',
      ['Даёт класс из набора', 'Gives a class of'],
      [
        'Вместо единицы: имя с листа «Классы». В ячейках тогда стоят классы.',
        'In place of a unit: a name from the sheet “Classes”. The cells then hold classes.',
      ],
    ),
  ],
});

const TABLE = column(
  'table',
  'name',
  ['Таблица', 'Table'],
  ['Имя с листа «Таблицы».', 'A name from the sheet “Tables”.'],
);

function inTable(id: string, tree: TariffTree, key: string, isList: boolean): TariffPath | Homeless {
  const path = ['tables', id, key];
  if (!tree.at(['tables', id])) return { sheet: TABLES.title, known: tree.keysAt(['tables']) };
  return isList ? tree.nextIn(path) : path;
}

export const AXES: RecordSheet = {
  name: 'axes',
  title: { ru: 'Оси таблиц', en: 'Table axes' },
  about: {
    ru: 'По чему ищется значение. Ось строк обязательна. В формуле ключи идут так: ключи перед строкой, строка, столбец.',
    en: 'What a value is looked up by. An axis for the rows is required. A formula gives the keys before the row, then the row’s, then the column’s.',
  },
  address: [
    TABLE,
    column('axis', { keywords: 'axes' }, ['Ось', 'Axis'], ['Выберите из списка.', 'Choose from the list.']),
  ],
  columns: [
    LABEL,
    column(
      'match',
      { keywords: 'matches' },
      ['Поиск', 'Look-up'],
      [
        'Для вариантов — «точно». Диапазоны пишутся так: [1; 7], (7; 30], (30; ).',
        'For options, “exactly”. Ranges are written [1, 7], (7, 30], (30, ).',
      ],
    ),
    column(
      'options',
      'name',
      ['Варианты из', 'Options of'],
      [
        'Имя поля или набора классов либо currency. Пусто, если ключи — числа.',
        'The name of a field or a set of classes, or currency. Empty where the keys are numbers.',
      ],
    ),
    column(
      'beyond',
      { keywords: 'beyond' },
      ['За последним ключом', 'Beyond the last key'],
      ['Если пусто, такой расчёт получает отказ.', 'Left empty, such a quote is refused.'],
    ),
    RULING,
  ],
  list: ({ tables = {} }) =>
    Object.entries(tables).flatMap(([id, table]) => [
      ...(table.by ?? []).map((record) => ({ address: [id, 'by'], record })),
      { address: [id, 'row'], record: table.row },
      ...(table.column ? [{ address: [id, 'column'], record: table.column }] : []),
    ]),
  place: ([id = '', axis = ''], tree) => inTable(id, tree, axis, axis === 'by'),
};

export const CELL_NOTES: RecordSheet = {
  name: 'notes',
  title: { ru: 'Примечания к ячейкам', en: 'Notes on cells' },
  about: {
    ru: 'Толкование или сообщение, которое сопровождает отдельные ячейки таблицы.',
    en: 'A ruling or a notice that goes with some cells of a table.',
  },
  address: [TABLE],
  columns: [
    column(
      'rows',
      'list',
      ['Строки', 'Rows'],
      [
        'Ключи или имена вариантов через «;». Пусто — все.',
        'Keys or options’ names, with “;” between. Empty means all.',
      ],
    ),
    column('columns', 'list', ['Столбцы', 'Columns'], ['То же для столбцов.', 'The same for columns.']),
    RULING,
    column(
      'notice.code',
      'name',
      ['Код сообщения', 'Notice code'],
      ['Латиницей, для программ.', 'In Latin letters, for programs.'],
    ),
    column('notice.message', 'text', ['Сообщение', 'Message'], ['Показывается в расчёте.', 'Shown with the quote.']),
  ],
  list: ({ tables = {} }) =>
    Object.entries(tables).flatMap(([id, { notes = [] }]) => notes.map((record) => ({ address: [id], record }))),
  place: ([id = ''], tree) => inTable(id, tree, 'notes', true),
};

export const DERIVATIONS = sheetById('derivations', {
  title: { ru: 'Обоснование ставок', en: 'Derivations' },
  about: {
    ru: 'Исходные данные базовых ставок по Методике (I). Необязательно.',
    en: 'The data behind base rates, by Methodology I. Optional.',
  },
  columns: [
    LABEL,
    SOURCE,
    when('В каких расчётах печатать. Пусто — во всех.', 'The quotes whose sheets show it. Empty means all.'),
    column('contracts', 'figure', ['Число договоров', 'Contracts'], ['n', 'n']),
    column('probability', 'figure', ['Вероятность', 'Probability'], ['q, долей единицы.', 'q, as a fraction.']),
    column(
      'severity',
      'figure',
      ['Тяжесть убытка', 'Severity'],
      ['Средняя выплата, делённая на среднюю страховую сумму.', 'The average claim over the average sum insured.'],
    ),
    column('guarantee', 'figure', ['Гарантия', 'Guarantee'], ['γ, например 0,95.', 'γ, such as 0.95.']),
    column('loading', 'figure', ['Нагрузка', 'Loading'], ['В процентах.', 'In percent.'], 'percent'),
    ...(
      [
        ['base', 'Основная часть', 'Base part'],
        ['riskLoading', 'Рисковая надбавка', 'Risk loading'],
        ['net', 'Нетто-ставка', 'Net rate'],
        ['gross', 'Брутто-ставка', 'Gross rate'],
      ] as const
    ).map(([key, ru, en]) =>
      column(
        `printed.${key}`,
        'figure',
        [ru, en],
        ['В процентах, как в документе.', 'In percent, as the document prints it.'],
        'percent',
      ),
    ),
  ],
});
