export const CLIENTS = [
  { name: 'ООО «Пример»', inn: '7701234560' },
  { name: 'АО «Образцовая мебель»', inn: '0000000018' },
  { name: 'АО «Условный цементный завод»', inn: '0000000025' },
  { name: 'ООО «Типовая электростанция»', inn: '0000000032' },
  { name: 'ООО «Учебная нефтебаза»' },
];

const ENGLISH: Record<string, string> = {
  'ООО «Пример»': 'Example LLC',
  'АО «Образцовая мебель»': 'Specimen Furniture JSC',
  'АО «Условный цементный завод»': 'Notional Cement Works JSC',
  'ООО «Типовая электростанция»': 'Typical Power Station LLC',
  'ООО «Учебная нефтебаза»': 'Textbook Oil Depot LLC',
  'АО «Страховщик-Пример»': 'Example Insurance JSC',
  'Лицензия № 0000 · г. Примерск, ул. Образцовая, 1': 'Licence 0000 · 1 Sample Street, Exampleton',
  'Андеррайтер Образцов': 'Sample Underwriter',
  'С арендой': 'With rent',
  'Сезонное производство: три месяца цех не работает': 'Seasonal production: the works stand idle for three months',
  'Один производственный корпус, резервной линии нет': 'One production building and no spare line',
  'Резервной линии нет, запас продукции на 10 дней': 'No spare line; ten days of stock',
  'Спринклеры во всех цехах, предписаний нет': 'Sprinklers in every shop; no orders outstanding',
  'Жилой дом': 'House',
  Баня: 'Bathhouse',
  'Мебель и техника': 'Furniture and appliances',
};

/** What an English-speaking underwriter would have typed. */
export const inEnglish = (typed: string) => ENGLISH[typed] ?? 'As found at the survey';
