import { inBoth, quoted, type Lang, type Text } from '../../shared/wording/text.ts';
import { UserError } from '../../shared/wording/user-error.ts';
import {
  columnFaults,
  hiddenColumns,
  listed,
  MOST_LISTED,
  shownColumn,
  unitQuestion,
} from '../tables/columns/column-notes.ts';
import type { Table } from '../tables/sources/table.ts';
import type { Field } from '../tables/columns/field.ts';
import type { Layout } from '../tables/columns/layout.ts';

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
  const code = hasNoHeader ? 'no-header' : faults.length > 0 ? 'doubtful-columns' : 'doubtful-unit';
  faults.push(...layout.columns.flatMap((column) => unitQuestion(column) ?? []).slice(0, MOST_LISTED));
  if (faults.length === 0) return;
  const text = inBoth((lang) => faults.map((fault) => fault[lang]).join('\n'));
  throw new UserError(code, text, { kind: 'unusable' });
}

export function missingFields({ matched }: Layout, fields: Field[]): Field[] {
  return fields.filter(({ key, required }) => required && !matched.some(({ field }) => field.key === key));
}

/** What the user should know of the file as a whole. */
export function fileNotes(table: Table, layout: Layout): Text[] {
  const { workbook } = table;
  const notes: Text[] = [];
  if (workbook && workbook.alike.length > 0) {
    const others = (lang: Lang): string => listed(workbook.alike.map((sheet) => quoted(sheet, lang)));
    notes.push({
      ru: `Читается только лист «${workbook.sheet}». На портфель похожи и другие листы: ${others('ru')}. Рассчитайте их отдельно.`,
      en: `Only the sheet “${workbook.sheet}” is read. Other sheets look like portfolios too: ${others('en')}. Price them separately.`,
    });
  }
  const hidden = hiddenColumns(table, layout);
  if (hidden.length > 0) {
    const all = (lang: Lang): string => listed(hidden.map((column) => shownColumn(column, lang)));
    notes.push({
      ru: `В расчёте участвуют скрытые столбцы: ${all('ru')}.`,
      en: `Hidden columns are used in pricing: ${all('en')}.`,
    });
  }
  return notes;
}
