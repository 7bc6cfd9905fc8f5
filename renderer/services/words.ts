export const words = {
  appName: { ru: 'Тарифник', en: 'Tarifnik' },
  sections: { ru: 'Разделы', en: 'Sections' },
  quickSearch: { ru: 'Быстрый переход', en: 'Quick search' },
  shortcuts: { ru: 'Клавиши', en: 'Keyboard shortcuts' },
  settings: { ru: 'Настройки', en: 'Settings' },
  fileSaved: { ru: 'Файл сохранён.', en: 'The file is saved.' },
  showInFolder: { ru: 'Показать в папке', en: 'Show in folder' },
};

/** The same in the top bar and over the screen. */
export const titles = {
  archive: { ru: 'Архив', en: 'Archive' },
  overview: { ru: 'Обзор', en: 'Overview' },
  portfolios: { ru: 'Портфели', en: 'Portfolios' },
  tariffs: { ru: 'Тарифы', en: 'Tariffs' },
  baseRates: { ru: 'Базовые ставки', en: 'Base rates' },
  verify: { ru: 'Проверка листа', en: 'Verify a sheet' },
};
