import type { TariffDefinition } from '../../../../shared/tariffs/definition.ts';
import type { TariffPath } from '../../../../shared/tariffs/tariff-finding.ts';
import type { TariffTree } from '../tariff-tree.ts';
import { blamedField, column, EACH, FORMULA, ID, LABEL, LIMITS, range, RULING, SOURCE, UNIT, when } from './column.ts';
import { listed, sheetById, type ListedRecord, type RecordSheet } from './record-sheet.ts';

const TOTAL_PREFIX = 'total.';

export const LINES: RecordSheet = {
  name: 'lines',
  title: { ru: 'Строки расчёта', en: 'Lines' },
  about: {
    ru: 'Из чего складывается премия: страховая сумма × ставка в процентах либо сразу премия. Каждая строка округляется один раз.',
    en: 'What the premium adds up from: a sum insured × a rate in percent, or a premium outright. Each line is rounded once.',
  },
  address: [
    column(
      'number',
      'name',
      ['Номер', 'Number'],
      ['Нужен, только если у строки есть свои шаги.', 'Needed only where the line has steps of its own.'],
    ),
  ],
  isAddressOptional: true,
  columns: [
    LABEL,
    column(
      'sumInsured',
      'formula',
      ['Страховая сумма', 'Sum insured'],
      ['Формула; обычно имя поля.', 'A formula; usually a field’s name.'],
    ),
    column(
      'rate',
      'formula',
      ['Ставка', 'Rate'],
      ['Формула в процентах, обычно произведение шагов.', 'A formula in percent, usually a product of steps.'],
    ),
    column(
      'premium',
      'formula',
      ['Премия', 'Premium'],
      ['Вместо ставки: формула в деньгах.', 'In place of a rate: a formula in money.'],
    ),
    SOURCE,
    when('Пока оно ложно, такой строки нет.', 'While it is false, there is no such line.'),
    EACH,
    column(
      'sharesSum',
      'flag',
      ['Общая сумма', 'Shares its sum'],
      [
        '«Да» у строк, из сумм которых в итог идёт только наибольшая.',
        '“Yes” on lines of whose sums only the greatest counts in the total.',
      ],
    ),
    RULING,
  ],
  list: ({ lines }) => lines.map((record, index) => ({ address: [String(index + 1)], record })),
  place: (_, tree) => tree.nextIn(['lines']),
};

const allSteps = ({ steps, lines }: TariffDefinition): ListedRecord[] => [
  ...listed(steps),
  ...lines.flatMap((line, index) =>
    Object.entries(line.steps ?? {}).map(([id, record]) => ({ address: [`${index + 1}.${id}`], record })),
  ),
];

function stepPath(name: string, tree: TariffTree): TariffPath | undefined {
  const [first = '', ...rest] = name.split('.');
  if (rest.length === 0) return ['steps', first];
  const line = tree.placed(LINES.name).get(first);
  return line && [...line, 'steps', rest.join('.')];
}

export const STEPS: RecordSheet = {
  name: 'steps',
  title: { ru: 'Шаги', en: 'Steps' },
  about: {
    ru: 'Каждый шаг печатается на листе со своим пунктом. Шаг одной строки расчёта пишется после её номера: 1.baseRate.',
    en: 'Each step is printed on the sheet with its clause. A step of one line alone follows that line’s number: 1.baseRate.',
  },
  address: [ID],
  columns: [
    LABEL,
    FORMULA,
    UNIT,
    SOURCE,
    column(
      'role',
      { keywords: 'roles' },
      ['Роль', 'Role'],
      [
        '«Множитель» у каждого коэффициента: по ним проверяются лимиты полномочий.',
        '“Factor” on each coefficient: authority limits test their product.',
      ],
    ),
    when(
      'Пока оно ложно, шаг скрыт и равен 1 (коэффициент) или 0.',
      'While it is false, the step is hidden and counts as 1 (a coefficient) or 0.',
    ),
    EACH,
    column(
      'round',
      'figure',
      ['Округление', 'Rounding'],
      ['Знаков после запятой; −2 — до сотен.', 'Decimals to keep; -2 for hundreds.'],
      'number',
    ),
    range('Значение за границей приводится к ней.', 'A value beyond an end is held to it.'),
    ...LIMITS,
    column(
      'override',
      'flag',
      ['Можно заменить', 'Open to an override'],
      [
        '«Да», если значение можно задать вручную, с согласованием.',
        '“Yes” if the value may be set by hand, with an approval.',
      ],
    ),
    blamedField('Если в таблице нет ячейки для значения шага.', 'Where a table has no cell for the step’s value.'),
    RULING,
  ],
  list: allSteps,
  place: ([name = ''], tree) =>
    stepPath(name, tree) ?? { sheet: LINES.title, known: [...tree.placed(LINES.name).keys()] },
};

export const TOTAL = sheetById('total', {
  title: { ru: 'Поправки к итогу', en: 'Steps on the total' },
  about: {
    ru: 'Минимум, максимум, сбор, скидка или округление. Применяются к сумме строк по порядку; итог до поправки — premium. Формула даёт деньги (кроме коэффициента к итогу): скидка 10 % — это premium * 10 / 100.',
    en: 'A minimum, maximum, fee, discount or rounding. They apply to the sum of the lines in order, and call the total so far premium. The formula gives money, except in a factor: a discount of 10% is premium * 10 / 100.',
  },
  columns: [
    LABEL,
    column('kind', { keywords: 'kinds' }, ['Вид', 'Kind'], ['Выберите из списка.', 'Choose from the list.']),
    FORMULA,
    SOURCE,
    when('Пока оно ложно, поправки нет.', 'While it is false, the step does not apply.'),
    RULING,
  ],
});

