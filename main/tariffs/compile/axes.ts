import type { AxisDefinition, TariffDefinition } from '../../../shared/tariffs/definition.ts';
import { hasBands, optionsNamed, type Labelled } from '../../../shared/tariffs/table-keys.ts';
import { excerpt } from '../../../shared/wording/text.ts';
import { Exact } from '../../rating/exact.ts';
import { Interval } from '../../rating/interval.ts';
import type { Axis, AxisKey } from '../../rating/table.ts';
import { byLowEnd, compileNumber, compileRange } from './figures.ts';
import { NO_SUCH, type Place, type Problems } from './problems.ts';

export interface TableContext {
  definition: TariffDefinition;
  problems: Problems;
}

/** An axis with the options that it names. */
export interface DeclaredAxis {
  definition: AxisDefinition;
  options?: Labelled;
}

/** A row with its key on each axis, or a column with its one. */
export interface Entry {
  keys: string[];
  index: number;
  place: Place;
}

/** Every name that an axis's `options` may give: `risks`, `objects.perils`. */
function optionSets(definition: TariffDefinition): string[] {
  const inputs = Object.entries(definition.inputs).flatMap(([id, input]) =>
    'fields' in input ? Object.keys(input.fields).map((key) => `${id}.${key}`) : id,
  );
  return [...inputs, ...Object.keys(definition.classes ?? {})].filter((name) => optionsNamed(definition, name));
}

export function declareAxis(axis: AxisDefinition, path: Place, { definition, problems }: TableContext): DeclaredAxis {
  problems.expectKey(NO_SUCH.ruling, axis.ruling, definition.rulings, [...path, 'ruling']);
  if (axis.options === undefined) return { definition: axis };
  const options = optionsNamed(definition, axis.options);
  if (!options) problems.unknown(NO_SUCH.input, axis.options, optionSets(definition), [...path, 'options']);
  if (axis.match !== 'exact') {
    problems.error('type-error', [...path, 'match'], {
      ru: 'Варианты сравниваются только точно: укажите match: exact.',
      en: 'Options can only match exactly: use match: exact.',
    });
  }
  return { definition: axis, options };
}

function numericKey(key: string, { match }: AxisDefinition, path: Place, problems: Problems): Interval | undefined {
  if (hasBands(match)) return compileRange(key, path, problems);
  const bound = { value: key, closed: true };
  const number = compileNumber(key, path, problems);
  return number && new Interval({ low: bound, high: bound }, number, number);
}

/** A gap in a graduated scale would leave part of the value uncharged, and say nothing. */
function checkGraduated(keys: AxisKey[], placeOf: (key: AxisKey) => Place, problems: Problems): void {
  const stray = keys.find(({ interval }, at) => {
    const start = at === 0 ? Exact.ZERO : keys[at - 1]?.interval?.high;
    return !start || interval?.low?.compare(start) !== 0;
  });
  if (!stray) return;
  problems.error('bad-table', placeOf(stray), {
    ru: 'Ступени шкалы должны начинаться с 0 и идти без разрывов: [0, 1000], (1000, 5000], (5000, ).',
    en: 'The bands of a graduated scale must start at 0 and leave no gap: [0, 1000], (1000, 5000], (5000, ).',
  });
}

/** The first axis, with the others under each of its keys. So each group of rows may have bands of its own. */
export function compileAxis(
  axes: [DeclaredAxis, ...DeclaredAxis[]],
  entries: Entry[],
  problems: Problems,
  depth = 0,
): Axis {
  const [{ definition, options }, next, ...further] = axes;
  const groups = new Map<string, { key: AxisKey; entries: Entry[] }>();
  for (const entry of entries) {
    const { index, place } = entry;
    const key = entry.keys[depth] ?? '';
    const isNumeric = definition.options === undefined;
    const interval = isNumeric ? numericKey(key, definition, place, problems) : undefined;
    if (isNumeric && !interval) continue;
    if (options) problems.expectKey(NO_SUCH.option, key, options, place);

    const identity = hasBands(definition.match) ? key.replaceAll(' ', '') : (interval?.low?.toFigure().value ?? key);
    const group = groups.get(identity);
    if (!group)
      groups.set(identity, {
        key: { key, index, interval, label: options?.[key]?.label, next: undefined },
        entries: [entry],
      });
    else if (next) group.entries.push(entry);
    else {
      problems.error('repeated-key', place, {
        ru: `Ключ «${excerpt(entry.keys.join(' | '))}» встречается в таблице дважды.`,
        en: `The key “${excerpt(entry.keys.join(' | '))}” stands twice in the table.`,
      });
    }
  }
  const keys = [...groups.values()].map(({ key, entries: under }) => {
    if (next) key.next = compileAxis([next, ...further], under, problems, depth + 1);
    return key;
  });
  if (definition.options !== undefined)
    return { definition, keys, byOption: new Map(keys.map((key) => [key.key, key])), options };

  keys.sort((a, b) => (a.interval && b.interval ? byLowEnd(a.interval, b.interval) : 0));
  if (definition.match === 'graduated') {
    checkGraduated(keys, (key) => entries.find(({ index }) => index === key.index)?.place ?? [], problems);
  }
  return { definition, keys };
}
