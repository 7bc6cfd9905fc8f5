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
