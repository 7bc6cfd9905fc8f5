import type { ColumnState } from '../../../shared/tables/api.ts';
import type { Text } from '../../../shared/wording/text.ts';

export const words = {
  column: { ru: 'Столбец', en: 'Column' },
  samples: { ru: 'Первые значения', en: 'First values' },
  field: { ru: 'Поле расчёта', en: 'Field of the quote' },
  match: { ru: 'Соответствие', en: 'Match' },
  fieldFor: { ru: 'Поле для столбца', en: 'Field for column' },
  unnamed: { ru: 'Без названия', en: 'No heading' },
  leaveOut: { ru: 'Не использовать', en: 'Leave out' },
  accept: { ru: 'Принять', en: 'Confirm' },
  unit: { ru: 'Единица', en: 'Unit' },
  unitOf: { ru: 'Единица столбца', en: 'Unit of column' },
  asWritten: { ru: 'как записано', en: 'as written' },
  choose: { ru: 'Выбрать…', en: 'Choose…' },
  fromRow: { ru: 'со строки', en: 'from row' },
} satisfies Record<string, Text>;

export const COLUMN_STATES: Record<ColumnState, Text> = {
  matched: { ru: 'Распознан', en: 'Matched' },
  near: { ru: 'Похож', en: 'Nearly matches' },
  duplicate: { ru: 'Повторяется', en: 'Duplicate' },
  unknown: { ru: 'Не распознан', en: 'Not matched' },
  ignored: { ru: 'Пропущен', en: 'Left out' },
  unit: { ru: 'Единицы сумм', en: 'Unit of sums' },
  result: { ru: 'Прежний результат', en: 'Earlier result' },
};
