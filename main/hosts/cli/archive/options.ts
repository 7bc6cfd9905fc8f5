export const FILTER_OPTIONS = {
  product: { value: 'ID', help: { ru: 'Только этот продукт', en: 'Only this product' } },
  underwriter: { value: 'NAME', help: { ru: 'Только этот андеррайтер', en: 'Only this underwriter' } },
  from: { value: 'DATE', help: { ru: 'Выпущенные не раньше этого дня', en: 'Issued on this day or later' } },
  to: { value: 'DATE', help: { ru: 'Выпущенные не позже этого дня', en: 'Issued on this day or earlier' } },
};
