import type { z } from 'zod';
import { TARIFF_LIMITS } from '../../../shared/tariffs/limits.ts';
import type { TariffPath, TariffProblem } from '../../../shared/tariffs/tariff-finding.ts';
import { excerpt, inBoth, quoted, type Text } from '../../../shared/wording/text.ts';

const EXPECTED: Record<string, Text> = {
  identifier: {
    ru: 'имя из латинских букв, цифр и «_», с буквы, до 60 знаков',
    en: 'a name of Latin letters, digits and “_” that starts with a letter, up to 60 long',
  },
  slug: {
    ru: 'имя из латинских букв, цифр, «-» и «_», с буквы, до 60 знаков',
    en: 'a name of Latin letters, digits, “-” and “_” that starts with a letter, up to 60 long',
  },
  option: {
    ru: 'имя или код из латинских букв, цифр, «.», «-» и «_», до 60 знаков',
    en: 'a name or code of Latin letters, digits, “.”, “-” and “_”, up to 60 long',
  },
  places: {
    ru: 'число знаков после запятой, от 0 до 20; −1 для десятков, −2 для сотен',
    en: 'a number of decimals from 0 to 20; -1 for tens, -2 for hundreds',
  },
  currency: {
    ru: 'код валюты по ISO 4217, например RUB, или any',
    en: 'an ISO 4217 currency code such as RUB, or any',
  },
  outerKeys: { ru: `не более ${TARIFF_LIMITS.outerKeys} ключей`, en: `at most ${TARIFF_LIMITS.outerKeys} keys` },
  product: {
    ru: 'имя из строчных латинских букв, цифр и «-», с буквы, до 60 знаков',
    en: 'a name of small Latin letters, digits and “-” that starts with a letter, up to 60 long',
  },
  edition: {
    ru: 'обозначение из цифр, латинских букв, «.» и «-», до 40 знаков, например 2027-1',
    en: 'a name of digits, Latin letters, “.” and “-”, up to 40 long, such as 2027-1',
  },
  unreserved: { ru: 'другое имя: это зарезервировано', en: 'another name: this one is reserved' },
  path: { ru: 'путь к полю, например inputs.pml', en: 'a field’s path, such as inputs.pml' },
  words: { ru: 'текст', en: 'text' },
  string: {
    ru: 'одно значение; текст со скобками берите в кавычки',
    en: 'one value; put text with brackets in quotes',
  },
  formula: { ru: 'формула', en: 'a formula' },
  decimal: {
    ru: 'число с точкой, без степени и пробелов, до 20 цифр с каждой стороны, например 0.25',
    en: 'a number with a point, no exponent or spaces, and up to 20 digits each side, such as 0.25',
  },
  cell: {
    ru: "число с точкой, без степени и пробелов, например 0.25, или прочерк '-'",
    en: "a number with a point and no exponent or spaces, such as 0.25, or a dash '-'",
  },
  date: { ru: 'существующая дата в виде 2027-01-31', en: 'a real date, written as 2027-01-31' },
  range: {
    ru: "непустой диапазон в кавычках: '[0.8, 2.0]', '(0, 1]' или '[1, )'",
    en: "a range that holds some value, in quotes: '[0.8, 2.0]', '(0, 1]' or '[1, )'",
  },
  entries: { ru: 'хотя бы один элемент', en: 'at least one entry' },
  examples: { ru: `не более ${TARIFF_LIMITS.examples} примеров`, en: `at most ${TARIFF_LIMITS.examples} examples` },
  array: { ru: 'список', en: 'a list' },
  object: { ru: 'набор ключей со значениями', en: 'a set of keys and values' },
};
const TEXT_KEYS = /^(label|help|source|only|item|title|text|summary|document|basis|message)$/;

const problem = (code: string, path: TariffPath, text: Text, offset?: 'key'): TariffProblem => ({
  code,
  severity: 'error',
  path,
  text,
  offset,
});

