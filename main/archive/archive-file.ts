import { constants, copyFileSync, existsSync } from 'node:fs';
import { removeFile } from '../storage/busy-file.ts';
import { namesIn } from '../storage/folder-entries.ts';
import { discard, makeFolder, putInPlace, temporaryBeside, writeWhole } from '../storage/write-file.ts';
import { archiveError, archiveMissing, archiveOlder, hasCode } from './archive-errors.ts';
import { archivePaths, type ArchivePaths } from './archive-paths.ts';
import { keptBackups, newBackupPath } from './backup-folder.ts';
import { Connection, LOCK_WAIT_MS } from './database.ts';
import { enterGate } from './gate.ts';
import { agreesWithLedger, readLedger, updateLedger } from './ledger.ts';
import { MIGRATIONS, type Migration } from './migrations.ts';
import { requireSqlite } from './sqlite-binary.ts';

/** What SQLite may keep beside a database, and would apply to any other file that took its name. */
export const SIDE_FILES = ['-journal', '-wal', '-shm'];

const READ_TRY_MS = 50;

interface Visit {
  db: Connection;
  leave(): void;
}

/**
 * The archive on the disk. It is opened for each piece of work and closed after it, so no process keeps a handle on a
 * file that a restore has replaced. It has a rollback journal, not a write-ahead log: at rest it is one file, and it
 * can be read on a full or read-only disk.
 */
export class ArchiveFile {
  readonly paths: ArchivePaths;
  /** A copy that is being checked or rebuilt. It has no ledger and no spare copies. */
  isScratch = false;
  readonly #migrations: readonly Migration[];

  constructor(dataFolder: string, migrations = MIGRATIONS) {
    this.paths = archivePaths(dataFolder);
    this.#migrations = migrations;
  }

  exists(): boolean {
    return existsSync(this.paths.database);
  }

  /**
   * Until something is stored there is no file, and the archive reads as empty. Nothing can stop a thread that waits
   * inside SQLite, so a lock is waited for in short tries, between which the reader may give up.
   */
  read<Outcome>(work: (db: Connection) => Outcome, givenUp = (): boolean => false): Outcome {
    for (const deadline = performance.now() + LOCK_WAIT_MS; ;) {
      try {
        return this.#use(work, READ_TRY_MS);
      } catch (error) {
        if (!hasCode(error, 'archive-busy') || givenUp() || performance.now() > deadline) throw error;
      }
    }
  }

  /** One transaction. */
  write<Outcome>(work: (db: Connection) => Outcome): Outcome {
    if (!this.exists()) this.alone(() => this.#create());
    return this.#use((db) => {
      if (db.sqlite.memory) throw archiveMissing(this.paths.database);
      const outcome = db.transaction(() => work(db));
      if (!this.isScratch) updateLedger(db, this.paths);
      return outcome;
    });
  }

  /** For long reading, even of an archive that is behind its ledger. Others go on, but a restore has to wait. */
  async hold<Outcome>(work: (db: Connection) => Promise<Outcome>): Promise<Outcome> {
    const { db, leave } = this.#worded(() => this.#visit());
    try {
      return await work(db);
    } catch (error) {
      throw archiveError(error, this.paths.database);
    } finally {
      leave();
    }
  }

  /** Runs while nobody, in any process, has the archive open. */
  alone<Outcome>(work: () => Outcome): Outcome {
    requireSqlite();
    makeFolder(this.paths.folder);
    const leave = this.#worded(() => enterGate(this.paths.gate, 'alone'));
    try {
      return this.#worded(work);
    } finally {
      leave();
    }
  }

  #use<Outcome>(work: (db: Connection) => Outcome, waitMs?: number): Outcome {
    const { db, leave } = this.#worded(() => this.#visit(waitMs));
    try {
      return this.#worded(() => {
        if (!db.sqlite.memory && !agreesWithLedger(db, this.paths)) throw archiveOlder(this.paths.database);
        return work(db);
      });
    } finally {
      leave();
    }
  }

  #worded<Outcome>(work: () => Outcome): Outcome {
    try {
      return work();
    } catch (error) {
      throw archiveError(error, this.paths.database);
    }
  }

  #visit(waitMs = LOCK_WAIT_MS): Visit {
    requireSqlite();
    if (this.#isNew()) {
      const db = Connection.empty(this.#migrations);
      return { db, leave: () => db.close() };
    }
    const leaveGate = enterGate(this.paths.gate, 'shared', waitMs);
    let db: Connection | undefined;
    const leave = (): void => {
      db?.close();
      leaveGate();
    };
    try {
      db = new Connection(this.paths.database, { fileMustExist: true, timeout: waitMs });
      if (db.version(this.#migrations) === this.#migrations.length) return { db, leave };
    } catch (error) {
      leave();
      throw error;
    }
    leave();
    this.alone(() => this.#migrate());
    return this.#visit(waitMs);
  }

  /** Backups without an archive mean that it was lost, and an empty one would hide that. */
  #isNew(): boolean {
    if (this.exists()) return false;
    const hasCopies = keptBackups(this.paths).length + namesIn(this.paths.spareCopies, /\.json$/).length > 0;
    if (!hasCopies && !readLedger(this.paths).some(({ subject }) => subject)) return true;
    if (this.exists()) return false;
    throw archiveMissing(this.paths.database);
  }

  /** The file appears whole or not at all, so one that is empty has been damaged. */
  #create(): void {
    if (!this.#isNew()) return;
    for (const suffix of SIDE_FILES) removeFile(this.paths.database + suffix);
    removeFile(this.paths.ledger);
    writeWhole(
      this.paths.database,
      Connection.empty(this.#migrations).use((db) => db.sqlite.serialize()),
      0o600,
    );
  }

  #migrate(): void {
    const open = (): Connection => new Connection(this.paths.database);
    if (this.isScratch) return open().use((db) => db.migrate(this.#migrations));
    for (let version; (version = open().use((db) => db.version(this.#migrations))) < this.#migrations.length;) {
      makeFolder(this.paths.backups);
      const backup = newBackupPath(this.paths, 'before-upgrade');
      const temporary = temporaryBeside(backup);
      const next = version + 1;
      try {
        copyFileSync(this.paths.database, temporary, constants.COPYFILE_FICLONE);
        putInPlace(temporary, backup);
        open().use((db) => db.migrate(this.#migrations, next));
      } catch (error) {
        // The archive is as it was, and each new attempt would leave one more copy of it.
        [temporary, backup].forEach(discard);
        throw error;
      }
    }
  }
}
