import type { Quote } from '../../shared/issuing/quote.ts';
import { pathLabel } from '../../shared/rating/path-labels.ts';
import type { TariffDefinition } from '../../shared/tariffs/definition.ts';
import { few, inBoth, type Text } from '../../shared/wording/text.ts';
import { codeOf, unprintable } from '../documents/pdf/printable.ts';

const INSURER: Text = { ru: 'Страховщик (настройки)', en: 'Insurer (Settings)' };
const TARIFF: Text = { ru: 'Текст тарифа', en: 'The tariff’s wording' };
const COMMENT: Text = { ru: 'Комментарий', en: 'Comment' };
const SIGNER: Text = { ru: 'Имя в ключе подписи', en: 'Name in the signing key' };

export interface SheetTexts extends Pick<Quote, 'request' | 'result' | 'insurer' | 'underwriter' | 'lang'> {
  definition: TariffDefinition;
}

/** Each text with its path, in which a list's items count from 1. */
function textsIn(data: unknown, path: string[] = []): [path: string, text: string][] {
  if (typeof data === 'string') return [[path.join('.'), data]];
  if (typeof data !== 'object' || data === null) return [];
  const step = (key: string): string => (Array.isArray(data) ? String(Number(key) + 1) : key);
  return Object.entries(data).flatMap(([key, item]) => textsIn(item, [...path, step(key)]));
}

const lettersIn = (data: unknown): string[] =>
  unprintable(
    textsIn(data)
      .map(([, text]) => text)
      .join(' '),
  );
const shown = (letter: string): string => (/\p{C}/u.test(letter) ? codeOf(letter) : letter);

function warningOf(places: { label: Text; letters: string[] }[]): Text | undefined {
  const found = places.filter(({ letters }) => letters.length > 0);
  const first = found[0]?.letters[0];
  if (!first) return undefined;
  const list = inBoth((each) => {
    const named = found.map(({ label, letters }) => `${label[each]} — ${few(letters.map(shown), ' ')}`);
    return few(named, '; ');
  });
  return {
    ru: `В шрифте листа нет некоторых знаков, и вместо них будут напечатаны коды вроде ${codeOf(first)}. Замените их кириллицей или латиницей: ${list.ru}`,
    en: `The sheet’s font lacks some characters, which will print as codes such as ${codeOf(first)}. Write them in Latin or Cyrillic letters: ${list.en}`,
  };
}

/** Names the letters that a sheet would print as codes, and where they are. Undefined if there are none. */
export function unprintableLetters({ request, result, definition, lang, ...header }: SheetTexts): Text | undefined {
  const places = textsIn(request).map(([path, text]) => ({
    label: inBoth((each) => pathLabel(definition, path, each)),
    letters: unprintable(text),
  }));
  // The result repeats the request's texts beside the tariff's own.
  const typed = new Set(places.flatMap(({ letters }) => letters));
  const { title, document, basis } = definition;
  const ofTariff = lettersIn([result, title[lang], document[lang], basis?.[lang]]).filter((each) => !typed.has(each));
  return warningOf([
    ...places,
    { label: INSURER, letters: lettersIn(header.insurer) },
    { label: SIGNER, letters: lettersIn(header.underwriter) },
    { label: TARIFF, letters: ofTariff },
  ]);
}

/** The same for an approver's stamp. */
export function unprintableInAnswer({ comment, approver }: { comment: string; approver: string }): Text | undefined {
  return warningOf([
    { label: COMMENT, letters: unprintable(comment) },
    { label: SIGNER, letters: unprintable(approver) },
  ]);
}

/** For each request, whether it has such letters. */
export function withUnprintableLetters(requests: unknown[]): boolean[] {
  return requests.map((request) => lettersIn(request).length > 0);
}
