import type { TariffDefinition } from '../../../shared/tariffs/definition.ts';
import type { TariffPath, TariffProblem } from '../../../shared/tariffs/tariff-finding.ts';
import { excerpt, type Text } from '../../../shared/wording/text.ts';

export function isText(value: unknown): value is Text {
  return typeof value === 'object' && value !== null && 'ru' in value && typeof value.ru === 'string';
}

const letters = (words: string, script: RegExp): number => words.length - words.replace(script, '').length;

function untranslated(value: unknown, path: TariffPath): TariffProblem[] {
  if (typeof value !== 'object' || value === null) return [];
  // The insurer's order or letter may have no English title.
  if (path[0] === 'rulings' && path[2] === 'confirmed') return [];
  if (!isText(value)) return Object.entries(value).flatMap(([key, inner]) => untranslated(inner, [...path, key]));
  if (letters(value.en, /[а-яё]/gi) <= letters(value.en, /[a-z]/gi)) return [];
  const text = {
    ru: `Английский текст «${excerpt(value.en)}» написан по-русски.`,
    en: `The English text “${excerpt(value.en)}” is in Russian.`,
  };
  return [{ code: 'missing-translation', severity: 'warning', path: [...path, 'en'], text }];
}

/** Russian copied into the English, which the schema cannot tell from a translation. */
export function translationProblems({ examples, ...worded }: TariffDefinition): TariffProblem[] {
  return untranslated(worded, []);
}
