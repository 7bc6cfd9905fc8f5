/** Lets ↑ and ↓ walk from the search box through a list's rows. */
export function walkRows(event: KeyboardEvent): void {
  const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
  const stops = [...document.querySelectorAll<HTMLElement>('main :is(input[type=search], .row-link)')];
  const here = stops.findIndex((stop) => stop === event.target);
  if (!step || here < 0 || event.altKey) return;
  event.preventDefault();
  stops[here + step]?.focus();
}
