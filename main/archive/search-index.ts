import { plainWords } from '../../shared/archive/search-words.ts';
import type { DocumentHeader, Tie } from '../../shared/documents/header.ts';
import { isQuote } from '../../shared/issuing/quote.ts';
import { describedText } from './described-texts.ts';
import { foldsAlikeEverywhere, indexedPieces, matchQuery, type Terms } from './search-terms.ts';
import type { Statements } from './statements.ts';

// `terms` has what each quote is found by, `search` their pieces, and `ties` what each document is based on.
// All three are worked out from the records, in the transaction that adds to them.

/** The number that a document bears, whatever it is filed under. */
const BORNE = `substr(q.number, 1, instr(q.number || '~', '~') - 1)`;

export const asTerms = (text: string): string => [...new Set(plainWords(text))].join(' ');

const undashed = (number: string): string => number.replaceAll('-', '');

export function clientText(db: Statements, id: number): string | undefined {
  const sql = 'SELECT insured, inn, number FROM listing WHERE id = ?';
  const listed = db.get<{ insured: string; inn: string; number: string }>(sql, id);
  return listed && `${listed.insured} ${listed.inn} ${undashed(String(listed.number))}`;
}

/** That of the outcome that stands, as written and as it may be typed: without its dashes, or with no marks. */
export function policyText(db: Statements, id: number): string {
  const policy = db.value<string>('SELECT policy FROM outcomes WHERE quote = ? ORDER BY at DESC, id DESC LIMIT 1', id);
  const joined = String(policy ?? '').replace(/[\s\p{Pd}]/gu, '');
  return `${policy ?? ''} ${joined} ${joined.replace(/[/\\._№#]/g, '')}`;
}

function laterText(db: Statements, id: number): string {
  const sql = `SELECT document.number FROM quotes q CROSS JOIN ties t ON t.sheet = q.sheet AND t.number = ${BORNE}
    CROSS JOIN quotes document ON document.id = t.document WHERE q.id = ? ORDER BY +document.number`;
  const based = db.all<{ number: string }>(sql, id);
  return [policyText(db, id), ...based.map(({ number }) => undashed(number))].join(' ');
}

const storedTerms = (db: Statements, id: number): Terms | undefined =>
  db.get<Terms>('SELECT client, described, later FROM terms WHERE id = ?', id);

export function addPieces(db: Statements, id: number, terms: Terms): void {
  db.run('INSERT INTO search (rowid, grams) VALUES (?, ?)', BigInt(id), indexedPieces(terms));
}

export function storeTerms(db: Statements, id: number, terms: Terms): void {
  db.run('INSERT OR REPLACE INTO terms VALUES (:id, :client, :described, :later)', { id, ...terms });
}

function replaceTerms(db: Statements, id: number, terms: Terms, old?: Terms): void {
  storeTerms(db, id, terms);
  // Any statement between two of these makes FTS5 write a segment, which slows a large merge several times over.
  db.defer(() => {
    // The index keeps no text, so it must be told what to forget.
    if (old)
      db.run(`INSERT INTO search (search, rowid, grams) VALUES ('delete', ?, ?)`, BigInt(id), indexedPieces(old));
    addPieces(db, id, terms);
  });
}

/** Call it when a quote's outcome has changed, or a document has been based on it. */
export function indexLater(db: Statements, id: number): void {
  const old = storedTerms(db, id);
  const later = asTerms(laterText(db, id));
  if (old && old.later !== later) replaceTerms(db, id, { ...old, later }, old);
}

export function storeTies(db: Statements, document: number, ties: Tie[]): void {
  for (const { number, sha256 } of ties) db.run('INSERT INTO ties VALUES (?, ?, ?)', document, number, sha256);
}

/** A merge may bring a document before the quotes that it is based on, or without them. */
export function indexTied(db: Statements, document: number): void {
  const sql = `SELECT q.id FROM ties t CROSS JOIN quotes q
    ON q.number IN (t.number, t.number || '~' || substr(t.sheet, 1, 8)) AND q.sheet = t.sheet WHERE t.document = ?`;
  for (const { id } of db.all<{ id: number }>(sql, document)) indexLater(db, id);
}

/** Undefined for a document that is not a quote. */
function textsOf(db: Statements, id: number, record: DocumentHeader): Terms | undefined {
  if (!isQuote(record)) return undefined;
  return { client: clientText(db, id) ?? '', described: describedText(record), later: laterText(db, id) };
}

/** For a new document, once it is stored and listed. */
export function indexDocument(db: Statements, id: number, record: DocumentHeader): void {
  const texts = textsOf(db, id, record);
  if (texts) {
    const { client, described, later } = texts;
    replaceTerms(db, id, { client: asTerms(client), described: asTerms(described), later: asTerms(later) });
  }
  if (!record.basedOn) return;
  storeTies(db, id, record.basedOn);
  indexTied(db, id);
}

function hasTies(db: Statements, id: number, { basedOn = [] }: DocumentHeader): boolean {
  const stored = db.all<Tie>('SELECT number, sheet AS sha256 FROM ties WHERE document = ? ORDER BY rowid', id);
  const spelt = (ties: Tie[]): string => ties.map(({ number, sha256 }) => `${number} ${sha256}`).join();
  return spelt(stored) === spelt(basedOn);
}

/** Whether a document's ties and terms are those of its record, and the last word of each kind finds it. */
export function isIndexed(db: Statements, id: number, record: DocumentHeader): boolean {
  const [texts, stored] = [textsOf(db, id, record), storedTerms(db, id)];
  if (!hasTies(db, id, record)) return false;
  if (!texts || !stored) return !texts && !stored;
  const kinds = ['client', 'described', 'later'] as const;
  if (kinds.some((kind) => foldsAlikeEverywhere(texts[kind]) && stored[kind] !== asTerms(texts[kind]))) return false;
  const words = kinds.flatMap((kind) => String(stored[kind]).split(' ').at(-1) || []);
  const sql = 'SELECT 1 FROM search WHERE search MATCH ? AND rowid = ?';
  return words.length > 0 && db.get(sql, matchQuery([[words]], 'everything'), BigInt(id)) !== undefined;
}
