import { COMMON_LABELS } from '../../shared/wording/labels.ts';

export const words = {
  ...COMMON_LABELS,
  waiting: { ru: 'Загрузка…', en: 'Loading…' },
  failed: { ru: 'Не удалось открыть', en: 'Could not open this' },
  optional: { ru: 'необязательно', en: 'optional' },
  previousPage: { ru: 'Предыдущая страница', en: 'Previous page' },
  nextPage: { ru: 'Следующая страница', en: 'Next page' },
  pages: { ru: 'Страницы', en: 'Pages' },
  of: { ru: 'из', en: 'of' },
  chooseFile: { ru: 'Выбрать файл…', en: 'Choose a file…' },
  chooseFiles: { ru: 'Выбрать файлы…', en: 'Choose files…' },
  oneFileOnly: { ru: 'Перетащите один файл, а не несколько.', en: 'Drop one file, not several.' },
  notifications: { ru: 'Уведомления', en: 'Notifications' },
};
