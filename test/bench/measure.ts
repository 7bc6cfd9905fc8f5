export interface Measurement {
  work: string;
  against: string;
  /** One ratio for each round; both sides of a ratio run back to back. */
  ratios: number[];
  target: { atMost: number } | { atLeast: number };
  /** `×` unless the figure is not a ratio of like to like, such as `frames`. */
  unit?: string;
  /** The absolute figures behind the ratio, in a few words. */
  detail: string;
}

export function percentile(values: number[], share: number): number {
  const sorted = values.toSorted((a, b) => a - b);
  return sorted[Math.min(sorted.length - 1, Math.floor(sorted.length * share))] ?? NaN;
}

export const median = (values: number[]): number => percentile(values, 0.5);

export async function milliseconds(work: () => unknown): Promise<number> {
  const started = performance.now();
  await work();
  return performance.now() - started;
}
