export const words = {
  appName: { ru: 'Тарифник', en: 'Tarifnik' },
  sections: { ru: 'Разделы', en: 'Sections' },
  settings: { ru: 'Настройки', en: 'Settings' },
};
