import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { settingsSchema, type Settings } from '../../shared/settings/api.ts';
import { allVisible } from '../../shared/wording/invisible.ts';
import { unusable, UserError } from '../../shared/wording/user-error.ts';
import { removeFile } from '../storage/busy-file.ts';
import { onDisk } from '../storage/file-error.ts';
import { settingsPath } from '../storage/places.ts';
import { MEGABYTE, readFileUpTo, readJsonFile } from '../storage/read-file.ts';
import { makeFolder, writeWhole } from '../storage/write-file.ts';

const FORMAT = 1;
export const MAX_LOGO_BYTES = 2 * MEGABYTE;

export interface LogoImage {
  bytes: Uint8Array;
  type: 'image/png' | 'image/jpeg';
}

export const DEFAULTS: Settings = {
  lang: null,
  theme: 'system',
  insurer: { name: '', details: '' },
  underwriter: '',
  validityDays: 30,
  limits: {},
  lockAfterMinutes: 15,
  externalSigner: null,
};

/** This user's own settings. No merge or import ever writes them; only a restore on a new PC does. */
export class SettingsFile {
  readonly #folder: string;
  readonly #path: string;
  readonly #logoPath: string;

  constructor(dataFolder: string) {
    this.#folder = dataFolder;
    this.#path = settingsPath(dataFolder);
    this.#logoPath = join(dataFolder, 'logo');
  }

  /** Read afresh each time, since the command line and the desktop app share the file. */
  read(): Settings {
    return settingsSchema.parse(this.#stored());
  }

  exists(): boolean {
    return existsSync(this.#path);
  }

  change(changes: Partial<Settings>): Settings {
    // Keys that a later release added are written back as they were.
    const changed = { format: FORMAT, ...this.#stored(), ...allVisible(changes) };
    const settings = settingsSchema.parse(changed);
    makeFolder(this.#folder);
    writeWhole(this.#path, `${JSON.stringify(changed, null, 2)}\n`);
    return settings;
  }

  logo(): LogoImage | undefined {
    if (!existsSync(this.#logoPath)) return undefined;
    const bytes = readFileUpTo(this.#logoPath, MAX_LOGO_BYTES);
    return { bytes, type: bytes[0] === 0xff ? 'image/jpeg' : 'image/png' };
  }

  changeLogo(bytes: Uint8Array | undefined): void {
    if (!bytes) return onDisk('write', this.#logoPath, () => removeFile(this.#logoPath));
    makeFolder(this.#folder);
    writeWhole(this.#logoPath, bytes);
  }

  #stored(): Settings {
    if (!existsSync(this.#path)) return DEFAULTS;
    const content = readJsonFile(this.#path, MEGABYTE);
    if (content === undefined) throw this.#damaged('JSON');
    const stored = { ...DEFAULTS, ...(content as Settings) };
    // Falling back to defaults here would silently lift the authority limits.
    const fault = settingsSchema.safeParse(stored).error?.issues[0];
    if (fault) throw this.#damaged(fault.path.join('.'));
    return stored;
  }

  #damaged(place: string): UserError {
    return unusable('settings-damaged', {
      ru: `Файл настроек «${this.#path}» повреждён (${place}). Исправьте его или удалите и задайте настройки заново. Архив не затронут.`,
      en: `The settings file “${this.#path}” is damaged (${place}). Correct it, or delete it and enter the settings again. The archive is not affected.`,
    });
  }
}
