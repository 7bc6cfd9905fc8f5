import type { QuoteChanges } from '../../../shared/archive/api.ts';
import { showMoney } from '../../../shared/formats/show-number.ts';
import type { QuoteResult } from '../../../shared/rating/result.ts';
import { inBoth, type Lang, type Text } from '../../../shared/wording/text.ts';
import { words } from './words.ts';

export type Premium = Pick<QuoteResult, 'premium' | 'currency'>;

function shown({ premium, currency }: Premium, lang: Lang): string {
  return premium === null ? words.noPremium[lang] : showMoney(premium, currency, lang);
}

export function premiumChange(before: Premium, now: Premium): Text {
  return inBoth((lang) => {
    const [was, is] = [shown(before, lang), shown(now, lang)];
    return (was === is ? words.premiumSame(is) : words.premiumWas(was, is))[lang];
  });
}

/** As the archive has worked it out: the page does no sums with money. */
export function showPremiumChange({ premiumChange, earlier }: QuoteChanges, lang: Lang): string {
  if (premiumChange === undefined) return words.otherCurrency[lang];
  if (!/[1-9]/.test(premiumChange)) return words.samePremium[lang];
  const amount = showMoney(premiumChange.replace('-', ''), earlier.currency, lang);
  return (premiumChange.startsWith('-') ? words.fell : words.rose)(amount)[lang];
}
