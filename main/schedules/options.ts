import type { UnknownWord } from '../../shared/schedules/api.ts';
import { excerpt } from '../../shared/wording/text.ts';
import { OptionFinder } from '../tables/cells/choice-cell.ts';
import { wordsOf } from '../tables/cells/figures.ts';
import type { Field } from '../tables/columns/field.ts';
import type { Entry, ReadCell } from './entries.ts';
import { wordKey } from './fields.ts';

const NUMBERING =
  /^((раздел|группа|section|group)\s*)?([\d.]+|[IVX]+\.)?[\s.):]*|[\s:]+$|[,(][^,(]*(руб|тыс|млн|usd|thousand).*$/giu;

/** Tells the option that a row is called by, as “Раздел 1. Здания” is. */
export function kindNamer(fields: Field[]): (entry: Entry) => ReadCell | undefined {
  const choices = fields
    .filter(({ kind }) => kind === 'choice')
    .map((field) => ({ field, options: new OptionFinder(field) }));
  return ({ row }) => {
    const typed = row.cells.map(wordsOf).find((words) => /\p{L}/u.test(words)) ?? '';
    for (const { field, options } of choices) {
      const value = options.find(typed.slice(0, 200).replace(NUMBERING, ''));
      if (value) return { field, value, typed, address: '' };
    }
    return undefined;
  };
}

/** Gives the items that name no kind the one that their section or group is called by. Says whether any got one. */
export function inheritKinds(entries: Entry[], kindNamedBy: (entry: Entry) => ReadCell | undefined): boolean {
  let heading: ReadCell | undefined;
  let afterHeading = false;
  let inherited = false;
  for (const entry of entries.filter(({ kind }) => kind !== 'empty')) {
    const isHeading = entry.kind === 'note' || entry.kind === 'group';
    if (isHeading) heading = kindNamedBy(entry) ?? (afterHeading ? heading : undefined);
    if (entry.kind === 'total') heading = undefined;
    afterHeading = isHeading;
    const key = heading?.field.key;
    if (
      !heading ||
      entry.kind !== 'item' ||
      entry.cells.some(({ field, value }) => field.key === key && value !== undefined)
    )
      continue;
    entry.cells = [...entry.cells.filter(({ field }) => field.key !== key), heading];
    inherited = true;
  }
  return inherited;
}

/** Each word once, with those that the user has answered, so that an answer can be changed. */
export function unknownWords(items: Entry[], answers: Record<string, string>): UnknownWord[] {
  const words = new Map<string, UnknownWord>();
  const unaided = new Map<Field, OptionFinder>();
  for (const { field, typed, address, strays = [] } of items.flatMap(({ cells }) => cells)) {
    if (!field.options) continue;
    const options = unaided.get(field) ?? new OptionFinder({ ...field, answers: undefined });
    unaided.set(field, options);
    const before =
      field.answers?.size && typed
        ? options.explained(field.kind === 'choice' ? options.readOne(typed) : options.readMany(typed)).strays
        : [];
    const answered = (before ?? []).filter((word) => wordKey(field.key, word) in answers);
    for (const word of new Set([...strays, ...answered])) {
      const key = wordKey(field.key, word);
      const known = words.get(key);
      if (known) known.count++;
      else {
        const labels = field.options.map(([id, label]) => ({ id, label }));
        const answer = strays.includes(word) ? undefined : answers[key];
        words.set(key, {
          field: field.key,
          key,
          word: excerpt(word),
          cell: address,
          count: 1,
          options: labels,
          many: field.kind === 'choices',
          answer,
        });
      }
    }
  }
  return [...words.values()];
}
