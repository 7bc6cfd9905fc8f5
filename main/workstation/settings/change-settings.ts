import { basename } from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import type { Settings } from '../../../shared/settings/api.ts';
import { UserError } from '../../../shared/wording/user-error.ts';
import { MAX_LOGO_BYTES } from '../../settings/settings-file.ts';
import { readFileUpTo } from '../../storage/read-file.ts';
import type { Services } from '../services.ts';

/** Limits are this PC's own setting, so a change to them at least leaves a trace that head office can read. */
export async function changeSettings(changes: Partial<Settings>, { settings, archive }: Services): Promise<Settings> {
  const before = settings.read();
  if (changes.limits && !isDeepStrictEqual(changes.limits, before.limits)) {
    await archive.audit(before.underwriter, 'limits-changed', JSON.stringify(changes.limits));
  }
  return settings.change(changes);
}

export async function changeLogo(path: string, { settings }: Services): Promise<void> {
  const bytes = readFileUpTo(path, MAX_LOGO_BYTES);
  const { fault } = (await import('../../documents/logo.ts')).readLogo(bytes);
  if (!fault) return settings.changeLogo(bytes);
  const text = {
    ru: `Файл «${basename(path)}» не годится для логотипа: ${fault.ru}.`,
    en: `The file “${basename(path)}” cannot be the logo: ${fault.en}.`,
  };
  throw new UserError('bad-logo', text, { kind: 'unusable' });
}
