export const SETTINGS_SECTIONS = ['general', 'insurer', 'limits', 'key', 'trust', 'care', 'about'] as const;
export type SettingsSection = (typeof SETTINGS_SECTIONS)[number];

const PLAIN_SCREENS = [
  'products',
  'archive',
  'drafts',
  'overview',
  'portfolios',
  'tariffs',
  'rulings',
  'base-rates',
  'verify',
] as const;

export type Route =
  | { name: (typeof PLAIN_SCREENS)[number] }
  | { name: 'draft'; id: string }
  | { name: 'quote'; number: string }
  | { name: 'offer'; number: string }
  | { name: 'trial'; fingerprint: string }
  | { name: 'settings'; section?: SettingsSection };

export function href(route: Route): string {
  if (route.name === 'trial') return `#/trial/${route.fingerprint}`;
  const detail = route.name === 'draft' ? route.id : 'number' in route ? route.number : undefined;
  if (detail !== undefined) return `#/${route.name}/${encodeURIComponent(detail)}`;
  return route.name === 'settings' && route.section ? `#/settings/${route.section}` : `#/${route.name}`;
}

function decoded(part: string): string {
  try {
    return decodeURIComponent(part);
  } catch {
    return part;
  }
}

/** An address that names no screen leads to the product list. */
export function routeOf(hash: string): Route {
  const [, name, detail] = hash.split('/').map(decoded);
  if (name === 'draft' && detail) return { name, id: detail };
  if ((name === 'quote' || name === 'offer') && detail) return { name, number: detail };
  if (name === 'trial' && detail) return { name, fingerprint: detail };
  if (name === 'settings') return { name, section: SETTINGS_SECTIONS.find((section) => section === detail) };
  return { name: PLAIN_SCREENS.find((screen) => screen === name) ?? 'products' };
}
