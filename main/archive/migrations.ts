import { prepareIndex } from './reindex.ts';
import type { Statements } from './statements.ts';

/** SQL, or SQL with code: `prepare` reads before the transaction, and returns what to do in it after the SQL. */
export type Migration = string | { sql: string; prepare(db: Statements): () => void };

/** Refuses a change, a removal, and `INSERT OR REPLACE`, which fires no delete trigger. */
function appendOnly(table: string, ...keys: string[]): string {
  const refuse = `BEGIN SELECT RAISE(ABORT, 'Issued records never change'); END;`;
  const taken = keys.map((key) => `EXISTS (SELECT 1 FROM ${table} WHERE ${key} = NEW.${key})`).join(' OR ');
  return `
    CREATE TRIGGER ${table}_no_update BEFORE UPDATE ON ${table} ${refuse}
    CREATE TRIGGER ${table}_no_delete BEFORE DELETE ON ${table} ${refuse}
    CREATE TRIGGER ${table}_no_replace BEFORE INSERT ON ${table} WHEN ${taken} ${refuse}`;
}

const FIRST = `
  CREATE TABLE audit (
    id INTEGER PRIMARY KEY,
    at TEXT NOT NULL,
    actor TEXT NOT NULL,
    action TEXT NOT NULL,
    subject TEXT NOT NULL,
    digest TEXT,
    hash TEXT NOT NULL
  ) STRICT;
  CREATE INDEX audit_by_subject ON audit (subject);

  CREATE TABLE files (hash TEXT PRIMARY KEY, bytes BLOB NOT NULL) STRICT;
  CREATE TABLE tariffs (hash TEXT PRIMARY KEY, source TEXT NOT NULL) STRICT;

  CREATE TABLE quotes (
    id INTEGER PRIMARY KEY,
    number TEXT NOT NULL UNIQUE,
    sheet TEXT NOT NULL REFERENCES files,
    signature TEXT REFERENCES files,
    tariff TEXT NOT NULL REFERENCES tariffs,
    entry INTEGER NOT NULL REFERENCES audit,
    signer TEXT NOT NULL,
    record TEXT NOT NULL
  ) STRICT;

  CREATE TABLE approvers (hash TEXT PRIMARY KEY, certificates TEXT NOT NULL) STRICT;
  CREATE TABLE answers (
    sheet TEXT PRIMARY KEY REFERENCES files,
    quote INTEGER NOT NULL REFERENCES quotes,
    approver TEXT NOT NULL REFERENCES approvers,
    entry INTEGER NOT NULL REFERENCES audit,
    record TEXT NOT NULL
  ) STRICT;
  CREATE INDEX answers_by_quote ON answers (quote);
  CREATE INDEX answers_by_approver ON answers (approver, record ->> 'signedAt');

  CREATE TABLE outcomes (
    id TEXT PRIMARY KEY,
    quote INTEGER NOT NULL REFERENCES quotes,
    at TEXT NOT NULL,
    actor TEXT NOT NULL,
    outcome TEXT NOT NULL,
    entry INTEGER NOT NULL REFERENCES audit
  ) STRICT;
  CREATE INDEX outcomes_by_quote ON outcomes (quote);

  CREATE TABLE listing (
    id INTEGER PRIMARY KEY REFERENCES quotes,
    number TEXT NOT NULL,
    issued_at TEXT NOT NULL,
    valid_until TEXT NOT NULL,
    product TEXT NOT NULL,
    insured TEXT NOT NULL,
    inn TEXT NOT NULL,
    underwriter TEXT NOT NULL,
    first_day TEXT NOT NULL,
    last_day TEXT NOT NULL,
    currency TEXT NOT NULL,
    sum_insured TEXT NOT NULL,
    premium TEXT NOT NULL,
    status TEXT NOT NULL,
    revises TEXT,
    renews TEXT,
    words TEXT NOT NULL,
    premium_order TEXT NOT NULL,
    outcome TEXT NOT NULL DEFAULT 'open'
  ) STRICT;
  CREATE INDEX listing_by_number ON listing (number);
  CREATE INDEX listing_by_product ON listing (product);
  CREATE INDEX listing_by_underwriter ON listing (underwriter);
  CREATE INDEX listing_by_status ON listing (status);
  CREATE INDEX listing_by_outcome ON listing (outcome);
  CREATE INDEX listing_by_validity ON listing (valid_until);
  CREATE INDEX listing_by_words ON listing (words);
  CREATE INDEX listing_by_premium ON listing (premium_order);
  CREATE INDEX listing_by_revises ON listing (revises) WHERE revises IS NOT NULL;
  CREATE INDEX listing_by_renews ON listing (renews) WHERE renews IS NOT NULL;
  CREATE VIRTUAL TABLE search USING fts5 (grams, content = '', columnsize = 0, detail = none, tokenize = ascii);

  CREATE TABLE carried (folder TEXT NOT NULL, name TEXT NOT NULL, bytes BLOB NOT NULL) STRICT;

  ${appendOnly('audit', 'id')}
  ${appendOnly('files', 'hash')}
  ${appendOnly('tariffs', 'hash')}
  ${appendOnly('quotes', 'id', 'number')}
  ${appendOnly('approvers', 'hash')}
  ${appendOnly('answers', 'sheet')}
  ${appendOnly('outcomes', 'id')}
`;

const NOTES = `
  ALTER TABLE outcomes ADD COLUMN policy TEXT;
  ALTER TABLE outcomes ADD COLUMN reason TEXT;

  CREATE TABLE notes (
    quote INTEGER NOT NULL REFERENCES quotes,
    kind TEXT NOT NULL,
    subject TEXT NOT NULL,
    value TEXT NOT NULL,
    entry INTEGER PRIMARY KEY REFERENCES audit
  ) STRICT;
  CREATE INDEX notes_by_quote ON notes (quote);
  CREATE INDEX notes_by_subject ON notes (subject);

  ${appendOnly('notes', 'entry')}
`;

const TERMS = `
  CREATE TABLE terms (id INTEGER PRIMARY KEY, client TEXT NOT NULL, described TEXT NOT NULL, later TEXT NOT NULL) STRICT;
  INSERT INTO search (search) VALUES ('delete-all');

  CREATE TABLE ties (document INTEGER NOT NULL, number TEXT NOT NULL, sheet TEXT NOT NULL) STRICT;
  CREATE INDEX ties_by_document ON ties (document);
  CREATE INDEX ties_by_sheet ON ties (sheet);
`;

/**
 * Migration n takes an archive from version n − 1 to n. Never edit a released one, even its spacing: an archive is
 * checked against the schema that these give.
 */
export const MIGRATIONS: readonly Migration[] = [FIRST, NOTES, { sql: TERMS, prepare: prepareIndex }];
