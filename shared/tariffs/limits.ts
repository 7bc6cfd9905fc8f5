/** What a tariff file may hold. docs/tariff-format.md states these. */
export const TARIFF_LIMITS = {
  bytes: 4 * 1024 * 1024,
  depth: 24,
  /** Keys and values, with every alias written out. */
  values: 300_000,
  /** Of all keys and values, with every alias written out. */
  characters: 4_000_000,
  aliases: 1000,
  keyLength: 100,
  textLength: 4000,
  examples: 200,
  /** A table's keys before its row. */
  outerKeys: 6,
  /** In format 2: steps of every kind, lines and rules together. Each may be worked out for every item of a list. */
  calculations: 500,
} as const;

export type SizeLimits = Record<'bytes' | 'values' | 'characters', number>;

const FIRST_FORMAT_LIMITS: SizeLimits = { bytes: 1024 * 1024, values: 60_000, characters: 2_000_000 };

/** The limits must be known before the file is parsed, so its format is told from the text. */
export function sizeLimitsOf(source: string): SizeLimits {
  return /(^|[{,]) *["']?format["']? *: *["']?[2-9]/m.test(source) ? TARIFF_LIMITS : FIRST_FORMAT_LIMITS;
}
