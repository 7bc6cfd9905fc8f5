import type { FileRef } from '../../../shared/api/method.ts';
import type { FileReview } from '../../../shared/tariffs/api.ts';

export interface UnderReview {
  file: FileRef;
  outcome: FileReview;
  /** What the user has typed in place of a workbook's own name and date. */
  naming?: { edition?: string; effectiveFrom?: string };
}

let kept: UnderReview | undefined;

/** So that the review is still open for someone who comes back from trying its form. */
export function keepForReturn(review: UnderReview): void {
  kept = review;
}

export function takeKept(): UnderReview | undefined {
  const review = kept;
  kept = undefined;
  return review;
}
