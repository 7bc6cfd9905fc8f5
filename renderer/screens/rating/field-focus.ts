import { tick } from 'svelte';

const CONTROLS = ':is(input, select, textarea, button[data-control]):enabled';

export function controlIn(place: Element): HTMLElement | null {
  if (place.matches(CONTROLS)) return place as HTMLElement;
  const first = place.querySelector<HTMLInputElement>(CONTROLS);
  return (first?.type === 'radio' && place.querySelector<HTMLElement>('input:checked')) || first;
}

function isStop(control: HTMLInputElement): boolean {
  if (control.tabIndex < 0) return false;
  if (control.type !== 'radio') return true;
  const group = [...document.getElementsByName(control.name)] as HTMLInputElement[];
  return control === (group.find(({ checked }) => checked) ?? group.find(({ disabled }) => !disabled));
}

const follows = (one: Node, other: Node): boolean =>
  Boolean(other.compareDocumentPosition(one) & Node.DOCUMENT_POSITION_FOLLOWING);

/** Moves the keyboard focus among the form's fields, which mark themselves with `data-path`. */
export class FieldFocus {
  form?: HTMLElement;
  /** By a list's path: has its grid draw a row, counted from 0, that the focus is about to go to. */
  readonly grids = new Map<string, (row: number) => void>();

  /** The field, or else the nearest part of the form that holds it. */
  placeOf(path: string): Element | undefined {
    for (const keys = path.split('.'); keys.length > 0; keys.pop()) {
      const place = this.form?.querySelector(`[data-path="${CSS.escape(keys.join('.'))}"]`);
      if (place) return place;
    }
    return undefined;
  }

  /** Answers whether the form has such a field. */
  async moveTo(path: string): Promise<boolean> {
    await tick();
    const [, list, row] = /^(?:inputs|reasons)\.([^.]+)\.(\d+)/.exec(path) ?? [];
    if (row) {
      this.grids.get(`inputs.${list}`)?.(Number(row) - 1);
      await tick();
    }
    const place = this.placeOf(path);
    const control = place && controlIn(place);
    if (!control) return false;
    if (!place.contains(document.activeElement)) this.#enter(control);
    else control.scrollIntoView({ block: 'nearest' });
    return true;
  }

  /** Goes to the highest of these fields on the form, or the highest after `after`, coming round at the end. */
  async moveToFirst(paths: string[], after?: Element | null): Promise<void> {
    const places = this.inFormOrder(paths.slice(0, 200));
    const own = after?.closest('[data-path]')?.getAttribute('data-path');
    const next =
      own && places.includes(own)
        ? places[places.indexOf(own) + 1]
        : places.find((path) => after && follows(this.placeOf(path) ?? after, after));
    const chosen = next ?? places[0];
    if (chosen) await this.moveTo(chosen);
  }

  /** Enter moves on to the next field. */
  step(from: Element, by: 1 | -1): void {
    const stops = [...(this.form?.querySelectorAll<HTMLInputElement>(CONTROLS) ?? [])].filter(
      (control) => control === from || isStop(control),
    );
    const next = stops[stops.indexOf(from as HTMLInputElement) + by];
    if (next) this.#enter(next);
  }

  /** To the first field after a part of the form, or the last before it. */
  stepOver(part: Element, by: 1 | -1): void {
    const own = [...part.querySelectorAll(CONTROLS)].at(by > 0 ? -1 : 0);
    if (own) this.step(own, by);
  }

  inFormOrder(paths: string[]): string[] {
    return [...new Set(paths)]
      .flatMap((path) => {
        const place = this.placeOf(path);
        return place ? [{ path, place }] : [];
      })
      .toSorted((a, b) => (a.place === b.place ? 0 : follows(a.place, b.place) ? 1 : -1))
      .map(({ path }) => path);
  }

  #enter(control: HTMLElement): void {
    control.focus();
    if (control instanceof HTMLInputElement && control.type === 'text') control.select();
  }
}
