import type { Lang } from '../../../shared/wording/text.ts';
import type { Tariff } from '../tariff.ts';

/** What every part of one result's description shares. */
export interface Wording {
  lang: Lang;
  reasons: Map<string, string> | undefined;
  degree: Tariff['degree'];
  /** Every ruling met so far. */
  rulings: Set<string>;
}
