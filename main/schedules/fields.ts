import type { ListInput, TariffDefinition } from '../../shared/tariffs/definition.ts';
import { fold, inBoth, LANGS } from '../../shared/wording/text.ts';
import { OptionFinder } from '../tables/cells/choice-cell.ts';
import { inputField, type Field } from '../tables/columns/field.ts';
import { synonymsOf } from '../tables/columns/synonyms.ts';

export const wordKey = (field: string, word: string): string => `${field}:${fold(word).slice(0, 200)}`;

function tickField(field: Field, options: string[], synonyms: string[]): Field {
  const labels = new Map(field.options);
  return {
    key: `${field.key}.${options.join('+')}`,
    path: field.path,
    kind: 'flag',
    label: inBoth((lang) => `${field.label[lang]}: ${options.map((id) => labels.get(id)?.[lang]).join(', ')}`),
    part: 'inputs',
    synonyms,
    ticks: { field: field.key, options },
  };
}

/** A tick for each of these headings that names several options, as “Пожар и взрыв” does. */
export function jointTicks(fields: Field[], headings: string[]): Field[] {
  return fields
    .filter(({ kind }) => kind === 'choices')
    .flatMap((field) => {
      const finder = new OptionFinder({ ...field, answers: undefined });
      return [...new Set(headings)].flatMap((heading) => {
        const { value, strays } = finder.explained(finder.readMany(heading));
        return Array.isArray(value) && value.length > 1 && !strays
          ? tickField(field, value.map(String), [heading])
          : [];
      });
    })
    .filter(({ key }, place, all) => all.findIndex((one) => one.key === key) === place);
}

/** What a schedule's columns can hold: each field of the list, and a tick for each option of a multiple choice. */
export function scheduleFields(
  definition: TariffDefinition,
  id: string,
  list: ListInput,
  words: Record<string, string>,
): Field[] {
  const synonyms = synonymsOf(definition);
  const naming = Object.values(list.fields).find(({ type }) => type === 'text');
  return Object.entries(list.fields).flatMap(([key, input]) => {
    const { names = [], looseNames = [], options } = synonyms.get(`${id}.${key}`) ?? {};
    const answers = Object.entries(words)
      .filter(([word]) => word.startsWith(`${key}:`))
      .map(([word, answer]): [string, string] => [word.slice(key.length + 1), answer]);
    const field = inputField(key, input, {
      synonyms: [...names, ...(input === naming ? LANGS.map((lang) => list.item[lang]) : [])],
      looseNames,
      optionSynonyms: options,
      answers: new Map(answers),
    });
    const ticks = (field.kind === 'choices' ? (field.options ?? []) : []).map(([option, label]) =>
      tickField(field, [option], [...LANGS.map((lang) => label[lang]), ...(options?.[option] ?? [])]),
    );
    return [field, ...ticks];
  });
}
