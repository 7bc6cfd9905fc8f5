import { HOME_CURRENCY } from '../../shared/formats/currency.ts';
import { showMoney, showNumber, showShort } from '../../shared/formats/show-number.ts';
import type { AuthorityLimits } from '../../shared/rating/request.ts';
import { PLAIN_DECIMAL } from '../../shared/tariffs/range.ts';
import type { Lang, Text } from '../../shared/wording/text.ts';
import { PREMIUM_SLOT } from './built-ins.ts';
import { Exact } from './exact.ts';
import type { Frame } from './frame.ts';
import { totalSumInsured, type PricedLine } from './lines.ts';
import type { Envelope } from './read/request.ts';
import { itemsOf, type List, type Step, type Tariff } from './tariff.ts';

/** A short term is not a discount, so its step is left out. */
const TERM_STEP = 'term';

function productOf(steps: Step[], slots: Frame['slots']): Exact {
  let product = Exact.ONE;
  for (const { slot } of steps) {
    const value = slots[slot] as Exact | null | undefined;
    if (value && !product.isUnwieldy) product = product.times(value);
  }
  return product;
}

/** Of factors that differ from item to item, those of the item that they make cheapest count. */
export function combinedCoefficient({ steps, adjustments }: Tariff, frame: Frame): Exact {
  const factors = [...steps.values(), ...adjustments.map(({ step }) => step)].filter(
    ({ id, definition }) => definition.role === 'factor' && id !== TERM_STEP,
  );
  const within = (list?: List): Step[] => factors.filter((step) => step.list === list);
  let product = productOf(within(), frame.slots);
  for (const list of new Set(factors.flatMap((step) => step.list ?? []))) {
    const products = itemsOf(list, frame).map(({ slots }) => productOf(within(list), slots));
    product = product.times(products.sort((a, b) => a.compare(b))[0] ?? Exact.ONE);
  }
  return product;
}

/** Limits come with a sheet too, so they are not taken on trust. */
const isLimit = (limit: unknown): limit is string => typeof limit === 'string' && PLAIN_DECIMAL.test(limit);

/** Refers a priced quote that goes beyond the underwriter's limits. */
export function checkAuthority(
  frame: Frame,
  tariff: Tariff,
  lines: PricedLine[],
  { currency, exchange }: Envelope,
  { maxSumInsured, minCoefficient, maxPremium }: AuthorityLimits,
): void {
  const refer = (code: string, path: string, say: () => Text): void =>
    void frame.findings.push({ code, severity: 'referral', path, say });
  const roubles = (amount: string, lang: Lang): string => showMoney(amount, HOME_CURRENCY, lang);

  const rate = currency === HOME_CURRENCY ? Exact.ONE : exchange?.rate;

  if (isLimit(maxPremium)) {
    const premium = rate && (frame.slots[PREMIUM_SLOT] as Exact).times(rate).rounded(2);
    if (!premium) {
      refer('authority-needs-exchange-rate', 'exchange.rate', () => ({
        ru: `Лимит полномочий по премии — ${roubles(maxPremium, 'ru')}, а без курса валюты сравнить с ним премию нельзя.`,
        en: `The authority limit on the premium is ${roubles(maxPremium, 'en')}, and without an exchange rate the premium cannot be compared with it.`,
      }));
    } else if (premium.compare(Exact.of(maxPremium)) > 0) {
      refer('beyond-authority-premium', 'inputs', () => ({
        ru: `Премия ${roubles(premium.toFixed(2), 'ru')} выше лимита полномочий андеррайтера: ${roubles(maxPremium, 'ru')}.`,
        en: `The premium of ${roubles(premium.toFixed(2), 'en')} is above the underwriter’s authority limit of ${roubles(maxPremium, 'en')}.`,
      }));
    }
  }

  const insured = totalSumInsured(lines);
  if (insured && isLimit(maxSumInsured)) {
    const sum = rate && insured.times(rate).rounded(2);
    const first = tariff.lines.find(({ sumInsured }) => sumInsured);
    const path = first?.list?.path ?? (first?.sumInsured?.kind === 'field' ? first.sumInsured.field.path : 'inputs');
    if (!sum) {
      refer('authority-needs-exchange-rate', 'exchange.rate', () => ({
        ru: `Лимит полномочий — ${roubles(maxSumInsured, 'ru')}, а без курса (рублей за одну единицу валюты) сравнить с ним страховую сумму нельзя.`,
        en: `The authority limit is ${roubles(maxSumInsured, 'en')}, and without an exchange rate (roubles for one unit) the sum insured cannot be compared with it.`,
      }));
    } else if (sum.compare(Exact.of(maxSumInsured)) > 0) {
      refer('beyond-authority-sum', path, () => ({
        ru: `Страховая сумма ${roubles(sum.toFixed(2), 'ru')} выше лимита полномочий андеррайтера: ${roubles(maxSumInsured, 'ru')}.`,
        en: `The sum insured of ${roubles(sum.toFixed(2), 'en')} is above the underwriter’s authority limit of ${roubles(maxSumInsured, 'en')}.`,
      }));
    }
  }

  if (!isLimit(minCoefficient)) return;
  const combined = combinedCoefficient(tariff, frame);
  if (combined.compare(Exact.of(minCoefficient)) >= 0) return;
  refer('beyond-authority-coefficient', 'inputs', () => ({
    ru: `Совокупный коэффициент ${showShort(combined.toFigure(), 'ru')} ниже лимита полномочий андеррайтера: ${showNumber(minCoefficient, 'ru')}.`,
    en: `The combined coefficient of ${showShort(combined.toFigure(), 'en')} is below the underwriter’s authority limit of ${showNumber(minCoefficient, 'en')}.`,
  }));
}
