/**
 * Takes an element out of the page while its components live on, with their state and their unfinished work. Returns
 * the function that puts it back, with the focus and the scrolling that a browser forgets.
 */
export function takeOffPage(element: HTMLElement): () => void {
  const focused = document.activeElement;
  const scrolled = [...element.querySelectorAll('*')]
    .filter(({ scrollTop, scrollLeft }) => scrollTop !== 0 || scrollLeft !== 0)
    .map((box) => ({ box, left: box.scrollLeft, top: box.scrollTop }));
  const place = document.createComment('');
  element.replaceWith(place);
  return () => {
    place.replaceWith(element);
    if (focused instanceof HTMLElement) focused.focus({ preventScroll: true });
    for (const { box, left, top } of scrolled) box.scrollTo(left, top);
  };
}
