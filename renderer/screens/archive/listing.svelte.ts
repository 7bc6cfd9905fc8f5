import type { ArchiveSort } from '../../../shared/archive/api.ts';
import { Filters } from '../../parts/archive/filters.svelte.ts';

export const PAGE_SIZE = 50;

/** The archive's search, order and page. */
class Listing {
  readonly filters = new Filters();
  sort = $state.raw<ArchiveSort>({ by: 'issuedAt', descending: true });
  readonly #question = $derived(JSON.stringify([this.filters.filter, this.sort]));
  /** The cursors of the pages turned so far. They hold only for the question that they were given for. */
  #turned = $state.raw({ question: '', cursors: [] as string[] });

  get cursors(): string[] {
    return this.#turned.question === this.#question ? this.#turned.cursors : [];
  }

  set cursors(cursors: string[]) {
    this.#turned = { question: this.#question, cursors };
  }

  /** Dates and premiums start from the largest, names from A. A second press turns the order round. */
  sortBy(by: ArchiveSort['by']): void {
    const descending = by === this.sort.by ? !this.sort.descending : by === 'issuedAt' || by === 'premium';
    this.sort = { by, descending };
  }
}

/** It outlives the screen, so that coming back from a quote finds the list as it was left. */
export const listing = new Listing();
