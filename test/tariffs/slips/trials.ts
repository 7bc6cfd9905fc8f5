import { hash } from 'node:crypto';
import { findingsIn } from '../../support/tariffs.ts';
import { slipsIn, type Slip } from './kinds.ts';

export interface Trial {
  kind: string;
  where: string;
  /** Of the findings that the sound tariff does not have. */
  codes: string[];
}

const placeOf = ({ code, path }) => `${code} ${path.join('.')}`;

/** Makes up to so many slips of each kind in a tariff, one at a time, and checks each. */
export function trySlips(source: string, most: number, seed: number): Trial[] {
  const known = new Set(findingsIn(source).map(placeOf));
  return Object.entries(slipsIn(source)).flatMap(([kind, slips]) => {
    const lot = ({ where }: Slip) => hash('sha256', `${seed} ${where}`);
    const chosen = slips.toSorted((a, b) => (lot(a) < lot(b) ? -1 : 1)).slice(0, most);
    return chosen.map(({ where, make }) => {
      const found = findingsIn(make()).filter((finding) => !known.has(placeOf(finding)));
      return { kind, where, codes: [...new Set(found.map(({ code }) => code))] };
    });
  });
}
