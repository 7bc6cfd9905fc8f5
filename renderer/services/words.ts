export const words = {
  appName: { ru: 'Тарифник', en: 'Tarifnik' },
  sections: { ru: 'Разделы', en: 'Sections' },
  quickSearch: { ru: 'Быстрый переход', en: 'Quick search' },
  shortcuts: { ru: 'Клавиши', en: 'Keyboard shortcuts' },
  settings: { ru: 'Настройки', en: 'Settings' },
  fileSaved: { ru: 'Файл сохранён.', en: 'The file is saved.' },
  showInFolder: { ru: 'Показать в папке', en: 'Show in folder' },
};
