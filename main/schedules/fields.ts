import type { ListInput, TariffDefinition } from '../../shared/tariffs/definition.ts';
import { fold, inBoth, LANGS } from '../../shared/wording/text.ts';
import { inputField, type Field } from '../tables/columns/field.ts';
import { synonymsOf } from '../tables/columns/synonyms.ts';

export const wordKey = (field: string, word: string): string => `${field}:${fold(word).slice(0, 200)}`;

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
    const ticks = (field.kind === 'choices' ? (field.options ?? []) : []).map(([option, label]): Field => ({
      key: `${key}.${option}`,
      path: field.path,
      kind: 'flag',
      label: inBoth((lang) => `${field.label[lang]}: ${label[lang]}`),
      part: 'inputs',
      synonyms: [...LANGS.map((lang) => label[lang]), ...(options?.[option] ?? [])],
      ticks: { field: key, options: [option] },
    }));
    return [field, ...ticks];
  });
}
