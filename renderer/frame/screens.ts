import type { Component } from 'svelte';
import type { Route } from '../services/routes.ts';

export interface LoadedScreen {
  View: Component<Record<string, unknown>>;
  props: Record<string, unknown>;
}

async function screen<Props extends Record<string, unknown>>(
  module: Promise<{ default: Component<Props> }>,
  props: NoInfer<Props>,
): Promise<LoadedScreen> {
  return { View: (await module).default as LoadedScreen['View'], props };
}

/** Each screen's code is read only when it is first opened. */
export function loadScreen(route: Route): Promise<LoadedScreen> {
  switch (route.name) {
    case 'products':
      return screen(import('../screens/products/ProductsScreen.svelte'), {});
    case 'draft':
      return screen(import('../screens/rating/QuoteScreen.svelte'), { draftId: route.id });
    case 'archive':
      return screen(import('../screens/archive/ArchiveScreen.svelte'), {});
    case 'drafts':
      return screen(import('../screens/drafts/DraftsScreen.svelte'), {});
    case 'quote':
      return screen(import('../screens/archive/issued/IssuedQuoteScreen.svelte'), { number: route.number });
    case 'overview':
      return screen(import('../screens/overview/OverviewScreen.svelte'), {});
    case 'portfolios':
      return screen(import('../screens/portfolios/PortfolioScreen.svelte'), {});
    case 'tariffs':
      return screen(import('../screens/tariffs/TariffBookScreen.svelte'), {});
    case 'base-rates':
      return screen(import('../screens/base-rates/BaseRatesScreen.svelte'), {});
    case 'verify':
      return screen(import('../screens/verification/VerifyScreen.svelte'), {});
    case 'settings':
      return screen(import('../screens/settings/SettingsScreen.svelte'), { section: route.section ?? 'general' });
  }
}
