import { showDate } from '../../../../shared/formats/date.ts';
import type { Command } from '../command.ts';
import { SCHEDULE_OPTIONS } from '../schedules/options.ts';

const EDITION = { ru: 'редакция', en: 'edition' };
const FROM = { ru: 'с', en: 'from' };

export const ratingCommands: Command[] = [
  {
    name: 'products',
    summary: { ru: 'Перечислить продукты и редакции тарифов', en: 'List products and their tariff editions' },
    async run({ dataFolder, lang, print }) {
      const { TariffShelf } = await import('../../../tariffs/tariff-shelf.ts');
      const products = new TariffShelf(dataFolder).products();
      const width = Math.max(...products.map(({ product }) => product.length));
      for (const { product, title, summary, editions } of products) {
        const listed = editions.map(({ edition, effectiveFrom }) =>
          [EDITION[lang], edition, ...(effectiveFrom ? [FROM[lang], showDate(effectiveFrom, lang)] : [])].join(' '),
        );
        const item = { id: product, product, title: title[lang], summary: summary[lang], editions };
        await print(item, () => `${product.padEnd(width)}  ${title[lang]} (${listed.join('; ')})`);
      }
      return 0;
    },
  },
  {
    name: 'rate',
    operands: ['FILE'],
    summary: {
      ru: 'Рассчитать запрос (.json) или по запросу в строке (.jsonl), ничего не сохраняя; «-» читает стандартный ввод',
      en: 'Price a request (.json) or one a line (.jsonl), storing nothing; “-” reads standard input',
    },
    options: {
      tariff: {
        value: 'FILE',
        help: { ru: 'Считать по файлу тарифа, не устанавливая его', en: 'Use a tariff file that is not installed' },
      },
      ...SCHEDULE_OPTIONS,
    },
    run: async (invocation) => (await import('./rate-file.ts')).rateFile(invocation),
  },
];
