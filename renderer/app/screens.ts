import type { Component } from 'svelte';
import type { Route } from './routes.ts';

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
      return screen(import('../products/ProductsScreen.svelte'), {});
    case 'draft':
      return screen(import('../quote/QuoteScreen.svelte'), { draftId: route.id });
    case 'archive':
      return screen(import('../archive/ArchiveScreen.svelte'), {});
    case 'drafts':
      return screen(import('../archive/DraftsScreen.svelte'), {});
    case 'quote':
      return screen(import('../issued/IssuedQuoteScreen.svelte'), { number: route.number });
    case 'overview':
      return screen(import('../overview/OverviewScreen.svelte'), {});
    case 'portfolios':
      return screen(import('../portfolios/PortfolioScreen.svelte'), {});
    case 'tariffs':
      return screen(import('../tariffs/TariffBookScreen.svelte'), {});
    case 'base-rates':
      return screen(import('../base-rates/BaseRatesScreen.svelte'), {});
    case 'verify':
      return screen(import('../verify/VerifyScreen.svelte'), {});
    case 'settings':
      return screen(import('../settings/SettingsScreen.svelte'), { section: route.section ?? 'general' });
  }
}
