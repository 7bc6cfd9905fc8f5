import type { DocumentHeader } from '../../shared/documents/header.ts';
import { isQuote } from '../../shared/issuing/quote.ts';
import { tiesSchema } from '../documents/attachment.ts';
import { isDamage } from './archive-errors.ts';
import { describedText } from './described-texts.ts';
import { addPieces, asTerms, clientText, indexTied, policyText, storeTerms, storeTies } from './search-index.ts';
import type { Statements } from './statements.ts';

// Only the index is written. What cannot be read is left as it lies, for a check to name and a repair to mend, and its
// quote is still found by the rest.

const DOCUMENTS_AT_ONCE = 5000;

const READS = {
  client: clientText,
  policy: policyText,
  record: (db: Statements, id: number) => db.value<string>('SELECT record FROM quotes WHERE id = ?', id),
};
type Part = keyof typeof READS;

/** Undefined if the work runs into a broken page, or a record that has lost its shape. */
function unlessBroken<Outcome>(work: () => Outcome): Outcome | undefined {
  try {
    return work();
  } catch (error) {
    if (isDamage(error) || error instanceof TypeError) return undefined;
    throw error;
  }
}

/** From the indexes of numbers, which a broken page of a table does not touch. */
function documentIds(db: Statements): number[] {
  const lists = ['SELECT id FROM quotes ORDER BY number', 'SELECT id FROM listing ORDER BY number'];
  const ids = lists.flatMap((sql) => unlessBroken(() => db.all<{ id: number }>(sql).map(({ id }) => id)) ?? []);
  return [...new Set(ids)].sort((a, b) => a - b);
}

/** Adds the terms and ties of some documents. Returns those that have ties. */
function indexSome(db: Statements, ids: number[], read: (part: Part, id: number) => string | undefined): number[] {
  const tied: number[] = [];
  const listed = ids.flatMap((id) => {
    const record = unlessBroken(() => JSON.parse(read('record', id) ?? '') as DocumentHeader | null);
    const ties = tiesSchema.safeParse(record?.basedOn ?? []).data ?? [];
    storeTies(db, id, ties);
    if (ties.length > 0) tied.push(id);
    const client = read('client', id);
    if (client === undefined) return [];
    const described = record && isQuote(record) ? unlessBroken(() => describedText(record)) : '';
    const terms = {
      client: asTerms(client),
      described: asTerms(described ?? ''),
      later: asTerms(read('policy', id) ?? ''),
    };
    storeTerms(db, id, terms);
    return [{ id, terms }];
  });
  for (const { id, terms } of listed) addPieces(db, id, terms);
  return tied;
}

/** SQLite commits no transaction that has met a broken page, so those are looked for before it begins. */
export function prepareIndex(db: Statements): () => void {
  const ids = documentIds(db);
  const brokenIn = (part: Part): Set<number> => new Set(ids.filter((id) => !unlessBroken(() => [READS[part](db, id)])));
  const broken = { client: brokenIn('client'), policy: brokenIn('policy'), record: brokenIn('record') };
  const read = (part: Part, id: number): string | undefined => (broken[part].has(id) ? undefined : READS[part](db, id));
  return () => {
    const tied: number[] = [];
    for (let first = 0; first < ids.length; first += DOCUMENTS_AT_ONCE)
      tied.push(...indexSome(db, ids.slice(first, first + DOCUMENTS_AT_ONCE), read));
    for (const id of tied) indexTied(db, id);
  };
}
