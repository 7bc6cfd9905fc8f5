import { renderJustification } from '../../base-rates/render-justification.ts';
import { renderComparison } from '../../issuing/render-comparison.ts';
import { renderSheet } from '../../issuing/render-sheet.ts';
import { renderIndication, renderOffer } from '../../offers/render-offer.ts';

/** Draws each kind of document from its facts, the insurer's `logo` and, if it is signed, the `certificate`. */
export const PAGES = {
  quote: renderSheet,
  offer: renderOffer,
  indication: renderIndication,
  justification: renderJustification,
  comparison: renderComparison,
};

export type DocumentKind = keyof typeof PAGES;
export type FactsOf<Kind extends DocumentKind> = Omit<Parameters<(typeof PAGES)[Kind]>[0], 'logo' | 'certificate'>;