function badValue(path: TariffPath, input: unknown, expected: Text, offset?: 'key'): TariffProblem {
  const name = path.findLast((step) => typeof step === 'string') ?? '';
  const subject = inBoth((lang) => {
    if (offset) return `${lang === 'ru' ? 'Ключ' : 'The key'} ${quoted(name, lang)}`;
    const given = typeof input === 'string' && input !== '' ? `${quoted(excerpt(input), lang)} ` : '';
    return lang === 'ru' ? `Значение ${given}у ключа «${name}»` : `The value ${given}of “${name}”`;
  });
  const text = {
    ru: `${subject.ru} не подходит. Нужно: ${expected.ru}.`,
    en: `${subject.en} will not do. Expected: ${expected.en}.`,
  };
  return problem('bad-value', path, text, offset);
}

function missingTranslation(path: TariffPath): TariffProblem {
  const russian = path.at(-1) === 'ru';
  return problem('missing-translation', path, {
    ru: `У «${path.at(-2)}» нет текста на ${russian ? 'русском (ru)' : 'английском (en)'}.`,
    en: `“${path.at(-2)}” has no text in ${russian ? 'Russian (ru)' : 'English (en)'}.`,
  });
}

function unknownKey(path: TariffPath, key: string, value: unknown): TariffProblem {
  // `{ ru: Пожар, взрыв }` is read as a second key with no value.
  const advice =
    value === ''
      ? {
          ru: 'Если это продолжение текста с запятой, возьмите текст в кавычки.',
          en: 'If it continues a text with a comma, put that text in quotes.',
        }
      : { ru: 'Проверьте написание и отступ.', en: 'Check its spelling and indent.' };
  const text = {
    ru: `Ключ «${key}» здесь не предусмотрен. ${advice.ru}`,
    en: `The key “${key}” has no meaning here. ${advice.en}`,
  };
  return problem('unknown-key', [...path, key], text, 'key');
}

function oneOf(values: readonly unknown[]): Text {
  return inBoth(() => values.join(', '));
}

/** Words one of zod's issues. It must have been made with `reportInput`. */
export function schemaProblems(issue: z.core.$ZodIssue, parent: TariffPath = []): TariffProblem[] {
  const path = [...parent, ...(issue.path as TariffPath)];
  const name = String(path.at(-1));
  const expected = (key: string): Text => EXPECTED[key] ?? inBoth(() => key);

  if (issue.code === 'unrecognized_keys') return issue.keys.map((key) => unknownKey(path, key, issue.input?.[key]));
  if (issue.code === 'invalid_key') return [badValue(path, name, expected(issue.issues[0]?.message ?? 'slug'), 'key')];
  if ((name === 'ru' || name === 'en') && !issue.input) return [missingTranslation(path)];
  if (issue.input === undefined) {
    const text = { ru: `Не хватает обязательного ключа «${name}».`, en: `The required key “${name}” is missing.` };
    return [problem('missing-key', path, text)];
  }
  if (issue.code === 'invalid_union') {
    if ('options' in issue && issue.options) return [badValue(path, undefined, oneOf(issue.options))];
    const ofRightShape = issue.errors.find((issues) =>
      issues.every(({ code, path }) => code !== 'invalid_type' || path.length),
    );
    return (ofRightShape ?? issue.errors[0] ?? []).flatMap((inner) => schemaProblems(inner, path));
  }
  if (issue.code === 'invalid_value') return [badValue(path, issue.input, oneOf(issue.values))];
  if (issue.code !== 'invalid_type') return [badValue(path, issue.input, expected(issue.message))];
  if (issue.expected === 'object' && TEXT_KEYS.test(name)) {
    return [
      problem('missing-translation', path, {
        ru: `«${name}» нужно дать на двух языках: { ru: …, en: … }.`,
        en: `“${name}” must be given in both languages: { ru: …, en: … }.`,
      }),
    ];
  }
  return [badValue(path, issue.input, expected(issue.expected === 'record' ? 'object' : issue.expected))];
}
