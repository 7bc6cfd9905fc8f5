import type { InputDefinition, TariffDefinition } from '../../../../shared/tariffs/definition.ts';
import type { TariffPath } from '../../../../shared/tariffs/tariff-finding.ts';
import type { TariffTree } from '../tariff-tree.ts';
import { blamedField, column, HELP, ID, LABEL, LIMITS, ONLY, range, RULING, SOURCE, UNIT, when } from './column.ts';
import { listed, sheetById, type RecordSheet } from './record-sheet.ts';

export const PRODUCT_COLUMNS = [
  column(
    'product',
    'name',
    ['Имя продукта', 'Product name'],
    [
      'Строчные латинские буквы, цифры и «-». Другое имя — другой продукт.',
      'Small Latin letters, digits and “-”. Another name makes another product.',
    ],
  ),
  column(
    'title',
    'text',
    ['Название', 'Title'],
    ['В списке продуктов и на листе.', 'In the product list and on the sheet.'],
  ),
  column(
    'summary',
    'text',
    ['Описание', 'Summary'],
    ['Одна строка о том, что страхуется.', 'One line on what is insured.'],
  ),
  column(
    'document',
    'text',
    ['Документ', 'Document'],
    ['Документ, которым утверждён тариф.', 'The document in which the tariff is filed.'],
  ),
  column(
    'basis',
    'text',
    ['Основа ставок', 'Basis of the rates'],
    ['Печатается на каждом листе. Необязательно.', 'Printed on every sheet. Optional.'],
  ),
  column(
    'currency',
    'name',
    ['Валюта', 'Currency'],
    [
      'Код, например RUB, если в тарифе есть денежные суммы; any, если они годятся для любой валюты.',
      'A code such as RUB, if the tariff holds money; any, if its amounts hold in every currency.',
    ],
  ),
  column(
    'termIn',
    { keywords: 'terms' },
    ['Готовые сроки', 'Ready-made terms'],
    ['В чём форма предлагает срок. Если пусто, в месяцах.', 'What the form offers the term in. Left empty, months.'],
  ),
  column(
    'format',
    'name',
    ['Формат файла', 'File format'],
    ['1 или 2. Сам меняется на 2, когда это нужно.', '1 or 2. It becomes 2 by itself when that is needed.'],
  ),
];

export const SECTIONS = sheetById('sections', {
  title: { ru: 'Разделы', en: 'Sections' },
  about: { ru: 'Части формы, по порядку.', en: 'The parts of the form, in order.' },
  columns: [LABEL],
});

export const CLASSES = sheetById('classes', {
  title: { ru: 'Классы', en: 'Classes' },
  about: {
    ru: 'Наборы классов, которые даёт таблица, например классы риска. Сами классы перечисляются на листе «Варианты».',
    en: 'Sets of classes that a table gives, such as classes of risk. The classes themselves go on the sheet “Options”.',
  },
  columns: [LABEL],
});

/** A field of a list or a group goes by `objects.kind`. */
function allFields({ inputs }: TariffDefinition): [string, InputDefinition][] {
  return Object.entries(inputs).flatMap(([id, input]): [string, InputDefinition][] => [
    [id, input],
    ...Object.entries('fields' in input ? input.fields : {}).map(([inner, field]): [string, InputDefinition] => [
      `${id}.${inner}`,
      field,
    ]),
  ]);
}

export function fieldPath(name: string): TariffPath {
  const [id = '', ...inner] = name.split('.');
  return inner.length > 0 ? ['inputs', id, 'fields', inner.join('.')] : ['inputs', id];
}

/** The names of the fields of these types, or of any. */
export function fieldNames(tree: TariffTree, types?: string[]): string[] {
  return tree
    .keysAt(['inputs'])
    .flatMap((id) => [id, ...tree.keysAt(['inputs', id, 'fields']).map((inner) => `${id}.${inner}`)])
    .filter((name) => !types || types.includes(tree.wordAt([...fieldPath(name), 'type']) ?? ''));
}

