// Apart from the schema, so that pricing can use them without loading zod.

export const UNITS = ['coefficient', 'percent', 'points', 'amount', 'number', 'days', 'weeks', 'months', 'km'] as const;
export const MATCHES = ['exact', 'next-larger', 'next-smaller', 'interval', 'interval-or-next'] as const;

/** What stands in a cell for which the document gives no figure. */
export const BLANK_CELL = '-';

export function isReservedName(name: string): boolean {
  return name === 'prototype' || name in Object.prototype;
}
