import { COMMON_LABELS } from '../../../../shared/wording/labels.ts';
import { plural, type Noun, type Text } from '../../../../shared/wording/text.ts';

const ROWS: Noun = { ru: ['строка', 'строки', 'строк'], en: ['row', 'rows'] };
const ROWS_TAKEN: Noun = { ru: ['строку', 'строки', 'строк'], en: ['row', 'rows'] };

export const words = {
  ...COMMON_LABELS,
  number: { ru: '№', en: 'No.' },
  remove: (item: string): Text => ({ ru: `Удалить: ${item}`, en: `Remove ${item}` }),
  choose: { ru: 'Выбрать…', en: 'Choose…' },
  all: { ru: 'Все', en: 'All' },
  none: { ru: 'Снять все', en: 'None' },
  toEveryRow: { ru: 'Во все строки', en: 'Copy to every row' },
  done: { ru: 'Готово', en: 'Done' },
  ticked: { ru: 'да', en: 'yes' },
  unticked: { ru: 'нет', en: 'no' },
  hint: {
    ru: 'Клавиши как в Excel. Строки из него — Ctrl+V, с заголовками или без.',
    en: 'The keys are Excel’s. Ctrl+V pastes its rows, with or without headings.',
  },
  listHint: { ru: 'Пробел открывает список.', en: 'Space opens the list.' },
  selected: (rows: number, columns: number): Text => ({
    ru: `Выделено: ${rows} × ${columns}. Ctrl+C — копировать, Ctrl+D — заполнить вниз, Delete — очистить.`,
    en: `Selected: ${rows} × ${columns}. Ctrl+C copies, Ctrl+D fills down, Delete clears.`,
  }),
  rows: (count: number): Text => ({
    ru: `${count} ${plural(count, ROWS, 'ru')}`,
    en: `${count} ${plural(count, ROWS, 'en')}`,
  }),
  pasted: (count: number, replaced: number): Text => ({
    ru: `Вставлено строк: ${count}${replaced ? `, заменено прежних: ${replaced}` : ''}.`,
    en: `Pasted ${count} ${plural(count, ROWS, 'en')}${replaced ? `, replacing ${replaced}` : ''}.`,
  }),
  total: { ru: 'Итого', en: 'Total' },
  fromFile: { ru: 'Из файла…', en: 'From a file…' },
  preview: { ru: 'Проверьте перечень', en: 'Check the schedule' },
  fromClipboard: { ru: 'Из буфера обмена', en: 'From the clipboard' },
  rowsTaken: { ru: 'Строк', en: 'Rows' },
  ourTotal: { ru: 'Сумма по строкам', en: 'Sum of the rows' },
  statedTotal: { ru: 'Итог в перечне', en: 'The schedule’s own total' },
  agrees: { ru: 'Сходится', en: 'Agrees' },
  differs: { ru: 'Не сходится', en: 'Differs' },
  sheet: { ru: 'Лист', en: 'Sheet' },
  readSheet: (sheet: string): Text => ({ ru: `Читать «${sheet}»`, en: `Read “${sheet}”` }),
  chooseBelow: { ru: 'Выберите в таблице ниже.', en: 'Choose in the table below.' },
  take: { ru: 'Взять', en: 'Take' },
  leaveOut: { ru: 'Не брать', en: 'Leave out' },
  takeRow: (row: number): Text => ({ ru: `Взять строку ${row}`, en: `Take row ${row}` }),
  thousands: { ru: 'тысячи', en: 'thousands' },
  decimals: { ru: 'дробь', en: 'decimals' },
  priceIn: (currency: string): Text => ({ ru: `Считать в ${currency}`, en: `Quote in ${currency}` }),
  currencyChanges: (currency: string): Text => ({
    ru: `Валютой расчёта станет ${currency}. Суммы, которые уже есть в форме, не пересчитываются: проверьте их.`,
    en: `The quote’s currency becomes ${currency}. Sums already on the form are not converted: check them.`,
  }),
  trustRows: { ru: 'Строки верны', en: 'The rows are right' },
  unknownWords: {
    ru: 'Что значат эти слова? Ответ действует на весь столбец.',
    en: 'What do these words mean? An answer holds for the whole column.',
  },
  meaningOf: (word: string, cell: string, count: number): Text => ({
    ru: `«${word}», ${cell}${count > 1 ? ` и ещё ${count - 1}` : ''}`,
    en: `“${word}”, ${cell}${count > 1 ? ` and ${count - 1} more` : ''}`,
  }),
  furtherMeaning: (word: string, place: number): Text => ({
    ru: `«${word}», значение ${place}`,
    en: `“${word}”, meaning ${place}`,
  }),
  addMeaning: { ru: 'Добавить ещё…', en: 'Add another…' },
  dropMeaning: { ru: 'Убрать', en: 'Remove' },
  skipWord: { ru: 'Ничего: пропустить слово', en: 'Nothing: skip the word' },
  faultsStay: {
    ru: 'Эти ячейки не прочитаны. Они будут отмечены в таблице.',
    en: 'These cells cannot be read. The grid will mark them.',
  },
  row: { ru: 'Строка', en: 'Row' },
  leftOut: { ru: 'Что не взято', en: 'Left out' },
  why: { ru: 'Почему', en: 'Why' },
  placement: { ru: 'Куда вставить', en: 'Where the rows go' },
  instead: (count: number): Text => ({
    ru: `Вместо прежних строк (${count})`,
    en: `In place of the existing rows (${count})`,
  }),
  below: { ru: 'После прежних строк', en: 'Below the existing rows' },
  over: (row: number): Text => ({ ru: `Поверх, начиная со строки ${row}`, en: `Over them, from row ${row}` }),
  questionsLeft: (count: number): Text => ({ ru: `Осталось вопросов: ${count}`, en: `Questions left: ${count}` }),
  accept: (count: number): Text => ({
    ru: `Вставить ${count} ${plural(count, ROWS_TAKEN, 'ru')}`,
    en: `Insert ${count} ${plural(count, ROWS, 'en')}`,
  }),
  cancel: { ru: 'Отмена', en: 'Cancel' },
  moreFaults: (count: number): Text => ({ ru: `И ещё: ${count}.`, en: `And ${count} more.` }),
};

/** For the list of shortcuts. */
export const GRID_SHORTCUTS: ({ keys: string[] } & Text)[] = [
  { keys: ['Tab', 'Enter'], ru: 'Ячейка справа, строка ниже', en: 'The cell to the right, the row below' },
  { keys: ['F2', 'Esc'], ru: 'Править ячейку, отменить правку', en: 'Edit the cell, take the edit back' },
  { keys: ['Shift+↓', 'Ctrl+A'], ru: 'Выделить ячейки, все ячейки', en: 'Select cells, all cells' },
  { keys: ['Ctrl+↓', 'Ctrl+End'], ru: 'К краю данных, к их концу', en: 'To the data’s edge, to its end' },
  { keys: ['Ctrl+C', 'Ctrl+V'], ru: 'Копировать в Excel, вставить из него', en: 'Copy to Excel, paste from it' },
  { keys: ['Ctrl+D'], ru: 'Заполнить вниз', en: 'Fill down' },
  { keys: ['Delete', 'Alt+Delete'], ru: 'Очистить ячейки, удалить строки', en: 'Clear the cells, remove the rows' },
];
