import type { ArchiveFilter, ArchivePage, ArchiveRow, ArchiveSort, KnownClient } from '../../shared/archive/api.ts';
import { readQuery, textFinder, type Readings } from '../../shared/archive/search-query.ts';
import { plainWords } from '../../shared/archive/search-words.ts';
import { formFinder } from '../../shared/archive/word-forms.ts';
import { today } from '../../shared/formats/date.ts';
import { firstIdAt, firstIdOfSecond, IDS_A_SECOND } from './add-records.ts';
import { answerOrder } from './answer-order.ts';
import { approverJudge, type Trust } from './approvers.ts';
import type { Connection } from './database.ts';
import { inListOrder, type Placed } from './list-order.ts';
import { matchQuery, type Scope } from './search-terms.ts';

export interface Search {
  filter?: ArchiveFilter;
  sort?: ArchiveSort;
  after?: string;
  limit?: number;
  /** Where the text is looked for. */
  scope?: Scope;
  /** Whose answers count. The archive gives its data folder's own list. */
  trust?: Trust;
}

export interface Statement {
  sql: string;
  values: Record<string, unknown>;
}

const NEWEST_FIRST: ArchiveSort = { by: 'issuedAt', descending: true };
const SORT_COLUMNS = { number: 'number', insured: 'words', premium: 'premium_order', validUntil: 'valid_until' };

// The date on a sheet is the issuing PC's own, which is less than a day from UTC.
const IDS_A_DAY = 86_400 * IDS_A_SECOND;

const REVISED = 'EXISTS (SELECT 1 FROM listing later WHERE later.revises = l.number)';

const STATUS = `CASE l.status WHEN 'rated' THEN 'rated' ELSE coalesce((
    SELECT iif(a.record ->> 'decision' = 'approved', 'approved', 'rejected') FROM answers a
    WHERE a.quote = l.id AND is_trusted(a.approver) ORDER BY ${answerOrder('DESC')} LIMIT 1
  ), iif(${REVISED}, 'replaced', 'referred')) END`;

const COLUMNS = `l.id, l.number, l.issued_at AS issuedAt, l.valid_until AS validUntil, l.product, l.insured, l.inn,
  l.underwriter, l.first_day AS start, l.last_day AS "end", l.currency, l.premium,
  NULLIF(l.sum_insured, '') AS sumInsured,
  ${STATUS} AS status, iif(l.outcome = 'open' AND l.valid_until < :today, 'expired', l.outcome) AS outcome,
  l.revises, l.renews, ${REVISED} AS revised`;

type Found = Omit<ArchiveRow, 'revised'> & Placed & { revised: number };

function toRow({ id, sortValue, revises, renews, revised, ...row }: Found): ArchiveRow {
  return { ...row, ...(revises && { revises }), ...(renews && { renews }), revised: revised === 1 };
}

/** Gives a search the functions that it calls: whose answers count, and what is a form of a word. */
export function judgeBy(db: Connection, trust: Trust | undefined): void {
  const counts = approverJudge(db, trust);
  db.sqlite.function('is_trusted', { directOnly: true }, (approver: string) => Number(counts(approver)));
  const finders = new Map<string, (text: string) => boolean>();
  db.sqlite.function('has_form', { directOnly: true }, (text: string, word: string) => {
    const finder = finders.get(word) ?? formFinder(word);
    finders.set(word, finder);
    return Number(finder(String(text)));
  });
}

const BY_TEXT = 'search CROSS JOIN listing l ON l.id = search.rowid CROSS JOIN terms t ON t.id = l.id';
const SEARCHED: Record<Scope, string> = {
  client: 't.client',
  everything: `concat_ws(' ', t.client, t.described, t.later)`,
};

