import { distance } from 'fastest-levenshtein';
import { LANGS } from '../../../shared/wording/text.ts';
import { remembering } from '../cells/remembering.ts';
import { splitMeasure, type Measure } from '../cells/units.ts';
import { inItem, ITEM, type Field } from './field.ts';
import { nameKey, nameWords } from './name-key.ts';

const MAX_ITEM = 999;
const MAX_NAME_LENGTH = 400;
const FOOTNOTE_MARK = /[¹²³]|<[*\d]+>|(?<=\p{L})\d\)$/gu;

export interface Found {
  field: Field;
  measure?: Measure;
  /** From its values alone, so the user must confirm it. */
  guessed?: boolean;
}

export interface Resemblance {
  field: Field;
  /** A slip of the keyboard, as against a name that only shares words with the field's. */
  close: boolean;
}

interface Name {
  key: string;
  words: string[];
  field: Field;
  /** A lower rank wins a name that two fields share. */
  rank: number;
}

function namesOf(field: Field): Name[] {
  const labels = LANGS.map((lang) => field.label[lang]);
  const synonyms = field.synonyms ?? [];
  const shortened = [...labels, ...synonyms].flatMap((label) => [
    splitMeasure(label).name,
    label.replace(/\([^)]*\)/g, ''),
  ]);
  return [[field.key, field.path], labels, synonyms, shortened].flatMap((names, rank) =>
    names.map((name) => ({ key: nameKey(name), words: nameWords(name), field, rank })),
  );
}

function fits({ kind, unit }: Field, measure: Measure): boolean {
  if (kind === 'amount') return !measure.unit;
  return (
    kind === 'number' && !measure.currency && !measure.scale && measure.unit === (unit === 'points' ? 'percent' : unit)
  );
}

function isSlip(typed: string, name: string): boolean {
  if (Math.abs(typed.length - name.length) > 3 || name.length < 3) return false;
  const edits = distance(typed, name);
  const swapped = edits === 2 && [...typed].sort().join() === [...name].sort().join();
  return swapped || edits <= (name.length <= 7 ? 1 : name.length <= 14 ? 2 : 3);
}

/** “Коэф. риска” for “Коэффициент риска”, the same words in another order, or those words with some more. */
function sharesWords(typed: string[], name: string[]): boolean {
  const akin = (one: string, other: string): boolean =>
    one === other || (one.length >= 3 && other.startsWith(one.slice(0, 6)));
  if (name.length === 0 || typed.length === 0) return false;
  if (name.every((word) => typed.some((one) => akin(one, word)))) return true;
  return (
    typed.length >= 2 && typed.length * 2 >= name.length && typed.every((one) => name.some((word) => akin(one, word)))
  );
}

/** Tells which field a column's name means. */
export class FieldFinder {
  readonly fields: Field[];
  readonly #names: Name[];
  readonly #passiveNames: Name[];
  readonly #byKey = new Map<string, Name[]>();
  readonly #loose = new Map<string, Field>();
  readonly #found = remembering((name) => this.#find(name));

