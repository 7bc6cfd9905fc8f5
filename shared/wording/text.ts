export const LANGS = ['ru', 'en'] as const;
export type Lang = (typeof LANGS)[number];

/** Anything an underwriter reads. Both languages stand side by side, so neither can be forgotten. */
export type Text = Readonly<Record<Lang, string>>;

/** Builds a text from parts that are themselves worded or formatted by language. */
export function inBoth(word: (lang: Lang) => string): Text {
  return { ru: word('ru'), en: word('en') };
}

export interface Noun {
  /** As in 1 месяц, 2 месяца, 5 месяцев. */
  ru: readonly [one: string, few: string, many: string];
  en: readonly [one: string, other: string];
}

/** The form of a noun that follows a count, given as a whole number or a plain decimal. */
export function plural(count: number | string, noun: Noun, lang: Lang): string {
  const digits = String(count).replace('-', '');
  if (lang === 'en') return noun.en[digits === '1' ? 0 : 1];
  if (digits.includes('.') || /(^|[^1])[2-4]$/.test(digits)) return noun.ru[1];
  return noun.ru[/(^|[^1])1$/.test(digits) ? 0 : 2];
}

export function quoted(words: string, lang: Lang): string {
  return lang === 'ru' ? `«${words}»` : `“${words}”`;
}

/** Keeps an echo of bad input short enough to read. */
export function excerpt(words: string, length = 60): string {
  return words.length > length ? `${words.slice(0, length).toWellFormed()}…` : words;
}

/** The form in which names are compared: case, ё and spacing make no difference. */
export function fold(words: string): string {
  return words.normalize('NFKC').toLowerCase().replaceAll('ё', 'е').replace(/\s+/g, ' ').trim();
}

/** The first five items, and an ellipsis for any more. */
export function few(items: (string | number)[], between = ', '): string {
  return (items.length > 5 ? [...items.slice(0, 5), '…'] : items).join(between);
}
