import type { Connection } from './database.ts';

// A quote, its revisions and the options issued beside them are one deal. A renewal or a duplicate begins another.

export interface Version {
  id: number;
  number: string;
  /** When the client's acceptance was noted, if it stands. */
  acceptedAt: string | null;
}

/** By number, so that revisions are one deal even where the quote that they revise is on another PC. */
const VERSIONS = `WITH RECURSIVE deal (number) AS (
    SELECT ?
    UNION SELECT l.revises FROM deal JOIN listing l USING (number) WHERE l.revises IS NOT NULL
    UNION SELECT l.number FROM deal JOIN listing l ON l.revises = deal.number
    UNION SELECT other.number FROM deal JOIN listing l USING (number)
      JOIN notes own ON own.quote = l.id AND own.kind = 'option'
      JOIN notes beside ON beside.subject = own.subject AND beside.kind = 'option'
      JOIN listing other ON other.id = beside.quote
  )
  SELECT l.id, l.number, iif(l.outcome = 'accepted', (SELECT max(at) FROM outcomes WHERE quote = l.id), NULL) AS acceptedAt
  FROM deal CROSS JOIN listing l USING (number)
  ORDER BY acceptedAt, NOT EXISTS (SELECT 1 FROM listing later WHERE later.revises = l.number),
    unixepoch(l.issued_at), l.number`;

/**
 * The versions of a quote's deal. The last one stands for the deal: the one accepted, or else the latest that nothing
 * revises. Two PCs, or release 1.0, may have noted two acceptances, and then the later stands.
 */
export function versionsOf(db: Connection, number: string): Version[] {
  return db.all<Version>(VERSIONS, number);
}

const LINKED = `SELECT number FROM listing WHERE revises IS NOT NULL
  UNION SELECT number FROM notes CROSS JOIN listing ON id = quote WHERE kind = 'option'`;

/** The quotes that another version of their deal stands for. */
export function passedOver(db: Connection): Set<string> {
  const [seen, passed] = [new Set<string>(), new Set<string>()];
  for (const { number } of db.all<{ number: string }>(LINKED)) {
    if (seen.has(number)) continue;
    const versions = versionsOf(db, number);
    for (const version of versions) seen.add(version.number);
    for (const version of versions.slice(0, -1)) passed.add(version.number);
  }
  return passed;
}
