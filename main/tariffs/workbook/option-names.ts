import { PLAIN_DECIMAL } from '../../../shared/tariffs/range.ts';
import type { Labelled } from '../../../shared/tariffs/table-keys.ts';
import { fold, LANGS, type Lang } from '../../../shared/wording/text.ts';
import type { Cell } from '../../spreadsheets/cell.ts';
import { canonicalKey } from '../table-grid.ts';
import { wordsIn } from './read-figure.ts';

/** An option is shown by its label, and read by its id or its label in either language. */
export class OptionNames {
  readonly ids: string[];
  readonly #options: Labelled;
  /** Null where the words could mean two options. */
  readonly #byWords = new Map<string, string | null>();
  readonly #byNumber = new Map<string, string | null>();

  /** A label that an option had `earlier` still means it, so renaming one on its own sheet is enough. */
  constructor(options: Labelled = {}, earlier: Labelled = {}) {
    this.#options = options;
    this.ids = Object.keys(options);
    for (const id of this.ids.filter((each) => PLAIN_DECIMAL.test(each)))
      this.#byNumber.set(canonicalKey(id), this.#byNumber.has(canonicalKey(id)) ? null : id);
    for (const source of [earlier, options]) {
      const found = new Map<string, string | null>();
      for (const id of this.ids) {
        const labels = LANGS.flatMap((lang) => source[id]?.label?.[lang] ?? []);
        for (const words of new Set([id, ...labels].map(fold))) found.set(words, found.has(words) ? null : id);
      }
      for (const [words, id] of found) this.#byWords.set(words, id);
    }
  }

  shown(id: string, lang: Lang): string {
    const label = this.#options[id]?.label[lang] ?? id;
    return this.read(label) === id && !/[;\n]/.test(label) ? label : id;
  }

  /** A code that Excel has made a number is taken only if no other code is the same number. */
  read(cell: Cell | undefined): string | undefined {
    const words = wordsIn(cell);
    if (typeof cell !== 'object')
      return Object.hasOwn(this.#options, words) ? words : (this.#byWords.get(fold(words)) ?? undefined);
    if (cell.kind !== 'number') return undefined;
    return (
      (this.#byNumber.has(canonicalKey(words)) ? this.#byNumber.get(canonicalKey(words)) : this.#byWords.get(words)) ??
      undefined
    );
  }
}