/** The index narrows the rows down, and their terms decide. */
function textCondition(parts: Readings[], scope: Scope): Statement {
  const words = [...new Set(parts.flat(2))];
  const stands = (word: string): string => {
    const given = `${SEARCHED[scope]}, :word${words.indexOf(word)}`;
    return `(instr(${given}) OR has_form(${given}))`;
  };
  const confirmed = parts.map((readings) => `(${readings.map((all) => all.map(stands).join(' AND ')).join(' OR ')})`);
  return {
    sql: ['search MATCH :match', ...confirmed].join(' AND '),
    values: {
      match: matchQuery(parts, scope),
      ...Object.fromEntries(words.map((word, place) => [`word${place}`, word])),
    },
  };
}

const sortColumn = ({ by }: ArchiveSort): string | undefined => (by === 'issuedAt' ? undefined : SORT_COLUMNS[by]);

/** `FROM … WHERE … ORDER BY …`. Users' text only ever goes into the values. */
function selection({ filter = {}, sort = NEWEST_FIRST, after, scope = 'everything' }: Search): Statement {
  const { text = '', product, underwriter, status, outcome, from, to } = filter;
  const parts = readQuery(text);
  const values: Statement['values'] = { today: today() };
  const conditions = ['TRUE'];
  const where = (condition: string, more: Statement['values'] = {}): void => {
    conditions.push(condition);
    Object.assign(values, more);
  };

  // With a text, its index leads the join, and takes the bounds on dates and pages itself.
  const id = parts.length > 0 ? 'search.rowid' : 'l.id';
  const tables = parts.length > 0 ? BY_TEXT : 'listing l';
  if (parts.length > 0) {
    const { sql, values } = textCondition(parts, scope);
    where(sql, values);
  }

  if (product !== undefined) where('l.product = :product', { product });
  if (underwriter !== undefined) where('l.underwriter = :underwriter', { underwriter });
  if (status === 'rated') where(`l.status = 'rated'`);
  else if (status) where(`l.status = 'referred' AND ${STATUS} = :status`, { status });
  if (outcome === 'open') where(`l.outcome = 'open' AND l.valid_until >= :today`);
  else if (outcome === 'expired') where(`l.outcome = 'open' AND l.valid_until < :today`);
  else if (outcome) where('l.outcome = :outcome', { outcome });
  if (from) where(`${id} >= :low AND l.issued_at >= :from`, { from, low: BigInt(firstIdAt(from) - IDS_A_DAY) });
  if (to)
    where(`${id} < :high AND substr(l.issued_at, 1, 10) <= :to`, { to, high: BigInt(firstIdAt(to) + 2 * IDS_A_DAY) });

  const [beyond, direction] = sort.descending ? ['<', 'DESC'] : ['>', 'ASC'];
  const column = sortColumn(sort);
  if (after && /^-?\d{1,16}$/.test(after)) {
    // The index is entered at the edge of the last row's second, and what was given out of that second is left out.
    const first = firstIdOfSecond(Number(after));
    const edge = BigInt(sort.descending ? first + IDS_A_SECOND : first - 1);
    const last = (name: string): string => `(SELECT ${name} FROM listing WHERE id = :after)`;
    const tied = `abs(l.id - :edge) <= ${IDS_A_SECOND}${column ? ` AND l.${column} = ${last(column)}` : ''}`;
    where(column ? `(l.${column}, l.id) ${beyond} (${last(column)}, :edge)` : `${id} ${beyond} :edge`, { edge });
    where(`iif(${tied}, l.number ${beyond} ${last('number')}, TRUE)`, { after: BigInt(after) });
  }
  const order = column ? `l.${column} ${direction}, l.id ${direction}` : `${id} ${direction}`;
  return { sql: `FROM ${tables} WHERE ${conditions.join(' AND ')} ORDER BY ${order}`, values };
}

/** So many rows, and enough beyond them to finish the last one's second. */
function rowsStatement(columns: string, search: Search, count: number): Statement {
  const { sql, values } = selection(search);
  const column = sortColumn(search.sort ?? NEWEST_FIRST);
  return {
    sql: `SELECT ${columns}, ${column ? `l.${column}` : 'NULL'} AS sortValue ${sql} LIMIT :limit`,
    values: { ...values, limit: count + IDS_A_SECOND },
  };
}

