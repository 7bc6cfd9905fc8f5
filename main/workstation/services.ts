import { Log } from '../diagnostics/log.ts';
import { Drafts } from '../drafts/drafts.ts';
import { SettingsFile } from '../settings/settings-file.ts';
import { KeyStore } from '../signing/key-store.ts';
import { TrustList } from '../signing/trust-list.ts';
import { HeldFiles } from '../storage/held-files.ts';
import { TariffShelf } from '../tariffs/tariff-shelf.ts';
import { openArchive, type ArchiveService } from './archive/archive-service.ts';
import { Background } from './background/background.ts';
import { toFailure } from './failure.ts';
import { Jobs } from './jobs/jobs.ts';

/** What the use cases work with. Nothing here touches the disk until it is first used. */
export interface Services {
  dataFolder: string;
  archive: ArchiveService;
  drafts: Drafts;
  tariffs: TariffShelf;
  keys: KeyStore;
  trust: TrustList;
  settings: SettingsFile;
  files: HeldFiles;
  background: Background;
  jobs: Jobs;
  log: Log;
  /** Aborted as closing begins, so that no read goes on waiting for another program's lock. */
  closing: AbortController;
  close(): Promise<void>;
}

export function openServices(dataFolder: string, { threads }: { threads: boolean }): Services {
  const log = new Log(dataFolder);
  const files = new HeldFiles();
  const settings = new SettingsFile(dataFolder);
  const background = new Background({ threads });
  const closing = new AbortController();
  const archive = openArchive(dataFolder, { threads, closing: closing.signal });
  return {
    dataFolder,
    archive,
    drafts: new Drafts(archive.paths.drafts),
    tariffs: new TariffShelf(dataFolder),
    keys: new KeyStore(dataFolder, () => settings.read().lockAfterMinutes),
    trust: new TrustList(dataFolder),
    settings,
    files,
    background,
    jobs: new Jobs((error) => toFailure(error, log)),
    log,
    closing,
    async close() {
      closing.abort();
      await background.close();
      await archive.close();
      files.close();
    },
  };
}
