import { excerpt, inBoth, quoted, type Lang, type Text } from '../../../shared/wording/text.ts';
import { UserError } from '../../../shared/wording/user-error.ts';
import { columnName } from '../../spreadsheets/cell.ts';
import type { Table } from '../table/table.ts';
import type { Field } from './fields.ts';
import type { Column, Layout } from './layout.ts';

export const MOST_LISTED = 30;
const SCALED_TITLE = /(^|[\s(])(тыс|млн|млрд)(?!\p{L})|в тысячах|в миллионах|in thousands|in millions/iu;

export function listed(items: string[], count = items.length): string {
  return items.slice(0, MOST_LISTED).join(', ') + (count > MOST_LISTED ? ', …' : '');
}

function shownColumn({ index, name }: Pick<Column, 'index' | 'name'>, lang: Lang): string {
  return name ? `${columnName(index)} ${quoted(excerpt(name), lang)}` : columnName(index);
}

function columnFaults({ columns }: Layout): Text[] {
  return columns.flatMap((column): Text[] => {
    const { field, state } = column;
    const twins = columns.filter((other) => other.state === 'duplicate' && other.field?.key === field?.key);
    if (!field || state === 'matched' || (state === 'duplicate' && twins[0] !== column)) return [];
    const named = (lang: Lang): string => `${quoted(field.label[lang], lang)} (${field.key})`;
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

/** Stops a run that would drop a column in silence, or could price nothing. */
export function requireSoundLayout(table: Table, layout: Layout, fields: Field[]): void {
  const faults = columnFaults(layout).slice(0, MOST_LISTED);
  const hasNoHeader = layout.matched.every(({ field }) => field.passive);
  if (hasNoHeader) {
    const needed = (lang: Lang): string =>
      listed(fields.filter(({ required, list }) => required && !list).map(({ label }) => quoted(label[lang], lang)));
    faults.unshift({
      ru: `В «${table.name}» не найдена строка с названиями столбцов этого продукта, такими как ${needed('ru')}. Проверьте продукт или начните с шаблона.`,
      en: `“${table.name}” has no header row with this product's columns, such as ${needed('en')}. Check the product, or start from a template.`,
    });
  }
  if (faults.length === 0) return;
  const text = inBoth((lang) => faults.map((fault) => fault[lang]).join('\n'));
  throw new UserError(hasNoHeader ? 'no-header' : 'doubtful-columns', text, { kind: 'unusable' });
}

export function missingFields({ matched }: Layout, fields: Field[]): Field[] {
  return fields.filter(({ key, required }) => required && !matched.some(({ field }) => field.key === key));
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

/** What the user should know of the file as a whole. */
export function fileNotes({ head, workbook }: Table, { header, matched }: Layout): Text[] {
  const notes: Text[] = [];
  if (workbook && workbook.alike.length > 0) {
    const others = (lang: Lang): string => listed(workbook.alike.map((sheet) => quoted(sheet, lang)));
    notes.push({
      ru: `Читается только лист «${workbook.sheet}». На портфель похожи и другие листы: ${others('ru')}. Рассчитайте их отдельно.`,
      en: `Only the sheet “${workbook.sheet}” is read. Other sheets look like portfolios too: ${others('en')}. Price them separately.`,
    });
  }
  const title = head.find(
    ({ number, cells }) =>
      number < header.last && cells.some((cell) => typeof cell === 'string' && SCALED_TITLE.test(cell)),
  );
  if (title && !matched.some(({ measure }) => measure?.scale)) {
    notes.push({
      ru: `В строке ${title.number} упомянуты тысячи или миллионы, но суммы берутся как записаны. Если они в тысячах, допишите «, тыс. руб.» к названиям столбцов.`,
      en: `Row ${title.number} speaks of thousands or millions, but amounts are taken as written. If they are in thousands, add “, thousand RUB” to the columns' names.`,
    });
  }
  return notes;
}
