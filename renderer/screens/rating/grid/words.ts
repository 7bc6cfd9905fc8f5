import { COMMON_LABELS } from '../../../../shared/wording/labels.ts';
import { plural, quoted, type Noun, type Text } from '../../../../shared/wording/text.ts';

const ROWS: Noun = { ru: ['строка', 'строки', 'строк'], en: ['row', 'rows'] };

export const words = {
  ...COMMON_LABELS,
  number: { ru: '№', en: 'No.' },
  remove: (item: string): Text => ({ ru: `Удалить: ${item}`, en: `Remove ${item}` }),
  choose: { ru: 'Выбрать…', en: 'Choose…' },
  all: { ru: 'Все', en: 'All' },
  none: { ru: 'Снять все', en: 'None' },
  toEveryRow: { ru: 'Во все строки', en: 'Copy to every row' },
  done: { ru: 'Готово', en: 'Done' },
  hint: {
    ru: 'Строки из Excel — Ctrl+V, с заголовками или без. Значение из строки выше — Ctrl+D.',
    en: 'Ctrl+V pastes rows from Excel, with or without headings. Ctrl+D copies the cell above.',
  },
  rows: (count: number): Text => ({
    ru: `${count} ${plural(count, ROWS, 'ru')}`,
    en: `${count} ${plural(count, ROWS, 'en')}`,
  }),
  pasted: (count: number, replaced: number): Text => ({
    ru: `Вставлено строк: ${count}${replaced ? `, из них поверх прежних: ${replaced}` : ''}.`,
    en: `Pasted ${count} ${plural(count, ROWS, 'en')}${replaced ? `, ${replaced} over existing ones` : ''}.`,
  }),
  nothingPasted: { ru: 'В скопированном нет строк с данными.', en: 'What was copied has no rows of data.' },
  leftOut: (columns: string[]): Text => ({
    ru: `Не вставлены столбцы, которых нет в таблице: ${columns.map((column) => quoted(column, 'ru')).join(', ')}.`,
    en: `These columns have no place in the table and were left out: ${columns.map((column) => quoted(column, 'en')).join(', ')}.`,
  }),
  moreFaults: (count: number): Text => ({ ru: `И ещё: ${count}.`, en: `And ${count} more.` }),
};
