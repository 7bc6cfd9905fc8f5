import type { KnownClient } from '../../shared/archive/api.ts';
import { innFault } from '../../shared/formats/inn.ts';
import { isSameName } from '../../shared/rating/insured-name.ts';
import type { Connection } from './database.ts';
import { recentClients, type QuotedClient } from './search.ts';

/** The latest quote for this INN, unless one of them bears this name: a client who was renamed has both. */
export function findOtherName(db: Connection, { name, inn }: KnownClient): QuotedClient | undefined {
  if (!name.trim() || innFault(inn)) return undefined;
  let latest: QuotedClient | undefined;
  for (const quoted of recentClients(db, inn)) {
    if (quoted.inn !== inn) continue;
    if (isSameName(quoted.name, name)) return undefined;
    latest ??= quoted;
  }
  return latest;
}
