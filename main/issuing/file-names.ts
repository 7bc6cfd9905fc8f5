import type { Quote } from '../../shared/issuing/quote.ts';

/** The name to offer when a sheet is saved. */
export function sheetFileName({ number, request }: Pick<Quote, 'number' | 'request'>): string {
  return `${[number, request.insured?.name?.trim()].filter(Boolean).join(' ')}.pdf`;
}
