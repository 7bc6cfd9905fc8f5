import type { Component } from 'svelte';
import type { Route } from './routes.ts';

export interface LoadedScreen {
  View: Component<Record<string, unknown>>;
  props: Record<string, unknown>;
}

const modules = import.meta.glob<{ default: LoadedScreen['View'] }>('../*/*Screen.svelte');

const FILES: Record<Route['name'], string> = {
  products: 'products/ProductsScreen',
  draft: 'quote/QuoteScreen',
  archive: 'archive/ArchiveScreen',
  drafts: 'archive/DraftsScreen',
  quote: 'issued/IssuedQuoteScreen',
  overview: 'overview/OverviewScreen',
  portfolios: 'portfolios/PortfolioScreen',
  tariffs: 'tariffs/TariffBookScreen',
  'base-rates': 'base-rates/BaseRatesScreen',
  verify: 'verify/VerifyScreen',
  settings: 'settings/SettingsScreen',
};

/** Each screen's code is read only when it is first opened. */
export async function loadScreen(route: Route): Promise<LoadedScreen> {
  const load = modules[`../${FILES[route.name]}.svelte`];
  if (!load) throw new Error(`No screen for ${route.name}`);
  const { name, ...props } = route;
  return { View: (await load()).default, props: route.name === 'draft' ? { draftId: route.id } : props };
}
