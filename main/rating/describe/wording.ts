import type { Lang } from '../../../shared/wording/text.ts';
import type { Tariff } from '../tariff.ts';

/** What every part of one result's description shares. */
export interface Wording {
  lang: Lang;
  /** An option's label keeps its capital in the middle of a sentence: it may be a country's name. */
  keepsCapitals: boolean;
  /** Each part of a step cites its own clause. */
  citesParts: boolean;
  reasons: Map<string, string> | undefined;
  degree: Tariff['degree'];
  /** Every ruling met so far. */
  rulings: Set<string>;
}
