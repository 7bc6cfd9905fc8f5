import { createHash } from 'node:crypto';
import Database from 'better-sqlite3';
import { archiveDamaged, archiveTooNew } from './archive-errors.ts';
import { MIGRATIONS } from './migrations.ts';
import { requireSqlite } from './sqlite-binary.ts';
import type { Statements } from './statements.ts';

/** `Tarf`, in the file's header. */
export const APPLICATION_ID = 0x54617266;
export const LOCK_WAIT_MS = 20_000;

export function sha256(content: string | Uint8Array): string {
  return createHash('sha256').update(content).digest('hex');
}

/** One open archive file, or a copy of one. */
export class Connection implements Statements {
  readonly path: string;
  readonly sqlite: Database.Database;
  readonly #statements = new Map<string, Database.Statement>();
  #deferred: (() => void)[] = [];

  constructor(path: string, options: Database.Options = { fileMustExist: true }) {
    requireSqlite();
    this.path = path;
    this.sqlite = new Database(path, { timeout: LOCK_WAIT_MS, ...options });
  }

  static empty(migrations = MIGRATIONS): Connection {
    const db = new Connection(':memory:', {});
    db.migrate(migrations);
    return db;
  }

  get<Row>(sql: string, ...values: unknown[]): Row | undefined {
    return this.#prepared(sql).get(...values) as Row | undefined;
  }

  all<Row>(sql: string, ...values: unknown[]): Row[] {
    return this.#prepared(sql).all(...values) as Row[];
  }

  /** The first column of the first row. */
  value<Value>(sql: string, ...values: unknown[]): Value | undefined {
    return Object.values(this.get<object>(sql, ...values) ?? {})[0] as Value | undefined;
  }

  run(sql: string, ...values: unknown[]): void {
    this.#prepared(sql).run(...values);
  }

  /** A table's rows in chunks, so that no lock is held while the caller works. */
  *rows<Row>(table: string, columns = '*'): Generator<Row> {
    const sql = `SELECT rowid AS position, ${columns} FROM ${table} WHERE rowid > ? ORDER BY rowid LIMIT 200`;
    for (let after = -Number.MAX_SAFE_INTEGER; ;) {
      const chunk = this.all<Row & { position: number }>(sql, after);
      yield* chunk;
      const last = chunk.at(-1)?.position;
      if (last === undefined) return;
      if (last <= after || !Number.isSafeInteger(last)) throw archiveDamaged(this.path);
      after = last;
    }
  }

  /** All or nothing, and on the disk when it returns. */
  transaction<Outcome>(work: () => Outcome): Outcome {
    this.sqlite.exec('PRAGMA synchronous = EXTRA; PRAGMA fullfsync = ON');
    const withDeferred = (): Outcome => {
      this.#deferred = [];
      const outcome = work();
      for (const last of this.#deferred.splice(0)) last();
      return outcome;
    };
    return this.sqlite.transaction(withDeferred).immediate();
  }

  /** Leaves work until just before the transaction commits. */
  defer(work: () => void): void {
    this.#deferred.push(work);
  }

  /** Refuses what is not an archive, a file cut to nothing included, and an archive from a later release. */
  version(migrations = MIGRATIONS): number {
    const version = this.value<number>('PRAGMA user_version') ?? 0;
    if (this.value('PRAGMA application_id') !== APPLICATION_ID || version < 1) throw archiveDamaged(this.path);
    if (version > migrations.length) throw archiveTooNew(this.path);
    return version;
  }

  migrate(migrations = MIGRATIONS, target = migrations.length): void {
    const from = this.value<number>('PRAGMA user_version') ?? 0;
    for (const [place, migration] of migrations.slice(from, target).entries()) {
      const [sql, fill] = typeof migration === 'string' ? [migration] : [migration.sql, migration.prepare(this)];
      this.transaction(() => {
        this.sqlite.exec(
          `${sql}; PRAGMA application_id = ${APPLICATION_ID}; PRAGMA user_version = ${from + place + 1}`,
        );
        fill?.();
      });
    }
  }

  /** Runs the work and closes the connection. */
  use<Outcome>(work: (db: Connection) => Outcome): Outcome {
    try {
      return work(this);
    } finally {
      this.close();
    }
  }

  close(): void {
    this.sqlite.close();
  }

  #prepared(sql: string): Database.Statement {
    const statement = this.#statements.get(sql) ?? this.sqlite.prepare(sql);
    this.#statements.set(sql, statement);
    return statement;
  }
}
