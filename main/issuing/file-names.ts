import type { Quote } from '../../shared/issuing/quote.ts';

/** The name to suggest when a document is saved. */
export function sheetFileName({ number, request }: Pick<Quote, 'number'> & Partial<Quote>): string {
  return `${[number, request?.insured?.name?.trim()].filter(Boolean).join(' ')}.pdf`;
}
