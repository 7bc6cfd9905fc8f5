import { UserError } from '../../../shared/wording/user-error.ts';
import { archivePaths, type ArchivePaths } from '../../archive/archive-paths.ts';
import type { ArchiveReads } from '../../archive/archive-reads.ts';
import type { Archive } from '../../archive/archive.ts';
import { Background } from '../background/background.ts';

/** A generator cannot cross threads: a task that needs one makes its own `Archive`. */
type Named = Exclude<keyof Archive, 'file' | 'pages' | 'deals' | 'requests'>;
/** A Buffer arrives from another thread as plain bytes. */
type Crossed<Value> = Value extends Buffer ? Uint8Array : Value;
type Calls = { [Name in Named]: (...given: Parameters<Archive[Name]>) => Promise<Crossed<ReturnType<Archive[Name]>>> };

/** Each write, and whether it adds to what a backup should hold. */
const WRITES: Record<Exclude<Named, keyof ArchiveReads>, boolean> = {
  store: true,
  noteOptions: true,
  recordAnswer: true,
  keepAnswered: true,
  setOutcome: true,
  audit: false,
};

interface WithoutSqlite {
  paths: ArchivePaths;
  /** Whether anything was stored or added to through this object. */
  changed: boolean;
  /** Waits for every call that has been made. */
  close(): Promise<void>;
}

export type ArchiveService = Calls & WithoutSqlite;

/**
 * The archive's named reads and writes as promises. Reads take turns on one thread and writes on another, so neither
 * waits behind the other, nor behind a sheet. Once `closing`, a read stops waiting for a lock; a write never does.
 */
export function openArchive(
  dataFolder: string,
  { threads, closing }: { threads: boolean; closing: AbortSignal },
): ArchiveService {
  const lane = (): { thread: Background; last: Promise<unknown> } => ({
    thread: new Background({ threads }),
    last: Promise.resolve(),
  });
  const [reads, writes] = [lane(), lane()];
  const paths = archivePaths(dataFolder);
  const service: WithoutSqlite = {
    paths,
    changed: false,
    async close() {
      for (const { thread, last } of [reads, writes]) await last.then(() => thread.close());
    },
  };

  async function call(name: string, given: unknown[]): Promise<unknown> {
    const own = Object.hasOwn(WRITES, name) ? writes : reads;
    const run = (): Promise<unknown> =>
      own.thread.run('archive', 'call', { dataFolder, name, given }, own === reads ? { signal: closing } : {});
    // A thread may die after its write is committed, so a new one repeats the call and gives the true answer.
    const turn = own.last.then(() =>
      run().catch((error) => (error instanceof UserError ? Promise.reject(error) : run())),
    );
    own.last = turn.catch(() => undefined);
    const outcome = await turn;
    service.changed ||= Reflect.get(WRITES, name) === true && outcome !== false;
    return outcome;
  }

  return new Proxy(service, {
    get: (own, name) =>
      name in own || typeof name === 'symbol' || name === 'then'
        ? Reflect.get(own, name)
        : (...given: unknown[]) => call(name, given),
  }) as ArchiveService;
}
