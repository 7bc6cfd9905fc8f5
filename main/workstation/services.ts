import { Archive } from '../archive/archive.ts';
import { Log } from '../diagnostics/log.ts';
import { SettingsFile } from '../settings/settings-file.ts';
import { KeyStore } from '../signing/key-store.ts';
import { TrustList } from '../signing/trust-list.ts';
import { HeldFiles } from '../storage/held-files.ts';
import { TariffShelf } from '../tariffs/tariff-shelf.ts';
import { Background } from './background/background.ts';
import { toFailure } from './failure.ts';
import { Jobs } from './jobs/jobs.ts';

/** What the use cases work with. Nothing here touches the disk until it is first used. */
export interface Services {
  dataFolder: string;
  archive: Archive;
  tariffs: TariffShelf;
  keys: KeyStore;
  trust: TrustList;
  settings: SettingsFile;
  files: HeldFiles;
  background: Background;
  jobs: Jobs;
  log: Log;
  close(): Promise<void>;
}

export function openServices(dataFolder: string, { threads }: { threads: boolean }): Services {
  const log = new Log(dataFolder);
  const files = new HeldFiles();
  const settings = new SettingsFile(dataFolder);
  const background = new Background({ threads });
  return {
    dataFolder,
    archive: new Archive(dataFolder),
    tariffs: new TariffShelf(dataFolder),
    keys: new KeyStore(dataFolder, () => settings.read().lockAfterMinutes),
    trust: new TrustList(dataFolder),
    settings,
    files,
    background,
    jobs: new Jobs((error) => toFailure(error, log)),
    log,
    async close() {
      await background.close();
      files.close();
    },
  };
}
