import type { ArchiveRow } from '../../../shared/archive/api.ts';
import { textFinder } from '../../../shared/archive/search-query.ts';
import type { DraftSummary } from '../../../shared/drafts/api.ts';
import { showDate } from '../../../shared/formats/date.ts';
import { showMoney } from '../../../shared/formats/show-number.ts';
import type { ProductSummary } from '../../../shared/rating/api.ts';
import { startQuote } from '../../parts/drafts/start-quote.ts';
import { SECTION_TITLES } from '../../parts/settings/words.ts';
import { lang, t } from '../../services/language.svelte.ts';
import { go, href, type Route } from '../../services/router.svelte.ts';
import { SETTINGS_SECTIONS } from '../../services/routes.ts';
import { words as appWords } from '../../services/words.ts';
import { SECTIONS } from '../screens.ts';
import { words } from './words.ts';

const MOST_DRAFTS = 4;

export interface Destination {
  key: string;
  label: string;
  detail: string;
  open: () => unknown;
}

function screen(route: Route, label: string, detail: string): Destination {
  return { key: href(route), label, detail, open: () => go(route) };
}

/** Quotes come already searched; the rest are narrowed here, by every word typed. */
export function destinations(
  typed: string,
  { quotes, drafts, products }: { quotes: ArchiveRow[]; drafts: DraftSummary[]; products: ProductSummary[] },
): Destination[] {
  const finds = textFinder(typed);
  const fits = ({ label, detail }: Destination): boolean => finds(`${label} ${detail}`);
  return [
    ...products
      .map(({ product, title }) => ({
        key: product,
        label: t(title),
        detail: t(words.newQuote),
        open: () => startQuote(product),
      }))
      .filter(fits),
    ...SECTIONS.map(({ route, label }) => screen(route, t(label), t(words.section))).filter(fits),
    ...SETTINGS_SECTIONS.map((section) =>
      screen({ name: 'settings', section }, t(SECTION_TITLES[section]), t(appWords.settings)),
    ).filter(fits),
    ...drafts
      .filter(({ insured }) => insured && typed.trim())
      .map(({ id, insured }) => screen({ name: 'draft', id }, insured, t(words.draft)))
      .filter(fits)
      .slice(0, MOST_DRAFTS),
    ...quotes.map(({ number, insured, premium, currency, issuedAt }) =>
      screen(
        { name: 'quote', number },
        insured,
        `${showMoney(premium, currency, lang())} · ${showDate(issuedAt, lang())}`,
      ),
    ),
  ];
}
