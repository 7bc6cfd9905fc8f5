import type { TariffDefinition } from '../../../shared/tariffs/definition.ts';
import type { EditionFile } from '../read/read-definition.ts';
import type { Installation } from './installed-editions.ts';

export interface ShelvedEdition extends EditionFile {
  /** Absent on an edition that came with the program. */
  installation?: Installation;
}

const compare = (a: string, b: string): number => (a < b ? -1 : Number(a > b));

/** So that 2027-10 follows 2027-9. */
const sortable = ({ edition }: TariffDefinition): string =>
  edition.toLowerCase().replace(/\d+/g, (digits) => digits.padStart(40, '0'));

/**
 * By date. On one date an installed edition follows the bundled ones, then the later name wins: that is how a
 * mistake is corrected. The order of installing plays no part, so PCs with the same editions agree.
 */
export function byPrecedence(a: ShelvedEdition, b: ShelvedEdition): number {
  return (
    compare(a.definition.effectiveFrom ?? '', b.definition.effectiveFrom ?? '') ||
    Number(a.installation !== undefined) - Number(b.installation !== undefined) ||
    compare(sortable(a.definition), sortable(b.definition)) ||
    compare(a.fingerprint, b.fingerprint)
  );
}

/** A free name for an edition that applies from a date, which takes precedence over `base` if they share that date. */
export function nameAfter(base: TariffDefinition | undefined, date: string, taken: string[]): string {
  const stem = base?.effectiveFrom === date ? base.edition.replace(/\.\d{1,6}$/, '') : date;
  const numbers = taken.flatMap((name) => {
    const rest = name.toLowerCase().startsWith(stem.toLowerCase()) && /^(?:\.(\d+))?$/.exec(name.slice(stem.length));
    return rest ? Number(rest[1] ?? 1) : [];
  });
  return numbers.length === 0 ? stem : `${stem}.${Math.max(...numbers) + 1}`;
}

/** `editions` are in order of precedence. */
export function inForceOn<Edition extends ShelvedEdition>(editions: Edition[], date: string): Edition | undefined {
  return editions.findLast(({ definition }) => (definition.effectiveFrom ?? '') <= date);
}
