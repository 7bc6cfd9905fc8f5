import { inBoth, type Text } from '../../../shared/wording/text.ts';
import type { Failure } from '../../../shared/wording/user-error.ts';
import { isBackupDue } from '../../archive/backup-folder.ts';
import { toFailure } from '../failure.ts';
import type { Services } from '../services.ts';

/** Late enough not to slow the start. */
const FIRST_CHECK_MS = 30_000;
const CHECK_EVERY_MS = 10 * 60_000;

const NOT_MADE: Text = { ru: 'Автоматическая резервная копия не сделана.', en: 'The automatic backup was not made.' };

const failures = new WeakMap<Services['archive'], Failure>();

export function lastBackupFailure({ archive }: Services): Failure | undefined {
  return failures.get(archive);
}

/** Never throws, since the work that came before it has succeeded. Returns a warning if the backup failed. */
export async function backUpIfDue(services: Services, { now = false } = {}): Promise<Text | undefined> {
  const { archive, background, dataFolder, log } = services;
  try {
    if (now || isBackupDue(archive.paths)) await background.run('backups', 'backUpAutomatically', { dataFolder });
    failures.delete(archive);
    return undefined;
  } catch (error) {
    const failure = toFailure(error, log);
    const text = inBoth((lang) => `${NOT_MADE[lang]} ${failure.text[lang]}`);
    failures.set(archive, { ...failure, text });
    return text;
  }
}

/** For hosts that stay open. Returns the function that stops it. */
export function startAutomaticBackups(services: Services): () => void {
  let timer: NodeJS.Timeout | undefined;
  let stopped = false;
  const plan = (delay: number): void => {
    if (!stopped) timer = setTimeout(() => void backUpIfDue(services).then(() => plan(CHECK_EVERY_MS)), delay).unref();
  };
  plan(FIRST_CHECK_MS);
  return () => {
    stopped = true;
    clearTimeout(timer);
  };
}
