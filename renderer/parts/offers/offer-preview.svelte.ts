import type { FileRef } from '../../../shared/api/method.ts';
import type { Lang, Text } from '../../../shared/wording/text.ts';
import type { Failure } from '../../../shared/wording/user-error.ts';
import { call } from '../../services/api.ts';
import { Remote } from '../../services/remote.svelte.ts';
import { settings } from '../../services/settings.svelte.ts';
import type { OfferOrder } from './offer-order.ts';

interface Choice {
  order: OfferOrder;
  chosen: number[];
  lang: Lang;
}

interface Drawn {
  of: string;
  obstacle?: Text;
  /** The offer's draft or, where there is an obstacle, the indication if one can be given. */
  file?: FileRef;
  cautions: Text[];
}

const keyOf = ({ chosen, lang }: Choice): string => `${lang} ${chosen.join()}`;

async function draw(choice: Choice): Promise<Drawn | undefined> {
  const { order, chosen, lang } = choice;
  if (chosen.length === 0) return undefined;
  const source = { ...order.subject(chosen), lang };
  const obstacle = (await call('offers.obstacle', source))?.text;
  // Where there can be no indication either, the obstacle has said why.
  const file = await (obstacle
    ? call('offers.indication', source).catch(() => undefined)
    : call('offers.preview', source));
  return { of: keyOf(choice), obstacle, file, cautions: (file && (await order.cautions?.(chosen))) ?? [] };
}

/** The pages that the chosen options would make. Made while a component initialises. */
export class OfferPreview {
  readonly #choice: () => Choice;
  readonly #drawn: Remote<Drawn | undefined>;

  constructor(choice: () => Choice) {
    this.#choice = choice;
    this.#drawn = new Remote(() => {
      // The contact is on the pages, so they are drawn again when it is given.
      void settings.current.contact;
      return draw(choice());
    });
  }

  /** Nothing once the choice has changed: the pages of other options must not be signed or printed for these. */
  get shown(): Drawn | undefined {
    const { value, failure } = this.#drawn;
    return !failure && value?.of === keyOf(this.#choice()) ? value : undefined;
  }

  get isCurrent(): boolean {
    return this.shown !== undefined;
  }

  get waiting(): boolean {
    return this.#drawn.waiting;
  }

  get failure(): Failure | undefined {
    return this.#drawn.failure;
  }
}
