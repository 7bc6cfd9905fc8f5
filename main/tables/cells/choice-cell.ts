import { excerpt, fold, LANGS, quoted, type Lang } from '../../../shared/wording/text.ts';
import { someOf } from '../../rating/read/scalars.ts';
import type { Field } from '../columns/field.ts';
import { nameKey } from '../columns/name-key.ts';
import { NOTHING, SAYS_NO, type Reading } from './reading.ts';

const SEPARATOR = /([,;+|/&\r\n]|\.(?=\s)|\s(?:и|and)\s)/i;
const EXCLUDES = /(?<!\p{L})(кроме|без|искл\p{L}*|except|excl\p{L}*|without)(?!\p{L})/iu;
/** No label has more pieces between separators than this. */
const MAX_LABEL_PIECES = 12;

const idsIn = (answer: string): string[] => answer.split(',').filter(Boolean);

/** Finds options by id, label or synonym. A name that two options share finds neither. */
export class OptionFinder {
  readonly #field: Field;
  readonly #exact = new Map<string, string | null>();
  readonly #loose = new Map<string, string | null>();
  /** These yield to the tariff's own words. */
  readonly #synonyms = new Map<string, string | null>();

  constructor(field: Field) {
    this.#field = field;
    const add = (names: Map<string, string | null>, key: string, id: string): void => {
      if (key !== '') names.set(key, names.has(key) && names.get(key) !== id ? null : id);
    };
    for (const [id, label] of field.options ?? []) {
      for (const name of LANGS.map((lang) => label[lang])) {
        add(this.#exact, fold(name), id);
        add(this.#loose, looseKey(name), id);
        add(this.#loose, looseKey(name.replace(/\([^)]*\)/g, '')), id);
      }
      add(this.#loose, looseKey(id), id);
    }
    for (const [id] of field.options ?? []) this.#exact.set(fold(id), id);
    const offered = new Set(field.options?.map(([id]) => id));
    for (const [id, words] of Object.entries(field.optionSynonyms ?? {}))
      for (const word of offered.has(id) ? words : []) add(this.#synonyms, looseKey(word), id);
    const own = field.input?.type === 'choice' || field.input?.type === 'choices' ? field.input.options : {};
    for (const [id, { synonyms = [] }] of Object.entries(own))
      for (const word of synonyms) add(this.#synonyms, looseKey(word), id);
  }

  find(name: string): string | undefined {
    const answered = this.#field.answers?.get(fold(name).slice(0, 200));
    const key = looseKey(name);
    return (
      answered ??
      this.#exact.get(fold(name)) ??
      (this.#loose.has(key) ? this.#loose : this.#synonyms).get(key) ??
      undefined
    );
  }

  readOne(typed: string): Reading {
    const id = this.find(typed);
    if (id !== undefined) return id === '' ? NOTHING : { value: id };
    if (!SAYS_NO.test(typed) && typed !== '0') return { value: typed };
    const none = this.find('none');
    return none ? { value: none } : this.#field.required ? { value: typed } : NOTHING;
  }

  /** Labels hold commas themselves, so the longest run of pieces that makes a label wins. */
  readMany(typed: string): Reading {
    const whole = this.find(typed);
    if (whole !== undefined) return { value: idsIn(whole) };
    if (SAYS_NO.test(typed) || typed === '0') return NOTHING;
    // Pieces at even places, separators at odd ones.
    const pieces = typed.replace(/^\[(.*)\]$/s, '$1').split(SEPARATOR, 400);
    const ids: string[] = [];
    for (let from = 0; from < pieces.length;) {
      let to = Math.min(pieces.length, from + MAX_LABEL_PIECES * 2 - 1);
      while (to > from + 1 && this.find(pieces.slice(from, to).join('')) === undefined) to -= 2;
      ids.push(...this.#readPiece(pieces.slice(from, to).join('').trim()));
      from = to + 1;
    }
    // In “all but fire, water”, water is not asked for.
    const excludes = EXCLUDES.test(typed) && ids.some((id) => EXCLUDES.test(id) && this.find(id) === undefined);
    return { value: pieces.length < 400 && !excludes && /\p{L}|\d/u.test(typed) ? [...new Set(ids)] : [typed] };
  }

  /** The engine would list ids, which mean nothing to someone who works with labels. */
  explained(reading: Reading): Reading {
    const labels = new Map(this.#field.options?.toReversed());
    const strays = [reading.value ?? []]
      .flat()
      .map(String)
      .filter((id) => !labels.has(id));
    const [stray] = strays;
    if (stray === undefined) return reading;
    const ids = [...new Set(this.#field.options?.map(([id]) => id))];
    const allowed = (lang: Lang): string => someOf(ids, (id) => quoted(labels.get(id)?.[lang] ?? id, lang));
    const text = {
      ru: `нет варианта «${excerpt(stray)}». Допустимы: ${allowed('ru')}.`,
      en: `there is no option “${excerpt(stray)}”. Allowed: ${allowed('en')}.`,
    };
    return { ...reading, strays, fault: { code: 'unknown-option', text } };
  }

  /** Two synonyms side by side may be a third thing: “water theft”. */
  #hasSynonym(piece: string): boolean {
    return piece.split(/\s+/).some((word) => !this.#loose.has(looseKey(word)));
  }

  #readPiece(piece: string): string[] {
    if (piece === '') return [];
    const id = this.find(piece);
    if (id !== undefined) return idsIn(id);
    const words = piece.split(/\s+/).map((word) => this.find(word));
    return words.every((word) => word !== undefined) && !this.#hasSynonym(piece) ? words.flatMap(idsIn) : [piece];
  }
}

/** Punctuation makes no difference, except where it is part of a figure or a comparison. */
function looseKey(name: string): string {
  return `${nameKey(name)}${
    name
      .replace(/(?<=\d),(?=\d)/g, '.')
      .match(/[<>≤≥]|\d[\d.]*\d|\d/g)
      ?.join(' ') ?? ''
  }`;
}
