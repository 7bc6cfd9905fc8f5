/** What a tariff file may hold. docs/tariff-authoring.md states these. */
export const TARIFF_LIMITS = {
  bytes: 1024 * 1024,
  depth: 24,
  /** Keys and values, with every alias written out. */
  values: 60_000,
  /** Of all keys and values, with every alias written out. */
  characters: 2_000_000,
  aliases: 1000,
  keyLength: 100,
  textLength: 4000,
  examples: 200,
} as const;