export const CASES: RecordSheet = {
  name: 'cases',
  title: { ru: 'Случаи', en: 'Cases' },
  about: {
    ru: 'Для шага, у которого формула зависит от условия: его собственную формулу оставьте пустой. Берётся первый подходящий случай.',
    en: 'For a step whose formula depends on a condition: leave its own formula empty. The first case that holds is used.',
  },
  address: [
    column(
      'step',
      'name',
      ['Шаг', 'Step'],
      [
        'Имя с листа «Шаги». Перед именем поправки к итогу ставится total.',
        'A name from the sheet “Steps”. A step on the total has total. before its name.',
      ],
    ),
  ],
  columns: [when('У последнего случая пусто.', 'Empty in the last case.'), FORMULA, SOURCE, RULING],
  list: (definition) =>
    [
      ...allSteps(definition),
      ...Object.entries(definition.total ?? {}).map(([id, record]) => ({ address: [TOTAL_PREFIX + id], record })),
    ].flatMap(({ address, record }) =>
      ((record as { cases?: object[] }).cases ?? []).map((one) => ({ address, record: one })),
    ),
  place([name = ''], tree) {
    const path = name.startsWith(TOTAL_PREFIX) ? ['total', name.slice(TOTAL_PREFIX.length)] : stepPath(name, tree);
    if (path && tree.at(path)) return tree.nextIn([...path, 'cases']);
    return { sheet: STEPS.title, known: [...tree.placed(STEPS.name).keys()] };
  },
};

export const RULES = sheetById('rules', {
  title: { ru: 'Правила', en: 'Rules' },
  about: {
    ru: 'Когда отказать, направить на согласование или добавить сообщение.',
    en: 'When to refuse a quote, refer it, or add a notice.',
  },
  columns: [
    when('Правило срабатывает, когда оно истинно.', 'The rule applies while it is true.'),
    column('action', { keywords: 'actions' }, ['Действие', 'Action'], ['Выберите из списка.', 'Choose from the list.']),
    column(
      'message',
      'text',
      ['Сообщение', 'Message'],
      ['Формула в фигурных скобках заменяется числом: {maxAge}.', 'A formula in braces becomes its number: {maxAge}.'],
    ),
    blamedField('Возле него появится сообщение.', 'The message appears beside it.'),
    SOURCE,
    EACH,
    column(
      'unlessOverridden',
      'name',
      ['Кроме замены шага', 'Unless overridden'],
      ['Шаг, ручная замена которого снимает правило.', 'A step whose override lifts the rule.'],
    ),
    RULING,
  ],
});

export const RULINGS = sheetById('rulings', {
  title: { ru: 'Толкования', en: 'Rulings' },
  about: {
    ru: 'Как прочитано то, о чём документ молчит. Печатается на листах, где от этого зависит цена.',
    en: 'How a point that the document leaves open is read. It is printed on the sheets whose price depends on it.',
  },
  columns: [
    column('title', 'text', ['Название', 'Title'], ['Коротко.', 'A few words.']),
    column('text', 'text', ['Текст', 'Text'], ['Что решено.', 'What is decided.']),
    SOURCE,
    column(
      'toConfirm',
      'flag',
      ['Нужно подтвердить', 'To confirm'],
      ['«Да», если страховщик ещё должен его подтвердить.', '“Yes” if the insurer has yet to confirm it.'],
    ),
    column(
      'parameter',
      'name',
      ['Параметр', 'Parameter'],
      ['Имя параметра, в котором стоит его значение.', 'The name of the parameter that holds its value.'],
    ),
    when('Пока оно истинно, толкование тоже печатается.', 'The ruling is also printed while this holds.'),
    column(
      'confirmed.title',
      'text',
      ['Чем подтверждено', 'Confirmed by'],
      ['Приказ или письмо.', 'An order or a letter.'],
    ),
    column('confirmed.number', 'words', ['Номер документа', 'Its number'], ['Необязательно.', 'Optional.']),
    column(
      'confirmed.date',
      'date',
      ['Дата документа', 'Its date'],
      ['Дата приказа или письма.', 'The date of the order or letter.'],
    ),
  ],
});

export const EXAMPLES: RecordSheet = {
  name: 'examples',
  title: { ru: 'Примеры', en: 'Examples' },
  about: {
    ru: 'Премии, рассчитанные вручную: новый тариф и новые формулы не установятся, пока они не сойдутся. Для каждого поля добавьте справа столбец с его именем; для списка — с номером строки: drivers.1.age.',
    en: 'Premiums worked out by hand: a new tariff or formula is not installed until they agree. For each field, add a column on the right headed by its name; for a list, with the item’s number: drivers.1.age.',
  },
  address: [],
  columns: [
    column(
      'name',
      'text',
      ['Название', 'Title'],
      ['Например, сам ручной расчёт.', 'The working itself, for instance.'],
    ),
    column('request.start', 'date', ['Начало', 'Start date'], ['Первый день страхования.', 'The first day of cover.']),
    column('request.end', 'date', ['Окончание', 'End date'], ['Последний день страхования.', 'The last day of cover.']),
    column(
      'expect.status',
      { keywords: 'statuses' },
      ['Ожидаемый итог', 'Expected result'],
      ['Выберите из списка.', 'Choose from the list.'],
    ),
    column(
      'expect.premium',
      'figure',
      ['Ожидаемая премия', 'Expected premium'],
      ['При отказе пусто.', 'Empty for a refusal.'],
      'amount',
    ),
    column(
      'request.currency',
      'name',
      ['Валюта расчёта', 'Quote’s currency'],
      ['Если пусто, рубли.', 'Left empty, roubles.'],
    ),
  ],
  list: ({ examples = [] }) => examples.map((record) => ({ address: [], record })),
  place: (_, tree) => tree.nextIn(['examples']),
};
