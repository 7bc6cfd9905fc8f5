import { HOME_CURRENCY } from '../../../../shared/formats/currency.ts';
import { showMoney } from '../../../../shared/formats/show-number.ts';
import { isBlank, textOf, withValue } from '../../../../shared/rating/request-paths.ts';
import type { Question, SchedulePreview } from '../../../../shared/schedules/api.ts';
import { LEFT_OUT_REASONS } from '../../../../shared/schedules/words.ts';
import { excerpt, inBoth, type Lang, type Text } from '../../../../shared/wording/text.ts';
import { unusable } from '../../../../shared/wording/user-error.ts';
import { isFields, type Fields } from '../../../rating/read/scalars.ts';
import type { Tariff } from '../../../rating/tariff.ts';
import { readSchedule } from '../../../schedules/read-schedule.ts';
import { refuseReservedName } from '../../../storage/file-name.ts';
import { isSameFile } from '../../../storage/folder-entries.ts';
import { listed, MOST_LISTED, unusedColumnsNote } from '../../../tables/columns/column-notes.ts';
import { usageError, type Invocation } from '../command.ts';
import { tableChoices, tableSource, withWayOut } from '../tables/table-choices.ts';

const WHAT_TO_DO: Record<Question['kind'], Text> = {
  column: {
    ru: 'Переименуйте столбец или добавьте --map БУКВА=ПОЛЕ либо --ignore БУКВА.',
    en: 'Rename the column, or add --map LETTER=FIELD or --ignore LETTER.',
  },
  unit: {
    ru: 'Исправьте таблицу или добавьте --unit БУКВА=1 либо --unit БУКВА=1000; ниже первой таблицы — БУКВА@СТРОКА.',
    en: 'Correct the table, or add --unit LETTER=1 or --unit LETTER=1000; below the first table, LETTER@ROW.',
  },
  word: { ru: 'Замените это слово в файле.', en: 'Replace the word in the file.' },
  rows: {
    ru: 'Удалите лишние строки, а нужные покажите и заполните как остальные.',
    en: 'Delete the rows that are not wanted; show the others, and fill them in like the rest.',
  },
  total: {
    ru: 'Исправьте строки или итог либо удалите его.',
    en: 'Correct the rows or the total, or delete the total.',
  },
  currency: {
    ru: 'Укажите эту валюту в поле currency запроса.',
    en: 'Give that currency in the request’s “currency”.',
  },
  mark: {
    ru: 'Отделите тысячи пробелом или допишите к дробной части ноль.',
    en: 'Write thousands with no mark, or add a zero to the decimals.',
  },
  sheet: { ru: 'Назовите его: --sheet ИМЯ.', en: 'Name it with --sheet NAME.' },
  empty: { ru: 'Проверьте файл и лист.', en: 'Check the file and the sheet.' },
};

/** `objects=a.xlsx`, or `objects=a.xlsx,expenses=b.csv`. */
function namedSchedules({ option }: Invocation): { list: string; path: string }[] {
  return (option('rows')?.split(/,(?=[a-z]\w*=)/i) ?? []).map((part) => {
    const [, list, path] = /^(?:inputs\.)?(\w+)=(.+)$/s.exec(part) ?? [];
    if (!list || !path) {
      throw usageError({
        ru: `«${excerpt(part)}» не подходит. Нужны список и файл: --rows objects=перечень.xlsx.`,
        en: `“${excerpt(part)}” will not do. It takes a list and a file: --rows objects=schedule.xlsx.`,
      });
    }
    refuseReservedName(path);
    if (isSameFile(path, option('out') ?? '')) {
      throw usageError({
        ru: 'Результат затёр бы перечень. Укажите в --out другой файл.',
        en: 'The output would overwrite the schedule. Name another file in --out.',
      });
    }
    return { list, path };
  });
}

function requireSettled(path: string, { questions, faults }: SchedulePreview): void {
  const asked = questions.map(({ kind, text }) => inBoth((lang) => `${text[lang]} ${WHAT_TO_DO[kind][lang]}`));
  const all = [...asked, ...faults];
  if (all.length === 0) return;
  const lines = (lang: Lang): string =>
    all
      .slice(0, MOST_LISTED)
      .map((text) => `\n  - ${text[lang]}`)
      .join('') + (all.length > MOST_LISTED ? '\n  …' : '');
  throw unusable('doubtful-schedule', {
    ru: `Перечень «${path}» не принят:${lines('ru')}`,
    en: `The schedule “${path}” was not taken:${lines('en')}`,
  });
}

function report(path: string, { items, totals, stated, asides, columns, notes }: SchedulePreview): Text[] {
  const sums = (lang: Lang): string =>
    totals.map(({ sum, currency }) => `, ${showMoney(sum, currency, lang)}`).join('');
  const left = (lang: Lang): string =>
    listed(asides.map(({ row, reason }) => `${row} (${LEFT_OUT_REASONS[reason][lang]})`));
  const taken = {
    ru: `Из «${path}» взято строк: ${items.length}${sums('ru')}.${stated?.agrees ? ` Итог в ${stated.cells} сходится.` : ''}`,
    en: `Rows taken from “${path}”: ${items.length}${sums('en')}.${stated?.agrees ? ` The total in ${stated.cells} agrees.` : ''}`,
  };
  return [
    taken,
    ...(asides.length > 0 ? [{ ru: `Не взяты строки: ${left('ru')}.`, en: `Rows left out: ${left('en')}.` }] : []),
    ...unusedColumnsNote(columns.filter(({ state }) => state === 'unknown')),
    ...notes.slice(0, MOST_LISTED),
  ];
}

/** The request with the lists that `--rows` names read from their files. What a preview would ask is refused. */
export async function withRows<Request>(
  request: Request,
  invocation: Invocation,
  editionOf: (request: Fields) => Tariff,
): Promise<Request> {
  // Pricing will say why it is no request.
  if (!isFields(request)) return request;
  const { definition } = editionOf(request);
  const currency = textOf(request.currency).trim().toUpperCase() || HOME_CURRENCY;
  let filled = request;
  for (const { list, path } of namedSchedules(invocation)) {
    const source = tableSource(path, invocation);
    const choices = { ...tableChoices(invocation), sheet: source.sheet };
    const schedule = await readSchedule({ source, definition, list, currency, choices }).catch((error: unknown) => {
      throw withWayOut(error);
    });
    requireSettled(path, schedule);
    report(path, schedule).forEach(invocation.tell);
    const items = schedule.items.map((item) =>
      Object.fromEntries(Object.entries(item).filter(([, value]) => !isBlank(value))),
    );
    filled = withValue(filled, `inputs.${list}`, items);
  }
  return filled;
}
