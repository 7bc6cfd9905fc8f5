import { href, routeOf, type Route } from './routes.ts';

export { href, type Route };

let hash = $state(location.hash);
const route = $derived(routeOf(hash));

addEventListener('hashchange', () => (hash = location.hash));

export function currentRoute(): Route {
  return route;
}

/** With `replace`, Back skips the screen that is left: for a draft that no longer exists. */
export function go(to: Route, { replace = false } = {}): void {
  // A field that saves when it is left must not simply vanish.
  if (href(to) !== hash && document.activeElement instanceof HTMLElement) document.activeElement.blur();
  if (replace) location.replace(href(to));
  else location.hash = href(to);
  hash = location.hash;
}
