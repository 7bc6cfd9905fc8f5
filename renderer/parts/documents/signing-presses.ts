/** The second half of a double click was meant for the button that stood here before. */
export const isEcho = ({ detail }: MouseEvent): boolean => detail > 1;

export function ignoreHeldKey(event: KeyboardEvent): void {
  if (event.repeat && event.key === 'Enter') event.preventDefault();
}
