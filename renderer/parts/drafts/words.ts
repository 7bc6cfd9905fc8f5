export const words = {
  noExample: {
    ru: 'Для этого продукта нет примера, поэтому открыт пустой расчёт.',
    en: 'This product has no example, so a blank quote is open.',
  },
};
