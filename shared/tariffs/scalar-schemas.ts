import { z } from 'zod';
import { minorDigits } from '../formats/currency.ts';
import { dateIn } from '../formats/date.ts';
import { ANY_CURRENCY, BLANK_CELL, isReservedName } from './keywords.ts';
import { PLAIN_DECIMAL, readRange } from './range.ts';

// The reader gives every scalar as text. A refinement's message is a key of EXPECTED in main/tariffs/read/schema-problems.ts.

export const EDITION_ID = /^[0-9A-Za-z](?:[0-9A-Za-z._-]{0,38}[0-9A-Za-z])?$/;
const WINDOWS_DEVICE = /^(con|prn|aux|nul|com\d|lpt\d)$/;

const named = (shape: RegExp, expected: string): z.ZodString =>
  z
    .string()
    .regex(shape, expected)
    .refine((name) => !isReservedName(name), 'unreserved');

/** A name that formulas use. */
export const identifier = named(/^[A-Za-z][A-Za-z0-9_]{0,59}$/, 'identifier');
/** Starts with a letter, because JavaScript moves keys that are whole numbers out of their written order. */
export const slug = named(/^[A-Za-z][A-Za-z0-9_-]{0,59}$/, 'slug');
/** A code such as `01.11` will do. */
export const OPTION_ID = /^[A-Za-z0-9][\w.-]{0,59}$/;
export const optionId = named(OPTION_ID, 'option');
export const productId = named(/^[a-z][a-z0-9-]{0,59}$/, 'product').refine(
  (name) => !WINDOWS_DEVICE.test(name),
  'unreserved',
);
export const editionId = z.string().regex(EDITION_ID, 'edition');
export const fieldPath = z
  .string()
  .regex(/^[A-Za-z][\w.-]{0,199}$/, 'path')
  .refine((path) => !path.split('.').some(isReservedName), 'unreserved');

export const words = z.string().trim().min(1, 'words');
/** A value in an example's request, which the engine judges. */
export const typed = z.string();
export const formula = z.string().regex(/\S/, 'formula');
export const decimal = z.string().regex(PLAIN_DECIMAL, 'decimal');
/** A figure, a class or a blank. Its table knows which it may be. */
export const cell = z
  .string()
  .refine((value) => value === BLANK_CELL || PLAIN_DECIMAL.test(value) || OPTION_ID.test(value), 'cell');
/** Decimals to keep; below 0 for tens, hundreds and so on. */
export const places = z.string().regex(/^(-[1-9]|1?\d|20)$/, 'places');
export const currency = z
  .string()
  .refine((code) => code === ANY_CURRENCY || minorDigits(code) !== undefined, 'currency');
export const tableKey = words.refine((key) => !isReservedName(key), 'unreserved');
/** YAML allows `True` and `TRUE` as well. */
export const flag = z.preprocess(
  (written) => (typeof written === 'string' ? written.toLowerCase() : written),
  z.enum(['true', 'false']).transform((word) => word === 'true'),
);

export const date = z.string().refine((written) => dateIn(written) === written, 'date');

/** Without quotes, YAML reads `[0.8, 2.0]` as a list of two. */
export const range = z.preprocess(
  (written) => (Array.isArray(written) && written.length === 2 ? `[${written.join(', ')}]` : written),
  z.string().refine((written) => readRange(written) !== undefined, 'range'),
);

export const text = z.strictObject({ ru: words, en: words });
