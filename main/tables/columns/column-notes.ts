import { excerpt, quoted, type Lang, type Text } from '../../../shared/wording/text.ts';
import { columnName } from '../../spreadsheets/cell.ts';
import { showMeasure } from '../cells/units.ts';
import type { Table } from '../sources/table.ts';
import type { Column, Layout } from './layout.ts';

export const MOST_LISTED = 30;

export function listed(items: string[], count = items.length): string {
  return items.slice(0, MOST_LISTED).join(', ') + (count > MOST_LISTED ? ', …' : '');
}

export function shownColumn({ index, name }: Pick<Column, 'index' | 'name'>, lang: Lang): string {
  return name ? `${columnName(index)} ${quoted(excerpt(name), lang)}` : columnName(index);
}

export function columnFaults({ columns }: Layout, withKeys = true): Text[] {
  return columns.flatMap((column): Text[] => {
    const { field, state } = column;
    const twins = columns.filter((other) => other.state === 'duplicate' && other.field?.key === field?.key);
    if (!field || state === 'matched' || (state === 'duplicate' && twins[0] !== column)) return [];
    const named = (lang: Lang): string => quoted(field.label[lang], lang) + (withKeys ? ` (${field.key})` : '');
    if (state === 'near') {
      return [
        {
          ru: `Столбец ${shownColumn(column, 'ru')} похож на поле ${named('ru')}, но не совпадает с ним.`,
          en: `Column ${shownColumn(column, 'en')} nearly matches the field ${named('en')}.`,
        },
      ];
    }
    const all = (lang: Lang): string => listed(twins.map((twin) => shownColumn(twin, lang)));
    return [
      {
        ru: `Столбцы ${all('ru')} задают одно и то же поле ${named('ru')}.`,
        en: `Columns ${all('en')} are duplicates: each gives the field ${named('en')}.`,
      },
    ];
  });
}

export function unusedColumnsNote(columns: Pick<Column, 'index' | 'name'>[]): Text[] {
  if (columns.length === 0) return [];
  const all = (lang: Lang): string => listed(columns.map((column) => shownColumn(column, lang)));
  return [
    {
      ru: `Не соответствуют ни одному полю и в расчёте не участвуют столбцы: ${all('ru')}.`,
      en: `Columns that match no field and were ignored in pricing: ${all('en')}.`,
    },
  ];
}

export function unitQuestion(column: Column): Text | undefined {
  const { unitDoubt, state } = column;
  if (!unitDoubt || state !== 'matched') return undefined;
  return {
    ru: `В каких единицах суммы в столбце ${shownColumn(column, 'ru')}? По таблице не определить: ${unitDoubt.ru}`,
    en: `What unit is column ${shownColumn(column, 'en')} in? The table does not settle it: ${unitDoubt.en}`,
  };
}

/** Says which sums were multiplied, since their heading alone may not. */
export function scaleNotes({ matched, from }: Layout): Text[] {
  return matched.flatMap((column) => {
    const { measure, unitDoubt } = column;
    if (!measure?.scale || unitDoubt) return [];
    return {
      ru: `Суммы в столбце ${shownColumn(column, 'ru')}${from ? ` со строки ${from}` : ''} прочитаны как ${showMeasure(measure, 'ru')}`.replace(
        /\.?$/,
        '.',
      ),
      en: `Column ${shownColumn(column, 'en')}${from ? ` from row ${from}` : ''} was read in ${showMeasure(measure, 'en')}.`,
    };
  });
}

export function hiddenColumns({ workbook }: Table, { matched }: Layout): Column[] {
  return matched.filter(({ index }) =>
    workbook?.hiddenColumns.some(({ left, right }) => index >= left && index <= right),
  );
}
