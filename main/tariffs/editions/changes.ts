import { showNumber } from '../../../shared/formats/show-number.ts';
import type { EditionChange } from '../../../shared/tariffs/api.ts';
import type { TableDefinition, TariffDefinition } from '../../../shared/tariffs/definition.ts';
import { BLANK_CELL } from '../../../shared/tariffs/keywords.ts';
import { rangeInWords } from '../../../shared/tariffs/range.ts';
import { showCell } from '../../../shared/tariffs/table-keys.ts';
import { inBoth, type Text } from '../../../shared/wording/text.ts';
import { nameOf, outcomeInWords } from '../check/examples.ts';
import { permittedRanges } from '../permitted-ranges.ts';
import { canonicalKey, cellLabel, tableGrids, type GridCell } from '../table-grid.ts';
import { PARTS } from './change-words.ts';
import { otherChanges } from './other-changes.ts';
import { percentChange } from './percent-change.ts';

/** One comparable thing in an edition: `value` is what is compared, and `shown` its words. */
interface Item extends Pick<EditionChange, 'kind' | 'path' | 'part' | 'place' | 'remark'> {
  value: string;
  shown: Text;
  isClass?: boolean;
}

const figure = (value: string): Pick<Item, 'value' | 'shown'> => ({
  value: canonicalKey(value),
  shown: inBoth((lang) => (value === BLANK_CELL ? '—' : showNumber(value, lang))),
});

function remarkOn(definition: TariffDefinition, ruling?: string, notice?: Text): Text | undefined {
  const title = definition.rulings?.[ruling ?? '']?.title ?? notice;
  if (!title) return undefined;
  return {
    ru: `К этому значению относится примечание «${title.ru}». Проверьте, верно ли оно теперь; если нет, измените и его.`,
    en: `The note “${title.en}” concerns this figure. Check that it is still true; if not, change it too.`,
  };
}

/** Only a note on this very cell: one on whole rows or columns is not about any one figure. */
function remarkOnCell(
  definition: TariffDefinition,
  table: TableDefinition,
  { row, column }: GridCell,
): Text | undefined {
  const note = table.notes?.find(
    ({ rows, columns }) => rows?.includes(row.key) && (!column || columns?.includes(column.key)),
  );
  return note && remarkOn(definition, note.ruling, note.notice?.message);
}

/** By an identity that survives a row or column being moved. */
function itemsOf(definition: TariffDefinition): Map<string, Item> {
  const items = new Map<string, Item>();
  for (const { id, table, cells } of tableGrids(definition)) {
    for (const cell of cells.flat()) {
      items.set(`tables ${id} ${cell.row.identity} ${cell.column?.identity ?? ''}`, {
        kind: 'cell',
        path: cell.path,
        part: table.label,
        place: cellLabel(table, cell),
        remark: remarkOnCell(definition, table, cell),
        ...(table.gives
          ? { value: cell.value, shown: inBoth((lang) => showCell(definition, table, cell.value, lang)), isClass: true }
          : figure(cell.value)),
      });
    }
  }
  const add = (item: Item): unknown => items.set(item.path.join('.'), item);
  for (const [id, { label, value, ruling }] of Object.entries(definition.parameters ?? {})) {
    const remark = remarkOn(definition, ruling);
    add({
      kind: 'parameter',
      path: ['parameters', id, 'value'],
      part: PARTS.parameters,
      place: label,
      remark,
      ...figure(value),
    });
  }
  for (const { path, label, range } of permittedRanges(definition)) {
    const shown = inBoth((lang) => rangeInWords(range, lang));
    add({ kind: 'range', path, part: PARTS.ranges, place: label, value: canonicalKey(range), shown });
  }
  definition.examples?.forEach((example, index) => {
    const { expect } = example;
    const value = `${expect.status} ${canonicalKey(expect.premium ?? '')}`.trim();
    const [place, shown] = [nameOf(example), outcomeInWords(expect)];
    const item: Item = {
      kind: 'example',
      path: ['examples', index, 'expect'],
      part: PARTS.examples,
      place,
      value,
      shown,
    };
    const id = `examples ${place.en}`;
    items.set(items.has(id) ? `${id} ${index}` : id, item);
  });
  return items;
}

function changeOf(item: Item, before: Item | undefined, after: Item | undefined): EditionChange {
  const { kind, path, part, place } = item;
  const areFigures =
    (kind === 'cell' || kind === 'parameter') &&
    [before, after].every((one) => one?.value !== BLANK_CELL && !one?.isClass);
  return {
    kind,
    path,
    part,
    place,
    before: before?.shown ?? null,
    after: after?.shown ?? null,
    values: { before: before?.value ?? null, after: after?.value ?? null },
    percent: areFigures && before && after ? percentChange(before.value, after.value) : undefined,
    remark: before && after?.remark?.en === before.remark?.en ? before.remark : undefined,
  };
}

/** The order of the steps on the total bears on the price, and that of sections and fields shapes the form. */
function orderChanges(old: TariffDefinition, next: TariffDefinition): EditionChange[] {
  return (['sections', 'inputs', 'total'] as const).flatMap((part): EditionChange | [] => {
    const shared = (own: TariffDefinition, other: TariffDefinition): string[] =>
      Object.keys(own[part] ?? {}).filter((id) => other[part]?.[id]);
    const inWords = (ids: string[]): Text =>
      inBoth((lang) => ids.map((id) => next[part]?.[id]?.label[lang]).join('; '));
    const [before, after] = [shared(old, next), shared(next, old)];
    if (before.join() === after.join()) return [];
    const place = { ru: 'порядок', en: 'order' };
    return { kind: 'other', path: [part], part: PARTS[part], place, before: inWords(before), after: inWords(after) };
  });
}

/** Every difference between two editions but their names, dates and comments: figures first, worked examples last. */
export function editionChanges(old: TariffDefinition, next: TariffDefinition): EditionChange[] {
  const [before, after] = [itemsOf(old), itemsOf(next)];
  const changes = [...new Map([...before, ...after])]
    .filter(([id]) => before.get(id)?.value !== after.get(id)?.value)
    .map(([id, item]) => changeOf(item, before.get(id), after.get(id)));
  const told = new Set([...before.values(), ...after.values()].map(({ path }) => path.join('.')));
  const all = [...changes, ...otherChanges(old, next, told), ...orderChanges(old, next)];
  const parts = [...new Set(all.map(({ part }) => part.en))];
  const rank = ({ path, part }: EditionChange): number =>
    path[0] === 'examples' ? parts.length : parts.indexOf(part.en);
  return all.sort((a, b) => rank(a) - rank(b));
}
