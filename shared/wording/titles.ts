/** The same in the window’s menu, in the top bar and over the screen. */
export const titles = {
  archive: { ru: 'Архив', en: 'Archive' },
  overview: { ru: 'Обзор', en: 'Overview' },
  portfolios: { ru: 'Портфели', en: 'Portfolios' },
  tariffs: { ru: 'Тарифы', en: 'Tariffs' },
  baseRates: { ru: 'Базовые ставки', en: 'Base rates' },
  verify: { ru: 'Проверка листа', en: 'Verify a sheet' },
  clientView: { ru: 'Вид для клиента', en: 'Client’s view' },
};
