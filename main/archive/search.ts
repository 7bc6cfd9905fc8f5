import type { ArchiveFilter, ArchivePage, ArchiveRow, ArchiveSort, KnownClient } from '../../shared/archive/api.ts';
import { today } from '../../shared/formats/date.ts';
import { firstIdAt, IDS_A_SECOND } from './add-records.ts';
import { approverJudge, type Trust } from './approvers.ts';
import type { Connection } from './database.ts';
import { matchQuery, searchWords } from './search-terms.ts';

export interface Search {
  filter?: ArchiveFilter;
  sort?: ArchiveSort;
  after?: string;
  limit?: number;
  /** Without it, no approver's answer counts. */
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

const STATUS = `CASE l.status WHEN 'rated' THEN 'rated' ELSE coalesce((
    SELECT iif(a.record ->> 'decision' = 'approved', 'approved', 'rejected') FROM answers a
    WHERE a.quote = l.id AND is_trusted(a.approver)
    ORDER BY unixepoch(a.record ->> 'signedAt', 'subsec') DESC, a.sheet DESC LIMIT 1
  ), 'referred') END`;

const COLUMNS = `l.id, l.number, l.issued_at AS issuedAt, l.valid_until AS validUntil, l.product, l.insured, l.inn,
  l.underwriter, l.first_day AS start, l.last_day AS "end", l.currency, l.sum_insured AS sumInsured, l.premium,
  ${STATUS} AS status, iif(l.outcome = 'open' AND l.valid_until < :today, 'expired', l.outcome) AS outcome,
  l.revises, l.renews, EXISTS (SELECT 1 FROM listing later WHERE later.revises = l.number) AS revised`;

type Found = Omit<ArchiveRow, 'revised'> & { id: number; revised: number };

function toRow({ id, revises, renews, revised, ...row }: Found): ArchiveRow {
  return { ...row, ...(revises && { revises }), ...(renews && { renews }), revised: revised === 1 };
}

/** Gives `STATUS` the function that it calls. */
export function judgeBy(db: Connection, trust: Trust | undefined): void {
  const counts = approverJudge(db, trust);
  db.sqlite.function('is_trusted', { directOnly: true }, (approver: string) => Number(counts(approver)));
}

/** `FROM … WHERE … ORDER BY …`. Users' text only ever goes into the values. */
function selection({ filter = {}, sort = NEWEST_FIRST, after }: Search): Statement {
  const { text = '', product, underwriter, status, outcome, from, to } = filter;
  const words = [...new Set(searchWords(text))];
  const values: Statement['values'] = { today: today() };
  const conditions = ['TRUE'];
  const where = (condition: string, more: Statement['values'] = {}): void => {
    conditions.push(condition);
    Object.assign(values, more);
  };

  // With a text, its index leads the join, and takes the bounds on dates and pages itself.
  const id = words.length > 0 ? 'search.rowid' : 'l.id';
  const tables = words.length > 0 ? 'search CROSS JOIN listing l ON l.id = search.rowid' : 'listing l';
  if (words.length > 0) where('search MATCH :match', { match: matchQuery(words) });
  words.forEach((word, place) => where(`instr(l.words, :word${place})`, { [`word${place}`]: word }));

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
  const column = sort.by === 'issuedAt' ? undefined : SORT_COLUMNS[sort.by];
  if (after && /^-?\d{1,16}$/.test(after)) {
    const last = `((SELECT ${column} FROM listing WHERE id = :after), :after)`;
    where(column ? `(l.${column}, l.id) ${beyond} ${last}` : `${id} ${beyond} :after`, { after: BigInt(after) });
  }
  const order = column ? `l.${column} ${direction}, l.id ${direction}` : `${id} ${direction}`;
  return { sql: `FROM ${tables} WHERE ${conditions.join(' AND ')} ORDER BY ${order}`, values };
}

/** One row more than the page, to tell whether there is another. */
export function pageStatement(search: Search): Statement {
  const { sql, values } = selection(search);
  return { sql: `SELECT ${COLUMNS} ${sql} LIMIT :limit`, values: { ...values, limit: (search.limit ?? 50) + 1 } };
}

export function searchPage(db: Connection, search: Search): ArchivePage {
  judgeBy(db, search.trust);
  const { sql, values } = pageStatement(search);
  const found = db.all<Found>(sql, values);
  const page = found.slice(0, search.limit ?? 50);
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
  return db.all<Found>(sql, { today: today(), number }).map(toRow);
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

export function findClients(db: Connection, text: string): KnownClient[] {
  const words = searchWords(text);
  if (words.length === 0) return [];
  const { sql, values } = selection({ filter: { text } });
  const recent = `SELECT l.id, l.insured, l.inn ${sql} LIMIT ${QUOTES_LOOKED_THROUGH}`;
  const spellings = `SELECT insured AS name, inn FROM (${recent}) GROUP BY insured, inn ORDER BY max(id) DESC`;
  const clients = new Map<string, KnownClient>();
  for (const client of db.all<KnownClient>(spellings, values)) {
    const key = searchWords(`${client.name} ${client.inn}`).join(' ');
    // The search also looks in quotes' numbers, which say nothing of a client.
    if (!clients.has(key) && words.every((word) => key.includes(word))) clients.set(key, client);
    if (clients.size === CLIENTS_SUGGESTED) break;
  }
  return [...clients.values()];
}