function listed<Row extends Placed>(db: Connection, { sql, values }: Statement, sort = NEWEST_FIRST): Generator<Row> {
  return inListOrder(db.sqlite.prepare<[object], Row>(sql).iterate(values), sort.descending);
}

/** One row more than the page, to tell whether there is another. */
const rowsToRead = ({ limit = 50 }: Search): number => limit + 1;

export function pageStatement(search: Search): Statement {
  return rowsStatement(COLUMNS, search, rowsToRead(search));
}

export function searchPage(db: Connection, search: Search): ArchivePage {
  judgeBy(db, search.trust);
  const found: Found[] = [];
  for (const row of listed<Found>(db, pageStatement(search), search.sort)) {
    if (found.push(row) === rowsToRead(search)) break;
  }
  const page = found.slice(0, rowsToRead(search) - 1);
  return { rows: page.map(toRow), next: found.length > page.length ? String(page.at(-1)?.id) : null };
}

export function countUpTo(db: Connection, search: Search, limit: number): number {
  judgeBy(db, search.trust);
  const { sql, values } = selection(search);
  return db.value<number>(`SELECT count(*) FROM (SELECT 1 ${sql} LIMIT :limit)`, { ...values, limit }) ?? 0;
}

export function findRow(db: Connection, number: string, trust?: Trust): ArchiveRow | undefined {
  judgeBy(db, trust);
  const found = db.get<Found>(`SELECT ${COLUMNS} FROM listing l WHERE number = :number`, {
    today: today(),
    number,
  });
  return found && toRow(found);
}

/** The quotes that revise or renew one. */
export function laterRows(db: Connection, number: string, trust?: Trust): ArchiveRow[] {
  judgeBy(db, trust);
  const sql = `SELECT ${COLUMNS} FROM listing l WHERE l.revises = :number OR l.renews = :number ORDER BY +l.id`;
  return Array.from(inListOrder(db.all<Found>(sql, { today: today(), number }), false), toRow);
}

/** Hops through the index from one value to the next, where `DISTINCT` would read all of it. */
export function distinctValues(db: Connection, column: 'product' | 'underwriter'): string[] {
  const sql = `WITH RECURSIVE seen (value) AS (
      SELECT min(${column}) FROM listing
      UNION ALL SELECT (SELECT min(${column}) FROM listing WHERE ${column} > value) FROM seen WHERE value IS NOT NULL
    ) SELECT value FROM seen WHERE value IS NOT NULL`;
  return db.all<{ value: string }>(sql).map(({ value }) => value);
}

const CLIENTS_SUGGESTED = 8;
const QUOTES_LOOKED_THROUGH = 2000;

export type QuotedClient = KnownClient & { number: string };

/** Each spelling of a client among the latest quotes that a text finds, with its latest quote. Newest first. */
export function* recentClients(db: Connection, text: string): Generator<QuotedClient> {
  if (readQuery(text).length === 0) return;
  judgeBy(db, undefined);
  const search = { filter: { text }, scope: 'client' } as const;
  const recent = rowsStatement('l.id, l.number, l.insured AS name, l.inn', search, QUOTES_LOOKED_THROUGH);
  const spellings = new Set<string>();
  let looked = 0;
  for (const { name, inn, number } of listed<Placed & KnownClient>(db, recent)) {
    if (looked++ === QUOTES_LOOKED_THROUGH) return;
    if (!spellings.has(`${name} ${inn}`)) yield { name, inn, number };
    spellings.add(`${name} ${inn}`);
  }
}

export function findClients(db: Connection, text: string): KnownClient[] {
  const fits = textFinder(text);
  const clients = new Map<string, KnownClient>();
  for (const { name, inn } of recentClients(db, text)) {
    const key = plainWords(`${name} ${inn}`).join(' ');
    // The search also looks in quotes' numbers, which say nothing of a client.
    if (!clients.has(key) && fits(key)) clients.set(key, { name, inn });
    if (clients.size === CLIENTS_SUGGESTED) break;
  }
  return [...clients.values()];
}
