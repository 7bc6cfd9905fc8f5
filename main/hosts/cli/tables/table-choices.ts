import type { ColumnUnit, TableChoices } from '../../../../shared/tables/api.ts';
import { excerpt, inBoth, type Text } from '../../../../shared/wording/text.ts';
import { UserError } from '../../../../shared/wording/user-error.ts';
import { columnOf } from '../../../spreadsheets/cell.ts';
import { isMoney, readMeasure } from '../../../tables/cells/units.ts';
import type { TableSource } from '../../../tables/sources/table.ts';
import { usageError, type Invocation } from '../command.ts';

const WAYS_OUT: Record<string, Text> = {
  'doubtful-columns': {
    ru: 'Ничего не рассчитано. Переименуйте столбец или добавьте --map БУКВА=ПОЛЕ либо --ignore БУКВА.',
    en: 'Nothing was priced. Rename the column, or add --map LETTER=FIELD or --ignore LETTER.',
  },
  'doubtful-unit': {
    ru: 'Ничего не рассчитано. Исправьте таблицу или назовите единицу: --unit БУКВА=1 либо --unit БУКВА=1000.',
    en: 'Nothing was priced. Correct the table, or name the unit: --unit LETTER=1 or --unit LETTER=1000.',
  },
  'unknown-encoding': {
    ru: 'Кодировку можно назвать и явно: --encoding cp866.',
    en: 'You can also name the encoding: --encoding cp866.',
  },
};

/** Adds the option that settles what a table left in doubt. */
export function withWayOut(error: unknown): unknown {
  const wayOut = error instanceof UserError && WAYS_OUT[error.failure.code];
  if (!wayOut) return error;
  const { failure } = error;
  return UserError.from({ ...failure, text: inBoth((lang) => `${failure.text[lang]}\n${wayOut[lang]}`) });
}

export function tableSource(path: string, { option }: Invocation): TableSource {
  const datesFrom = option('dates-from') ?? '1900';
  if (datesFrom !== '1900' && datesFrom !== '1904') {
    throw usageError({ ru: 'После --dates-from нужно 1900 или 1904.', en: '--dates-from takes 1900 or 1904.' });
  }
  return { path, name: path, sheet: option('sheet'), encoding: option('encoding'), from1904: datesFrom === '1904' };
}

function readUnit(words: string): ColumnUnit {
  if (/^1(000){0,4}$/.test(words)) return { scale: (words.length - 1) as ColumnUnit['scale'] };
  const measure = readMeasure(words);
  if (measure && isMoney(measure) && !measure.vague)
    return { scale: (measure.scale ?? 0) as ColumnUnit['scale'], currency: measure.currency };
  throw usageError({
    ru: `Единица «${excerpt(words)}» непонятна. Например: --unit D=1, D=1000, D=тыс.руб. или D=USD.`,
    en: `The unit “${excerpt(words)}” is not understood. Examples: --unit D=1, D=1000, D=million or D=USD.`,
  });
}

export function tableChoices({ option }: Invocation): TableChoices {
  const pairs = (name: string, hasValue: boolean): [key: string, value: string][] =>
    (option(name)?.split(',') ?? []).map((part) => {
      const [, letters, from = '', value] = /^([a-z]{1,3})(@\d{1,7})?(?:=(.+))?$/i.exec(part.trim()) ?? [];
      if (letters && hasValue === (value !== undefined)) return [`${columnOf(letters)}${from}`, value ?? ''];
      throw usageError({
        ru: `«${excerpt(part)}» не подходит. Столбцы задаются латинскими буквами: --ignore F,G или --map F=pml,G=currency.`,
        en: `“${excerpt(part)}” will not do. Columns go by their letters: --ignore F,G or --map F=pml,G=currency.`,
      });
    });
  const ignored = pairs('ignore', false).map(([key]): [string, null] => [key, null]);
  return {
    corrections: Object.fromEntries<string | null>([...ignored, ...pairs('map', true)]),
    units: Object.fromEntries(pairs('unit', true).map(([key, words]) => [key, readUnit(words)])),
  };
}
