import { COMMON_LABELS } from '../../../shared/wording/labels.ts';
import type { Text } from '../../../shared/wording/text.ts';
import { GRID_SHORTCUTS } from '../../screens/rating/grid/words.ts';

export const words = {
  ...COMMON_LABELS,
  hint: { ru: 'Страхователь, номер, продукт или раздел', en: 'An insured, a number, a product or a section' },
  found: { ru: 'Найденное', en: 'Results' },
  nothing: { ru: 'Ничего не найдено', en: 'Nothing found' },
  draft: { ru: 'Черновик', en: 'Draft' },
  section: { ru: 'Раздел', en: 'Section' },
};

interface ShortcutGroup {
  title: Text;
  shortcuts: ({ keys: string[] } & Text)[];
}

export const SHORTCUTS: ShortcutGroup[] = [
  {
    title: { ru: 'Везде', en: 'Everywhere' },
    shortcuts: [
      { keys: ['Ctrl+K'], ru: 'Быстрый переход', en: 'Quick search' },
      { keys: ['Alt+N'], ru: 'Новый расчёт; затем цифра продукта', en: 'New quote; then the product’s digit' },
      { keys: ['Alt+1…8'], ru: 'Разделы по порядку', en: 'The sections, in order' },
      { keys: ['F9'], ru: 'Вид для клиента и обратно', en: 'The client’s view, and back' },
      { keys: ['Esc'], ru: 'Закрыть окно или меню', en: 'Close a dialog or menu' },
      { keys: ['F1'], ru: 'Этот список', en: 'This list' },
    ],
  },
  {
    title: { ru: 'Форма расчёта', en: 'Quote form' },
    shortcuts: [
      { keys: ['Ctrl+Enter'], ru: 'Просмотреть и выпустить', en: 'Preview and issue' },
      { keys: ['Ctrl+Shift+Enter'], ru: 'Предложение для клиента', en: 'An offer for the client' },
      { keys: ['Enter', 'Shift+Enter'], ru: 'Следующее, предыдущее поле', en: 'Next, previous field' },
      { keys: ['F8'], ru: 'К пустому или ошибочному полю', en: 'To a field that is missing or wrong' },
      { keys: ['F6'], ru: 'Между формой и ценой', en: 'Between the form and the price' },
      { keys: ['Ctrl+Z', 'Ctrl+Y'], ru: 'Отменить, повторить', en: 'Undo, redo' },
      { keys: ['Alt+O'], ru: 'Добавить вариант', en: 'Add an option' },
      { keys: ['Alt+PgUp', 'Alt+PgDn'], ru: 'Соседний вариант', en: 'Previous, next option' },
      { keys: ['Alt+C'], ru: 'Сравнить варианты', en: 'Compare the options' },
      { keys: ['Alt+P'], ru: 'К порядку оплаты', en: 'To the instalments' },
      { keys: ['Alt+T'], ru: 'Подобрать премию', en: 'Target premium' },
    ],
  },
  {
    title: { ru: 'Даты', en: 'Dates' },
    shortcuts: [
      { keys: ['↑', '↓'], ru: 'Соседний день', en: 'The next or previous day' },
      { keys: ['Alt+↓'], ru: 'Календарь', en: 'Calendar' },
    ],
  },
  { title: { ru: 'Таблица объектов', en: 'The grid of objects' }, shortcuts: GRID_SHORTCUTS },
  {
    title: { ru: 'Архив', en: 'Archive' },
    shortcuts: [
      { keys: ['↑', '↓'], ru: 'Из поиска по строкам', en: 'From the search through the rows' },
      { keys: ['Ctrl+S'], ru: 'Сохранить открытый документ', en: 'Save the open sheet or offer' },
      { keys: ['Ctrl+P'], ru: 'Напечатать его', en: 'Print it' },
    ],
  },
];
