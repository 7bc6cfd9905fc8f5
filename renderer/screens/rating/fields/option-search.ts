import type { ChoiceInput } from '../../../../shared/tariffs/definition.ts';
import { fold, type Lang } from '../../../../shared/wording/text.ts';

/** Finds options by any words of their code, label or synonyms, in any order. */
export class OptionSearch {
  readonly #entries: { id: string; code: string; label: string; words: string }[];

  constructor({ options }: ChoiceInput, lang: Lang) {
    this.#entries = Object.entries(options).map(([id, { label, synonyms = [] }]) => ({
      id,
      code: id.toLowerCase(),
      label: fold(label[lang]),
      words: fold([id, label.ru, label.en, ...synonyms].join(' ')),
    }));
  }

  /** The very code first, then those that start with what was typed, then the rest in the tariff's order. */
  find(typed: string): string[] {
    const wanted = fold(typed);
    const words = wanted.split(' ');
    const ranks: string[][] = [[], [], []];
    for (const { id, code, label, words: all } of this.#entries) {
      if (!words.every((word) => all.includes(word))) continue;
      ranks[
        code === wanted || label === wanted ? 0 : code.startsWith(wanted) || label.startsWith(wanted) ? 1 : 2
      ]?.push(id);
    }
    return ranks.flat();
  }
}
