import type { Component } from 'svelte';
import type { Text } from '../../shared/wording/text.ts';
import { titles } from '../../shared/wording/titles.ts';
import type { Route } from '../services/routes.ts';

interface Screen<Name extends Route['name']> {
  /** A screen's code is read only when it is first opened. It gets the rest of its route as its props. */
  load: () => Promise<{ default: Component<Omit<Route & { name: Name }, 'name'>> | Component<Record<string, never>> }>;
  /** Gives it a place in the top bar, in this order. */
  label?: Text;
  /** The section of the top bar that it belongs to. */
  within?: Route['name'];
}

export const SCREENS: { [Name in Route['name']]: Screen<Name> } = {
  products: { load: () => import('../screens/products/ProductsScreen.svelte'), label: { ru: 'Расчёт', en: 'Quote' } },
  draft: { load: () => import('../screens/rating/QuoteScreen.svelte'), within: 'products' },
  archive: { load: () => import('../screens/archive/ArchiveScreen.svelte'), label: titles.archive },
  drafts: { load: () => import('../screens/drafts/DraftsScreen.svelte'), within: 'archive' },
  quote: { load: () => import('../screens/archive/issued/IssuedQuoteScreen.svelte'), within: 'archive' },
  offer: { load: () => import('../screens/offers/OfferScreen.svelte'), within: 'archive' },
  overview: { load: () => import('../screens/overview/OverviewScreen.svelte'), label: titles.overview },
  portfolios: { load: () => import('../screens/portfolios/PortfolioScreen.svelte'), label: titles.portfolios },
  tariffs: { load: () => import('../screens/tariffs/TariffBookScreen.svelte'), label: titles.tariffs },
  trial: { load: () => import('../screens/rating/TrialScreen.svelte'), within: 'tariffs' },
  rulings: { load: () => import('../screens/tariffs/rulings/RulingsScreen.svelte'), within: 'tariffs' },
  'base-rates': { load: () => import('../screens/base-rates/BaseRatesScreen.svelte'), label: titles.baseRates },
  verify: { load: () => import('../screens/verification/VerifyScreen.svelte'), label: titles.verify },
  settings: { load: () => import('../screens/settings/SettingsScreen.svelte') },
};

export const SECTIONS = Object.entries(SCREENS).flatMap(([name, { label }]) =>
  label ? [{ route: { name } as Route, label }] : [],
);
