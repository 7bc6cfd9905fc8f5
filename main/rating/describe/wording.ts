import type { Lang } from '../../../shared/text.ts';

/** What every part of one result's description shares. */
export interface Wording {
  lang: Lang;
  reasons: Map<string, string> | undefined;
  /** Every ruling met so far. */
  rulings: Set<string>;
}
