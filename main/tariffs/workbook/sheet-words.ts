import type { Text } from '../../../shared/wording/text.ts';

const TO_FINISH = {
  ru: 'Сохраните книгу и откройте её в разделе «Тарифы»: перед установкой вы увидите замечания и изменения и сможете опробовать форму.',
  en: 'Save the workbook and open it under Tariffs: before installing, you will see the findings and changes, and can try the form.',
};

export const SHEET_WORDS = {
  edition: { ru: 'Редакция', en: 'Edition' },
  basedOn: (edition: string): Text => ({ ru: `На основе редакции ${edition}`, en: `Based on edition ${edition}` }),
  effectiveFrom: { ru: 'Новая редакция действует с', en: 'The new edition applies from' },
  effectiveFromHint: {
    ru: 'Для договоров, которые начинаются в этот день или позже',
    en: 'To terms that start on this day or later',
  },
  newEdition: { ru: 'Обозначение новой редакции', en: 'The new edition’s name' },
  newEditionHint: {
    ru: 'Например, 2028-1. Если не указать, обозначением станет дата',
    en: 'Such as 2028-1. Left empty, it is the date',
  },
  newProduct: { ru: 'Новый продукт', en: 'A new product' },
  template: { ru: 'Шаблон тарифа', en: 'A template for its tariff' },
  toChange: [
    {
      ru: 'Ставки и коэффициенты — в жёлтых ячейках на следующих листах. Формулы Excel в них допустимы: берётся результат.',
      en: 'Rates and coefficients are in the yellow cells of the next sheets. Excel formulas are fine there: their results are taken.',
    },
    {
      ru: 'Чтобы убрать значение из таблицы, поставьте прочерк: тариф перестанет рассчитывать такой случай.',
      en: 'To take a figure out of a table, type a dash: the tariff will then refuse that case.',
    },
    {
      ru: 'Менять можно всё: поля, варианты, строки, столбцы, названия, пункты и формулы. Каждый столбец описан на листе «Справка».',
      en: 'Anything can be changed: fields, options, rows, columns, labels, clauses and formulas. The sheet “Help” explains each column.',
    },
    TO_FINISH,
  ],
  toBegin: [
    {
      ru: 'Заполняйте листы по порядку: «Продукт», «Разделы», «Поля», «Варианты», затем параметры, таблицы, шаги и строки расчёта.',
      en: 'Fill in the sheets in order: “Product”, “Sections”, “Fields”, “Options”, then parameters, tables, steps and lines.',
    },
    {
      ru: 'Значения каждой таблицы стоят на отдельном листе: копируйте лист «Новая таблица». Ненужные листы оставьте пустыми.',
      en: 'Each table’s figures stand on a sheet of their own: copy the sheet “New table”. Leave empty the sheets that you do not need.',
    },
    {
      ru: 'Рассчитайте несколько премий вручную и впишите их на лист «Примеры». Каждый столбец описан на листе «Справка».',
      en: 'Work a few premiums out by hand, and enter them on the sheet “Examples”. The sheet “Help” explains each column.',
    },
    TO_FINISH,
  ],
  product: { ru: 'Продукт', en: 'Product' },
  value: { ru: 'Значение', en: 'Value' },
  translation: { ru: 'По-английски', en: 'In Russian' },
  /** After the heading of a column in the workbook's other language. */
  otherLanguage: { ru: '(англ.)', en: '(Russian)' },
  remarks: { ru: 'Заметки', en: 'Remarks' },
  remarksHint: { ru: 'Для себя: в тариф не попадают.', en: 'For your own use: they do not go into the tariff.' },
  newTable: { ru: 'Новая таблица', en: 'New table' },
  tableName: { ru: '← имя таблицы с листа «Таблицы»', en: '← the table’s name, from the sheet “Tables”' },
  tableShape: {
    ru: 'Ниже — заголовки столбцов, под ними строки: слева ключ, справа значения.',
    en: 'Below go the columns’ headings, then the rows: a key on the left, and its figures on the right.',
  },
  help: { ru: 'Справка', en: 'Help' },
  helpTitles: [
    { ru: 'Столбец', en: 'Column' },
    { ru: 'Что вписать', en: 'What goes there' },
    { ru: 'Ключ в файле тарифа', en: 'Key in a tariff file' },
  ],
  lists: { ru: 'Списки', en: 'Lists' },
};
