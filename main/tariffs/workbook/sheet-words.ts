import type { Text } from '../../../shared/wording/text.ts';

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
  instructions: [
    {
      ru: 'Меняйте значения в жёлтых ячейках на следующих листах. Формулы Excel допустимы: берётся их результат.',
      en: 'Change the figures in the yellow cells of the next sheets. Excel formulas are fine: their results are taken.',
    },
    {
      ru: 'Чтобы убрать значение из таблицы, поставьте прочерк: тариф перестанет рассчитывать такой случай.',
      en: 'To take a figure out of a table, type a dash: the tariff will then refuse that case.',
    },
    {
      ru: 'Строки с числом или диапазоном в первом столбце можно добавлять и удалять. Названия и столбцы не меняйте.',
      en: 'Rows headed by a number or a range can be added and deleted. Leave labels and columns as they are.',
    },
    {
      ru: 'Сохраните книгу и откройте её в разделе «Тарифы»: перед установкой вы увидите все изменения и их влияние.',
      en: 'Save the workbook and open it under Tariffs: before installing, you will see every change and its impact.',
    },
  ],
  parameters: { ru: 'Параметры', en: 'Parameters' },
  parameter: { ru: 'Параметр', en: 'Parameter' },
  ranges: { ru: 'Допустимые диапазоны', en: 'Permitted ranges' },
  field: { ru: 'Поле', en: 'Field' },
  value: { ru: 'Значение', en: 'Value' },
  unit: { ru: 'Единица', en: 'Unit' },
  clause: { ru: 'Пункт тарифа', en: 'Clause' },
  from: { ru: 'От', en: 'From' },
  to: { ru: 'До', en: 'To' },
  inclusive: { ru: 'Включительно', en: 'Inclusive' },
  yes: { ru: 'да', en: 'yes' },
  no: { ru: 'нет', en: 'no' },
};
