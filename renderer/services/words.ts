import { titles } from '../../shared/wording/titles.ts';

export const words = {
  appName: { ru: 'Тарифник', en: 'Tarifnik' },
  sections: { ru: 'Разделы', en: 'Sections' },
  quickSearch: { ru: 'Быстрый переход', en: 'Quick search' },
  clientView: titles.clientView,
  shortcuts: { ru: 'Клавиши', en: 'Keyboard shortcuts' },
  settings: { ru: 'Настройки', en: 'Settings' },
  fileSaved: { ru: 'Файл сохранён.', en: 'The file is saved.' },
  showInFolder: { ru: 'Показать в папке', en: 'Show in folder' },
};