export const FIELDS: RecordSheet = {
  name: 'inputs',
  title: { ru: 'Поля', en: 'Fields' },
  about: {
    ru: 'Что заполняет андеррайтер, по порядку. Страхователь, срок и валюта есть в любой форме. Поле списка или группы пишется под ними через точку: drivers.age.',
    en: 'What the underwriter fills in, in order. The insured, the term and the currency are on every form. A field of a list or a group goes below it, with a dot: drivers.age.',
  },
  address: [ID],
  columns: [
    LABEL,
    column('type', { keywords: 'types' }, ['Тип', 'Type'], ['Выберите из списка.', 'Choose from the list.']),
    column(
      'section',
      'name',
      ['Раздел', 'Section'],
      [
        'Имя с листа «Разделы». У полей списка или группы пусто.',
        'A name from the sheet “Sections”. Empty for the fields of a list or a group.',
      ],
    ),
    {
      ...UNIT,
      hint: {
        ru: 'Для числа. Коэффициент андеррайтер выбирает сам и обосновывает.',
        en: 'For a number. A coefficient is the underwriter’s to choose and justify.',
      },
    },
    range('Допустимые значения числа.', 'The values that a number may take.'),
    column('default', 'setting', ['По умолчанию', 'Default'], ['Число или вариант.', 'A number, or an option.']),
    column(
      'optional',
      'flag',
      ['Необязательное', 'Optional'],
      ['«Да», если поле можно не заполнять.', '“Yes” if it may be left empty.'],
    ),
    column(
      'whole',
      'flag',
      ['Целое', 'Whole'],
      ['«Да», если число не может быть дробным.', '“Yes” if the number may have no fraction.'],
    ),
    column(
      'forClient',
      'flag',
      ['Видно клиенту', 'Shown to the client'],
      [
        '«Да», если поле печатается в предложении: риски, франшиза, название объекта. У коэффициента печатается только название, как расширение покрытия.',
        '“Yes” if an offer prints it: the perils, the excess, an object’s name. Of a coefficient it prints only the name, as an extension of cover.',
      ],
    ),
    SOURCE,
    HELP,
    when('Пока оно ложно, поле скрыто.', 'While it is false, the field is hidden.'),
    ONLY,
    column(
      'requiredWhen',
      'formula',
      ['Обязательно при условии', 'Required when'],
      ['Делает необязательное поле обязательным.', 'Makes an optional field required.'],
    ),
    ...LIMITS,
    column(
      'item',
      'text',
      ['Название строки', 'Name of an item'],
      ['Для списка: «Водитель».', 'For a list: “Driver”.'],
    ),
    column(
      'unique',
      'name',
      ['Без повторов', 'No repeats of'],
      [
        'Для списка: поле, вариант которого может стоять лишь в одной строке.',
        'For a list: a field whose option may stand in one item only.',
      ],
    ),
    column(
      'oneOf',
      'name',
      ['Значения из таблицы', 'Values from table'],
      ['Число может быть только ключом строки этой таблицы.', 'The number may only be a row’s key in this table.'],
    ),
    column(
      'nothing',
      'setting',
      ['Считается пустым', 'Counts as empty'],
      ['Значение, которое равносильно незаполненному полю.', 'The value that is the same as leaving the field empty.'],
    ),
    column(
      'figure',
      'formula',
      ['Значение у варианта', 'Figure by an option'],
      [
        'Формула числа, которое форма показывает у варианта; сам вариант — option.',
        'A formula for the number that the form shows by an option, which it calls option.',
      ],
    ),
    column(
      'figureUnit',
      { keywords: 'units' },
      ['Его единица', 'Its unit'],
      ['Единица значения у варианта.', 'The unit of that figure.'],
    ),
    column(
      'of',
      'name',
      ['Оцениваемый шаг', 'Graded step'],
      [
        'Для степени риска: шаг, по значению которого она определяется.',
        'For a degree of risk: the step whose value decides it.',
      ],
    ),
    blamedField(
      'Для степени риска: если значение не попало ни в одну.',
      'For a degree of risk: where the value falls in none.',
    ),
    column(
      'grounds',
      'name',
      ['Основания', 'Grounds'],
      ['Для степени риска: имя поля с основаниями.', 'For a degree of risk: the name of its checklist.'],
    ),
    RULING,
  ],
  list: (definition) => allFields(definition).map(([name, record]) => ({ address: [name], record })),
  place([name = ''], tree) {
    const path = fieldPath(name);
    const holders = fieldNames(tree, ['list', 'group']);
    return path.length === 2 || holders.includes(String(path[1])) ? path : { sheet: FIELDS.title, known: holders };
  },
};

/** Where the options of a field, or the classes of a set, are kept. */
export function optionsPath(owner: string, tree: TariffTree): TariffPath | undefined {
  const field = fieldPath(owner);
  const type = tree.wordAt([...field, 'type']);
  if (type === 'checklist') return [...field, 'items'];
  if (type === 'choice' || type === 'choices' || type === 'degree') return [...field, 'options'];
  return tree.at(['classes', owner]) ? ['classes', owner, 'options'] : undefined;
}

export const OPTIONS: RecordSheet = {
  name: 'options',
  title: { ru: 'Варианты', en: 'Options' },
  about: {
    ru: 'Варианты полей с выбором, степени риска, основания и классы.',
    en: 'The options of choices, degrees of risk, items of checklists, and classes.',
  },
  address: [
    column(
      'owner',
      'name',
      ['Поле или набор', 'Field or set'],
      [
        'Имя с листа «Поля» или «Классы», в каждой строке.',
        'A name from the sheet “Fields” or “Classes”, in every row.',
      ],
    ),
    {
      ...ID,
      hint: {
        ru: "Латинские буквы, цифры, «.», «-» и «_». В формуле — в апострофах: 'sea'.",
        en: "Latin letters, digits, “.”, “-” and “_”. A formula puts it in apostrophes: 'sea'.",
      },
    },
  ],
  columns: [
    LABEL,
    column(
      'synonyms',
      'list',
      ['Синонимы', 'Synonyms'],
      [
        'Другие слова для него в перечнях клиентов, через «;».',
        'Other words for it in clients’ schedules, with “;” between.',
      ],
    ),
    HELP,
    when('Пока оно ложно, вариант выбрать нельзя.', 'While it is false, the option cannot be chosen.'),
    ONLY,
    range('Для степени риска.', 'For a degree of risk.'),
    { ...SOURCE, hint: { ru: 'Только для основания.', en: 'Only for an item of a checklist.' } },
  ],
  list: (definition) =>
    [...allFields(definition), ...Object.entries(definition.classes ?? {})].flatMap(([name, owner]) =>
      listed('options' in owner ? owner.options : 'items' in owner ? owner.items : undefined, name),
    ),
  place([owner = '', id = ''], tree) {
    const path = optionsPath(owner, tree);
    if (path) return [...path, id];
    return { sheet: FIELDS.title, known: fieldNames(tree).filter((name) => optionsPath(name, tree)) };
  },
};
