import type { OfferSource } from '../../shared/offers/api.ts';
import { takeOffPage } from './off-page.ts';

/** What may be offered: archived quotes, or a form's options. */
export type Offerable = OfferSource extends infer Source
  ? Source extends unknown
    ? Omit<Source, 'lang'>
    : never
  : never;

/** `offer` is the number of a signed one. */
export type ClientSubject = Offerable | { offer: string };

/** The window as a client may see it. While it is on, the underwriter's own screen is out of the page. */
class ClientViewState {
  /** Holds all that is the underwriter's: the screen, its dialogs and its toasts. */
  desk = $state.raw<HTMLElement>();
  #shown = $state.raw<{ subject?: ClientSubject; putBack: () => void }>();
  #claim?: () => ClientSubject | undefined;

  get isOn(): boolean {
    return this.#shown !== undefined;
  }

  /** Fixed as the view opens. Undefined on a screen that has nothing for a client. */
  get subject(): ClientSubject | undefined {
    return this.#shown?.subject;
  }

  /** Lets the open screen say what its client may see. Returns the function that takes this back. */
  claim(subject: () => ClientSubject | undefined): () => void {
    this.#claim = subject;
    return () => {
      if (this.#claim === subject) this.#claim = undefined;
    };
  }

  readonly toggle = (): void => {
    const shown = this.#shown;
    this.#shown = shown || !this.desk ? undefined : { putBack: takeOffPage(this.desk), subject: this.#claim?.() };
    shown?.putBack();
  };
}

export const clientView = new ClientViewState();
