import type { Command } from '../command.ts';
import { TABLE_OPTIONS } from '../tables/options.ts';

export const portfolioCommands: Command[] = [
  {
    name: 'batch',
    operands: ['[FILE]'],
    summary: {
      ru: 'Рассчитать портфель из файла .csv или .xlsx, по запросу в строке',
      en: 'Price a portfolio from a .csv or .xlsx, a request a row',
    },
    options: {
      product: {
        value: 'ID',
        help: { ru: 'Продукт; список — tarifnik products', en: 'The product; see tarifnik products' },
      },
      out: {
        value: 'FILE',
        help: {
          ru: 'Куда записать строки с результатами: .xlsx или .csv',
          en: 'Where to write the rows with their results: .xlsx or .csv',
        },
      },
      template: { help: { ru: 'Записать пустой шаблон', en: 'Write an empty template' } },
      items: {
        value: 'N',
        help: {
          ru: 'Сколько элементов списка, например объектов, в шаблоне; по умолчанию 3',
          en: 'How many list items, such as objects, the template has; 3 by default',
        },
      },
      sheet: {
        value: 'NAME',
        help: {
          ru: 'Лист книги; по умолчанию первый, похожий на портфель',
          en: 'The sheet; by default the first that looks like a portfolio',
        },
      },
      ...TABLE_OPTIONS,
      'dates-from': {
        value: '1900|1904',
        help: {
          ru: 'От какого года считать даты, записанные в CSV числами',
          en: 'The year from which serial dates in a CSV count',
        },
      },
    },
    run: async (invocation) => (await import('./run-batch.ts')).runBatch(invocation),
  },
];
