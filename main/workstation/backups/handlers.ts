import type { Handlers } from '../../../shared/api/method.ts';
import type { BackupSource, backupMethods } from '../../../shared/backups/api.ts';
import { localTimestamp } from '../../../shared/formats/date.ts';
import { UserError } from '../../../shared/wording/user-error.ts';
import { BACKUP_EXTENSION, keptBackups } from '../../archive/backup-folder.ts';
import type { BackupFile } from '../../backups/staging.ts';
import { actorOf } from '../archive/actor.ts';
import type { Services } from '../services.ts';
import { backUp, backupStatus, check, merge, restore } from './backups.ts';

export function backupHandlers(services: Services): Handlers<typeof backupMethods> {
  const { archive, files, jobs } = services;
  const fileOf = (source: BackupSource): BackupFile => {
    if ('file' in source) return { path: files.pathOf(source.file), name: source.file.name };
    const kept = keptBackups(archive.paths).find(({ name }) => name === source.kept);
    if (kept) return kept;
    throw new UserError('unknown-backup', {
      ru: 'Этой копии больше нет на компьютере. Выберите другую.',
      en: 'This backup is no longer on the PC. Choose another.',
    });
  };
  return {
    'care.status': () => backupStatus(services),
    'care.check': () => jobs.start((options) => check(services, options)),
    'care.backup': () =>
      jobs.start(async (options) => {
        // Head office collects these from many PCs in one folder, so each says whose it is and when it was made.
        const moment = localTimestamp().slice(0, 16).replace('T', ' ').replace(':', '-');
        const { ref, path } = files.create(`Tarifnik ${moment} ${actorOf(services).slice(0, 60)}${BACKUP_EXTENSION}`);
        return { ...(await backUp(path, services, options)), file: ref };
      }),
    'care.restore': ({ source }) => jobs.start(async (options) => restore(fileOf(source), services, options)),
    'care.repair': () => jobs.start((options) => restore(undefined, services, options)),
    'care.merge': ({ source, salvage }) =>
      jobs.start(async (options) => merge({ backup: fileOf(source), salvage }, services, options)),
  };
}
