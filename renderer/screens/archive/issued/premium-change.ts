import type { QuoteChanges } from '../../../../shared/archive/api.ts';
import { showMoney } from '../../../../shared/formats/show-number.ts';
import type { Lang } from '../../../../shared/wording/text.ts';
import { words } from './words.ts';

export function showPremiumChange({ premiumChange, earlier }: QuoteChanges, lang: Lang): string {
  if (premiumChange === undefined) return words.otherCurrency[lang];
  if (!/[1-9]/.test(premiumChange)) return words.samePremium[lang];
  const amount = showMoney(premiumChange.replace('-', ''), earlier.currency, lang);
  return (premiumChange.startsWith('-') ? words.fell : words.rose)(amount)[lang];
}
