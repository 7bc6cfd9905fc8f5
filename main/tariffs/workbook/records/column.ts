import type { Unit } from '../../../../shared/tariffs/definition.ts';
import type { Text } from '../../../../shared/wording/text.ts';
import type { KeywordList } from './keywords.ts';

/**
 * `text` takes a cell for each language, and `range` one for each end. `name` is an id or a code. `setting` is a figure
 * for a number field, and otherwise an option's id.
 */
export type ColumnKind =
  'name' | 'words' | 'text' | 'formula' | 'figure' | 'setting' | 'range' | 'flag' | 'date' | 'list';

/** One key of a record, as a sheet shows it. Saved workbooks are read by these titles, so none may be reworded. */
export interface Column {
  /** Within the record, with dots. */
  key: string;
  kind: ColumnKind | { keywords: KeywordList };
  title: Text;
  hint: Text;
  /** Of a figure, where it is not the record's own. */
  unit?: Unit;
}

type Pair = [ru: string, en: string];

export function column(key: string, kind: Column['kind'], title: Pair, hint: Pair, unit?: Unit): Column {
  return { key, kind, title: { ru: title[0], en: title[1] }, hint: { ru: hint[0], en: hint[1] }, unit };
}

export const ID = column(
  'id',
  'name',
  ['Имя', 'Name'],
  [
    'Латинские буквы, цифры и «_», с буквы. По этому имени на строку ссылаются формулы и другие листы.',
    'Latin letters, digits and “_”, starting with a letter. Formulas and other sheets refer to the row by it.',
  ],
);
export const LABEL = column(
  'label',
  'text',
  ['Название', 'Label'],
  ['Так это будет называться в форме и на листе.', 'What the form and the sheet call it.'],
);
export const HELP = column(
  'help',
  'text',
  ['Пояснение', 'Help'],
  ['Подсказка в форме. Необязательно.', 'A hint on the form. Optional.'],
);
export const SOURCE = column(
  'source',
  'text',
  ['Пункт тарифа', 'Clause'],
  ['Место в документе тарифа, например «п. 3.2».', 'Where the tariff document says so, such as “clause 3.2”.'],
);
export const UNIT = column(
  'unit',
  { keywords: 'units' },
  ['Единица', 'Unit'],
  ['Выберите из списка. В процентах 0,2 означает 0,2 %.', 'Choose from the list. In percent, 0.2 means 0.2%.'],
);
export const RULING = column(
  'ruling',
  'name',
  ['Толкование', 'Ruling'],
  [
    'Имя с листа «Толкования»: оно печатается там, где эта строка влияет на цену.',
    'A name from the sheet “Rulings”: it is printed wherever this row bears on the price.',
  ],
);
export const FORMULA = column(
  'formula',
  'formula',
  ['Формула', 'Formula'],
  [
    'По именам полей, параметров, таблиц и шагов, без «=»: rates(kind, days) * 1.1',
    'By the names of fields, parameters, tables and steps, with no “=”: rates(kind, days) * 1.1',
  ],
);
export const EACH = column(
  'each',
  'name',
  ['Для каждой строки списка', 'For each item of'],
  [
    'Имя поля-списка. Формулы тогда называют поля его строки напрямую.',
    'A list field’s name. The formulas then name the item’s fields directly.',
  ],
);
export const ONLY = column(
  'only',
  'text',
  ['Условие словами', 'Condition in words'],
  ['Продолжает фразу «применяется только…» в отказе.', 'Completes “applies only …” in a refusal.'],
);
export const LIMITS = [
  column(
    'min',
    'formula',
    ['Не менее', 'At least'],
    [
      'Формула нижней границы, если та зависит от других значений.',
      'A formula for the lower limit, where it depends on other values.',
    ],
  ),
  column('max', 'formula', ['Не более', 'At most'], ['То же для верхней границы.', 'The same for the upper limit.']),
];

export const when = (ru: string, en: string): Column => column('when', 'formula', ['Условие', 'Condition'], [ru, en]);

export const range = (ru: string, en: string): Column =>
  column(
    'range',
    'range',
    ['Диапазон', 'Range'],
    [
      `${ru} Граница входит в диапазон; чтобы исключить её, пишите >0 или <1.`,
      `${en} An end is included; to leave it out, write >0 or <1.`,
    ],
  );

export const blamedField = (ru: string, en: string): Column =>
  column(
    'field',
    'name',
    ['Поле для сообщения', 'Field to point at'],
    [`${ru} Например, inputs.age или end.`, `${en} Such as inputs.age or end.`],
  );
