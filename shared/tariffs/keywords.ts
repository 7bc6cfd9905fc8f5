// Apart from the schema, so that pricing can use them without loading zod.

export const UNITS = ['coefficient', 'percent', 'points', 'amount', 'number', 'days', 'weeks', 'months', 'km'] as const;
export const FIRST_FORMAT_MATCHES = ['exact', 'next-larger', 'next-smaller', 'interval', 'interval-or-next'] as const;
export const MATCHES = [...FIRST_FORMAT_MATCHES, 'interpolate', 'graduated'] as const;
export const ADJUSTMENT_KINDS = ['minimum', 'maximum', 'fee', 'surcharge', 'discount', 'factor', 'rounding'] as const;

export const LATEST_FORMAT = 2;
/** A tariff's `currency` where its amounts hold in whatever currency the request names. */
export const ANY_CURRENCY = 'any';
/** A choice with more options is searched by typing, and never listed in full. */
export const LONG_CHOICE = 20;

/** What stands in a cell for which the document gives no figure. */
export const BLANK_CELL = '-';

export function isReservedName(name: string): boolean {
  return name === 'prototype' || name in Object.prototype;
}
