import { isDeepStrictEqual } from 'node:util';
import type { EditionChange } from '../../../shared/tariffs/api.ts';
import type { ExampleDefinition, TariffDefinition } from '../../../shared/tariffs/definition.ts';
import type { TariffPath } from '../../../shared/tariffs/tariff-finding.ts';
import { citation } from '../../../shared/tariffs/traits.ts';
import { inBoth, type Text } from '../../../shared/wording/text.ts';
import { formulaInWords } from '../../rating/describe/formula-in-words.ts';
import { nameOf } from '../check/examples.ts';
import { isText } from '../check/translations.ts';
import { ASPECTS, NO, PARTS, VALUES, YES } from './change-words.ts';

type Branch = Record<string, unknown>;

const FORMULA_KEYS = new Set([
  'formula',
  'when',
  'requiredWhen',
  'figure',
  'sumInsured',
  'rate',
  'premium',
  'min',
  'max',
]);
/** Keys that only hold things with labels of their own. */
const HOLDERS = new Set(['options', 'fields', 'items', 'steps', 'notice']);
/** An edition's own name and date, and a table's keys, which show in its changed cells. */
const NOT_COMPARED = /^(edition|effectiveFrom|tables\.\w+\.(rows|column\.keys))$/;

const isBranch = (value: unknown): value is Branch => typeof value === 'object' && value !== null && !isText(value);
const isEmpty = (value: unknown): boolean => value === undefined || value === false;

function titleOf(value: unknown): Text | undefined {
  if (!isBranch(value)) return undefined;
  const { label, title, message, name } = value;
  return [label, title, message, name].find(isText) ?? (typeof name === 'string' ? nameOf({ name }) : undefined);
}

function inWords(definition: TariffDefinition, path: TariffPath, value: unknown): Text | null {
  if (value === undefined) return null;
  if (isText(value)) return value;
  if (typeof value === 'boolean') return value ? YES : NO;
  const key = String(path.at(-1));
  if (typeof value === 'string') {
    if (FORMULA_KEYS.has(key) && path[0] !== 'examples')
      return inBoth((lang) => formulaInWords(definition, value, lang));
    return (
      (key === 'ruling'
        ? definition.rulings?.[value]?.title
        : (definition.parameters?.[key === 'parameter' ? value : '']?.label ?? VALUES[key]?.[value])) ??
      inBoth(() => value)
    );
  }
  const confirmed = path[0] === 'rulings' && key === 'confirmed' && definition.rulings?.[String(path[1])]?.confirmed;
  if (confirmed) return inBoth((lang) => citation(confirmed, lang));
  const title = titleOf(value);
  if (title) return title;
  const parts = Object.entries(value as Branch).map(([inner, part]) => inWords(definition, [...path, inner], part));
  return inBoth((lang) => parts.map((part) => part?.[lang]).join('; '));
}

/** So that one item taken out of a list does not show as a change to every item after it. */
function withoutCommonItems(before: unknown, after: unknown): [Branch, Branch] {
  if (!Array.isArray(before) || !Array.isArray(after) || before.length === after.length) {
    return [(before ?? {}) as Branch, (after ?? {}) as Branch];
  }
  const onlyIn = (own: unknown[], other: unknown[]): Branch =>
    Object.fromEntries([...own.entries()].filter(([, item]) => !other.some((same) => isDeepStrictEqual(item, same))));
  const rest: [Branch, Branch] = [onlyIn(before, after), onlyIn(after, before)];
  // Where the lists differ only by a repeat, every item is common to both.
  return rest.some((items) => Object.keys(items).length > 0)
    ? rest
    : [{ ...before } as object as Branch, { ...after } as object as Branch];
}

/** The examples that both editions have, paired by name. One that comes or goes is listed by its premium. */
function namesakes(before: unknown = [], after: unknown = []): [Branch, Branch] {
  const left = [...(before as ExampleDefinition[])];
  const [earlier, later]: [Branch, Branch] = [{}, {}];
  for (const [index, example] of (after as ExampleDefinition[]).entries()) {
    const at = left.findIndex((other) => nameOf(other).en === nameOf(example).en);
    if (at >= 0) [earlier[index], later[index]] = [left.splice(at, 1)[0], example];
  }
  return [earlier, later];
}

/** Says where only the wording in the other language differs, which would otherwise look like no change. */
function distinguishable(text: Text | null, other: Text | null, fallback: unknown): Text | null {
  if (!text || !other) return text;
  const alternative = (lang: 'ru' | 'en'): string => (typeof fallback === 'string' ? fallback : text[lang]);
  return {
    ru: text.ru === other.ru ? alternative('en') : text.ru,
    en: text.en === other.en ? alternative('ru') : text.en,
  };
}

/** Changes to formulas, rules, wording and everything else whose path is not among those already `told`. */
export function otherChanges(old: TariffDefinition, next: TariffDefinition, told: Set<string>): EditionChange[] {
  const compare = (before: unknown, after: unknown, path: TariffPath, trail: Text[]): EditionChange[] => {
    const dotted = path.join('.');
    if (before === after || (isEmpty(before) && isEmpty(after)) || told.has(dotted) || NOT_COMPARED.test(dotted))
      return [];
    if (isText(before) && isText(after) && before.ru === after.ru && before.en === after.en) return [];

    const key = String(path.at(-1));
    const isPart = path.length === 1 && key in PARTS;
    const numbered = /^\d+$/.test(key) ? String(Number(key) + 1) : key;
    const step =
      (key === 'confirmed' ? undefined : (titleOf(after) ?? titleOf(before))) ?? ASPECTS[key] ?? inBoth(() => numbered);
    const here = path.length === 0 || isPart || HOLDERS.has(key) ? trail : [...trail, step];

    if ((isBranch(before) && isBranch(after)) || isPart) {
      const [earlier, later] = (dotted === 'examples' ? namesakes : withoutCommonItems)(before, after);
      const keys = new Set([...Object.keys(later), ...Object.keys(earlier)]);
      return [...keys].flatMap((inner) => compare(earlier[inner], later[inner], [...path, inner], here));
    }
    const [was, is] = [inWords(old, path, before), inWords(next, path, after)];
    return [
      {
        kind: 'other',
        path,
        part: (PARTS as Record<string, Text>)[String(path[0])] ?? PARTS.general,
        place: inBoth((lang) => here.map((name) => name[lang]).join(' · ')),
        before: distinguishable(was, is, before),
        after: distinguishable(is, was, after),
      },
    ];
  };
  return compare(old, next, [], []);
}
