import type { Command } from '../command.ts';

type Options = NonNullable<Command['options']>;

export const TABLE_OPTIONS: Options = {
  map: { value: 'F=pml,…', help: { ru: 'Назначить столбцам поля', en: 'Say which fields some columns hold' } },
  ignore: {
    value: 'F,G',
    help: { ru: 'Не использовать эти столбцы в расчёте', en: 'Leave these columns out of pricing' },
  },
  unit: {
    value: 'D=1000,…',
    help: {
      ru: 'В каких единицах суммы в столбцах: D=1, D=1000, D=тыс.руб., D=USD',
      en: 'The unit of some columns of sums: D=1, D=1000, D=million, D=USD',
    },
  },
  encoding: {
    value: 'NAME',
    help: {
      ru: 'Кодировка CSV, если она не распознана: cp866, koi8-r…',
      en: 'The encoding of a CSV, if it is not recognised: cp866, koi8-r…',
    },
  },
};
