import type {
  AxisDefinition,
  ChoiceInput,
  InputDefinition,
  TableDefinition,
  TariffDefinition,
} from '../../../shared/tariffs/definition.ts';
import { BLANK_CELL } from '../../../shared/tariffs/keywords.ts';
import { excerpt } from '../../../shared/wording/text.ts';
import { Interval } from '../../rating/interval.ts';
import type { Axis, AxisKey, Table } from '../../rating/table.ts';
import { byLowEnd, compileNumber, compileRange } from './figures.ts';
import { NO_SUCH, type Place, type Problems } from './problems.ts';

interface Context {
  definition: TariffDefinition;
  problems: Problems;
}

/** The options of every choice, by the name that an axis gives it: `risks`, `objects.perils`. */
function choicesOf({ inputs }: TariffDefinition): Map<string, ChoiceInput['options']> {
  const fields = Object.entries(inputs).flatMap(([id, input]): [string, InputDefinition][] =>
    'fields' in input ? Object.entries(input.fields).map(([key, field]) => [`${id}.${key}`, field]) : [[id, input]],
  );
  return new Map(
    fields.flatMap(([name, input]) =>
      input.type === 'choice' || input.type === 'choices' ? [[name, input.options]] : [],
    ),
  );
}

function numericKey(key: string, { match }: AxisDefinition, path: Place, problems: Problems): Interval | undefined {
  if (match.startsWith('interval')) return compileRange(key, path, problems);
  const bound = { value: key, closed: true };
  return compileNumber(key, path, problems) && new Interval({ low: bound, high: bound });
}

function compileAxis(
  axis: AxisDefinition,
  written: [string, Place][],
  path: Place,
  { definition, problems }: Context,
): Axis {
  problems.expectKey(NO_SUCH.ruling, axis.ruling, definition.rulings, [...path, 'ruling']);
  const repeated = (key: string, place: Place): undefined =>
    problems.error('repeated-key', place, {
      ru: `Ключ «${excerpt(key)}» встречается в таблице дважды.`,
      en: `The key “${excerpt(key)}” stands twice in the table.`,
    });

  if (axis.options === undefined) {
    const seen = new Set<string>();
    const keys = written.flatMap(([key, place], index) => {
      const interval = numericKey(key, axis, place, problems);
      const point = axis.match.startsWith('interval') ? key : interval?.low?.toFigure().value;
      if (point !== undefined && seen.has(point)) repeated(key, place);
      if (point !== undefined) seen.add(point);
      return interval ? [{ key, index, interval }] : [];
    });
    return { definition: axis, keys: keys.sort((a, b) => byLowEnd(a.interval, b.interval)) };
  }

  const choices = choicesOf(definition);
  const options = choices.get(axis.options);
  if (!options) problems.unknown(NO_SUCH.input, axis.options, choices.keys(), [...path, 'options']);
  if (axis.match !== 'exact') {
    problems.error('type-error', [...path, 'match'], {
      ru: 'Варианты сравниваются только точно: укажите match: exact.',
      en: 'Options can only match exactly: use match: exact.',
    });
  }
  const optionLabels = new Map(Object.entries(options ?? {}).map(([id, { label }]) => [id, label]));
  const byOption = new Map<string, AxisKey>();
  for (const [index, [key, place]] of written.entries()) {
    if (options) problems.expectKey(NO_SUCH.option, key, options, place);
    if (byOption.has(key)) repeated(key, place);
    byOption.set(key, { key, index, label: optionLabels.get(key) });
  }
  return { definition: axis, keys: [...byOption.values()], byOption, optionLabels };
}

function compileCells(table: TableDefinition, path: Place, problems: Problems): Table['cells'] {
  const columns = table.column?.keys;
  return Object.entries(table.rows).map(([row, written]) => {
    const place = [...path, 'rows', row];
    const cells = Array.isArray(written) ? written : [written];
    if (cells.length !== (columns?.length ?? 1)) {
      problems.error('ragged-table', place, {
        ru: `В строке «${excerpt(row)}» ячеек: ${cells.length}, а столбцов в таблице: ${columns?.length ?? 1}. Пустую ячейку обозначьте знаком «${BLANK_CELL}».`,
        en: `Row “${excerpt(row)}” has ${cells.length} cells, but the table has ${columns?.length ?? 1} columns. Mark a blank cell with “${BLANK_CELL}”.`,
      });
    }
    return cells.map((cell, index) => {
      if (cell === BLANK_CELL) return null;
      const value = compileNumber(cell, Array.isArray(written) ? [...place, index] : place, problems);
      const notes = (table.notes ?? []).filter(
        (note) => (note.rows?.includes(row) ?? true) && (note.columns?.includes(columns?.[index] ?? '') ?? true),
      );
      return value ? { value, notes } : null;
    });
  });
}

function checkNotes(table: TableDefinition, path: Place, { definition, problems }: Context): void {
  const columns = Object.fromEntries(table.column?.keys.map((key) => [key, true]) ?? []);
  for (const [index, note] of (table.notes ?? []).entries()) {
    const place = [...path, 'notes', index];
    problems.expectKey(NO_SUCH.ruling, note.ruling, definition.rulings, [...place, 'ruling']);
    note.rows?.forEach((key, at) => problems.expectKey(NO_SUCH.key, key, table.rows, [...place, 'rows', at]));
    note.columns?.forEach((key, at) => problems.expectKey(NO_SUCH.key, key, columns, [...place, 'columns', at]));
  }
}

export function compileTables(context: Context): Map<string, Table> {
  const tables = Object.entries(context.definition.tables ?? {}).map(([id, table]): [string, Table] => {
    const path = ['tables', id];
    const rowKeys = Object.keys(table.rows).map((key): [string, Place] => [key, [...path, 'rows', key]]);
    const columnKeys = table.column?.keys.map((key, at): [string, Place] => [key, [...path, 'column', 'keys', at]]);
    const row = compileAxis(table.row, rowKeys, [...path, 'row'], context);
    const column = table.column && compileAxis(table.column, columnKeys ?? [], [...path, 'column'], context);
    checkNotes(table, path, context);
    return [id, { id, definition: table, row, column, cells: compileCells(table, path, context.problems) }];
  });
  return new Map(tables);
}
