import type { IssuedOffer } from '../../../shared/offers/api.ts';
import type { Lang, Text } from '../../../shared/wording/text.ts';
import type { Offerable } from '../../services/client-view.svelte.ts';

/** Something that may become an option of the offer. */
export interface Candidate {
  label: string;
  detail: string;
  ticked: boolean;
  disabled?: boolean;
}

/** What a screen gives the offer's dialog. `chosen` are places among the candidates, from 0. */
export interface OfferOrder {
  candidates: Candidate[];
  subject(chosen: number[]): Offerable;
  /** What to know before signing. */
  cautions?(chosen: number[]): Promise<Text[]>;
  /** Signs, and leaves for the offer's screen. Answers undefined if the user cancelled. */
  sign(chosen: number[], lang: Lang): Promise<IssuedOffer | undefined>;
}