  constructor(fields: Field[]) {
    this.fields = fields;
    const names = fields.flatMap(namesOf).filter(({ key }) => key !== '');
    this.#names = names.filter(({ field }) => !field.passive);
    for (const field of fields) for (const name of field.looseNames ?? []) this.#loose.set(nameKey(name), field);
    this.#passiveNames = names.filter(({ field }) => field.passive);
    for (const name of this.#names) this.#byKey.set(name.key, [...(this.#byKey.get(name.key) ?? []), name]);
  }

  /** The one field that the name means beyond doubt. */
  find(name: string): Found | undefined {
    if (name.length > MAX_NAME_LENGTH || !/\p{L}/u.test(name)) return undefined;
    return this.#found(name);
  }

  /** The field that the name means where no column has a better name for it. */
  findLoosely(name: string): Field | undefined {
    if (this.#loose.size === 0 || name.length > MAX_NAME_LENGTH) return undefined;
    const bare = splitMeasure(name.replace(FOOTNOTE_MARK, '')).name.replace(/\s+(на|as of|as at)\s+\d.*$/i, '');
    return this.#loose.get(nameKey(bare));
  }

  /** As `find`, or else the passive field of just that name, if no other field lays claim to it. */
  findAny(name: string): Field | undefined {
    const key = nameKey(name.slice(0, MAX_NAME_LENGTH));
    const isFree = !this.#byKey.has(key) && !splitMeasure(name).measure;
    return this.find(name)?.field ?? this.#passiveNames.find((one) => isFree && one.key === key)?.field;
  }

  /** The field that a name which matches none may have been meant for. */
  resemblance(name: string): Resemblance | undefined {
    const bare = splitMeasure(name.slice(0, MAX_NAME_LENGTH)).name;
    const words = nameWords(bare).filter((word) => !/^\d+$/.test(word));
    const key = nameKey(words.join(' '));
    if (key === '') return undefined;
    const item = Math.min(MAX_ITEM, Number(/\d+/.exec(bare)?.[0]) || 1);
    const nearest = (names: Name[], close: boolean): Resemblance | undefined => {
      const [best] = names.toSorted((a, b) => distance(key, a.key) - distance(key, b.key));
      return best && { field: best.field.list ? inItem(best.field, item) : best.field, close };
    };

    // A name written as a path into the request is meant for the product, however far it is from any field.
    const root = /^\s*([a-z]\w*)[.[]\w/i.exec(bare)?.[1]?.toLowerCase();
    const underRoot = ({ field, rank }: Name): boolean =>
      rank === 0 &&
      field.part !== 'general' &&
      [field.key, field.path].some((path) => path.toLowerCase().startsWith(`${root}.`));
    const priced = this.#names.filter(
      ({ field }) => field.kind !== 'text' && field.kind !== 'product' && field.part !== 'checklist' && !field.ticks,
    );
    const lastPart = ({ key: path, part }: Field): string =>
      part === 'inputs' ? nameKey(path.slice(path.lastIndexOf('.') + 1)) : '';
    return (
      nearest(
        this.#names.filter((one) => !one.field.ticks && isSlip(key, one.key)),
        key.length > 4,
      ) ??
      nearest(root ? this.#names.filter(underRoot) : [], true) ??
      nearest(
        priced.filter(({ field }) => !field.list && lastPart(field) === key),
        false,
      ) ??
      nearest(
        priced.filter((one) => sharesWords(words, one.words)),
        false,
      )
    );
  }

  #find(marked: string): Found | undefined {
    const name = marked.replace(FOOTNOTE_MARK, '');
    const split = splitMeasure(name);
    const field = this.#exact(name);
    if (!split.measure) return field && { field };
    const measured = field ?? this.#exact(split.name);
    if (measured && fits(measured, split.measure)) return { field: measured, measure: split.measure };
    // Keys leave out signs, so “Coefficient, %” has the same key as “Coefficient”.
    const isOwnLabel =
      field && (split.measure.unit !== 'percent' || LANGS.some((lang) => field.label[lang].includes('%')));
    return isOwnLabel ? { field } : undefined;
  }

  #exact(name: string): Field | undefined {
    const plain = this.#sole(nameKey(name), () => true);
    if (plain) return plain.key.includes(ITEM) ? inItem(plain, 1) : plain;
    for (const { 0: digits, index } of name.matchAll(/\d+/g)) {
      const item = Number(digits);
      const field = this.#sole(
        nameKey(`${name.slice(0, index)} ${name.slice(index + digits.length)}`),
        ({ list }) => list !== undefined,
      );
      if (field && item >= 1 && item <= MAX_ITEM) return inItem(field, item);
    }
    return undefined;
  }

  #sole(key: string, accepts: (field: Field) => boolean): Field | undefined {
    const names = this.#byKey.get(key)?.filter(({ field }) => accepts(field)) ?? [];
    const rank = Math.min(...names.map((name) => name.rank));
    const fields = new Set(names.filter((name) => name.rank === rank).map(({ field }) => field));
    return fields.size === 1 ? [...fields][0] : undefined;
  }
}
