import { existsSync, readdirSync } from 'node:fs';
import { basename, join } from 'node:path';
import { localTimestamp } from '../../../shared/formats/date.ts';
import { orUndefined, unusable, UserError } from '../../../shared/wording/user-error.ts';
import { removeFile } from '../../storage/busy-file.ts';
import { fileError, onDisk } from '../../storage/file-error.ts';
import { MEGABYTE, readFileUpTo } from '../../storage/read-file.ts';
import { dropSecondCopy, keepSecondCopy } from '../../storage/second-copy.ts';
import { makeFolder, writeInPieces } from '../../storage/write-file.ts';
import type { EditionFile } from '../read/read-definition.ts';
import { fingerprintOf } from '../read/source-text.ts';

const FORMAT = 2;
const WITHDRAWAL_FORMAT = 1;
const MAX_BYTES = 16 * MEGABYTE;
/** The product, the edition and its fingerprint's start. */
export const EDITION_FILE = /^([a-z][a-z0-9-]*)\.([^\\/:*?"<>|\p{Cc}]+)\.([0-9a-f]{16})\.json$/u;
/** Added to an edition's name, for the file that says it prices no new quote. */
export const WITHDRAWN = '.withdrawn';

export interface Installation {
  installedAt: string;
  /** Head office's detached signature over the source, in base64. */
  signature?: string;
}

export interface InstalledEdition extends EditionFile {
  installation: Installation;
}

export interface InstalledFile {
  product: string;
  edition: string;
  path: string;
  withdrawn: boolean;
}

function damaged(path: string): UserError {
  return unusable('edition-damaged', {
    ru: `Файл установленной редакции тарифа «${path}» повреждён. Чтобы не применить прежние ставки, расчёт по этому продукту остановлен. Почините архив (в настройках или командой «tarifnik repair»), установите редакцию заново или отзовите её, если она не нужна.`,
    en: `The installed tariff edition “${path}” is damaged. So that older rates are not used, this product is not priced. Repair the archive (in Settings or with “tarifnik repair”), install the edition again, or withdraw it if it is not wanted.`,
  });
}

function fromNewerRelease(path: string): UserError {
  return unusable('edition-newer', {
    ru: `Редакция тарифа «${path}» установлена более новой версией программы. Обновите программу.`,
    en: `The tariff edition “${path}” was installed by a newer release. Update the program.`,
  });
}

function namesIn(folder: string): string[] {
  try {
    return readdirSync(folder);
  } catch (error) {
    if (['ENOENT', 'ENOTDIR'].includes((error as NodeJS.ErrnoException).code ?? '')) return [];
    throw fileError(error, 'read', folder);
  }
}

const fileNameOf = ({ fingerprint, definition: { product, edition } }: EditionFile): string =>
  `${product}.${edition}.${fingerprint.slice(0, 16)}.json`;

/** Throws unless the content is whole, and is what the path's last part names. */
export function parseEdition(content: Buffer, path: string): InstalledEdition {
  let stored: { format?: unknown; checksum?: unknown; edition?: InstalledEdition } | null;
  try {
    stored = JSON.parse(content.toString('utf8')) as typeof stored;
  } catch {
    throw damaged(path);
  }
  if (typeof stored?.format === 'number' && stored.format > FORMAT) throw fromNewerRelease(path);
  if (!stored?.edition || stored.checksum !== fingerprintOf(JSON.stringify(stored.edition))) throw damaged(path);
  if (fileNameOf(stored.edition) !== basename(path)) throw damaged(path);
  return stored.edition;
}

export function withdrawalOf(withdrawnAt: string): string {
  return `${JSON.stringify({ format: WITHDRAWAL_FORMAT, withdrawnAt })}\n`;
}

/** Undefined if the file is damaged. The withdrawal stands all the same. */
export function withdrawalTime(content: Buffer): string | undefined {
  return /"withdrawnAt":"([\dT:+Z-]{20,25})"/.exec(content.toString('latin1'))?.[1];
}

/** Now, unless a clock has been set back: a restore tells by these times whether an edition was installed again. */
function after(earlier: string | undefined): string {
  return localTimestamp(new Date(Math.max(Date.now(), earlier ? Date.parse(earlier) + 1000 : 0)));
}

/**
 * The editions in a data folder: `tariffs/<product>.<edition>.<fingerprint's start>.json`. A name stands for one
 * content, so nothing is ever overwritten by anything else. The file holds the source and what was read from it.
 */
export class InstalledEditions {
  readonly #folder: string;

  constructor(dataFolder: string) {
    this.#folder = join(dataFolder, 'tariffs');
  }

  list(): InstalledFile[] {
    const names = namesIn(this.#folder);
    return names.flatMap((name) => {
      const [, product, edition = ''] = EDITION_FILE.exec(name) ?? [];
      if (!product) return [];
      return { product, edition, path: join(this.#folder, name), withdrawn: names.includes(name + WITHDRAWN) };
    });
  }

  pathFor(edition: EditionFile): string {
    return join(this.#folder, fileNameOf(edition));
  }

  read(path: string): InstalledEdition {
    return parseEdition(readFileUpTo(path, MAX_BYTES), path);
  }

  withdrawnAt(path: string): string | undefined {
    return existsSync(path + WITHDRAWN) ? withdrawalTime(readFileUpTo(path + WITHDRAWN, MEGABYTE)) : undefined;
  }

  /** Installing a withdrawn edition again ends its withdrawal. */
  async write(given: InstalledEdition, record: () => Promise<void>): Promise<void> {
    const path = this.pathFor(given);
    const withdrawnAt = this.withdrawnAt(path);
    const installation = { ...given.installation, ...(withdrawnAt && { installedAt: after(withdrawnAt) }) };
    const edition = { ...given, installation };
    if (existsSync(path)) this.#requireReplaceable(path);
    // A reader of format 1 would price a later tariff without the keys that it does not know, such as a minimum.
    const format = edition.definition.format === '1' ? 1 : FORMAT;
    await this.#put(
      path,
      JSON.stringify({ format, checksum: fingerprintOf(JSON.stringify(edition)), edition }),
      record,
    );
    dropSecondCopy(path + WITHDRAWN);
    onDisk('write', path + WITHDRAWN, () => removeFile(path + WITHDRAWN));
  }

  /** The file stays, even a damaged one: sheets that it priced are still known by it. */
  withdraw(path: string, record: () => Promise<void>): Promise<void> {
    const installedAt = orUndefined(() => this.read(path).installation.installedAt);
    return this.#put(path + WITHDRAWN, withdrawalOf(after(installedAt)), record);
  }

  async #put(path: string, content: string, record: () => Promise<void>): Promise<void> {
    makeFolder(this.#folder);
    await writeInPieces(path, (append) => {
      append(content);
      return record();
    });
    keepSecondCopy(path, content);
  }

  /** A damaged file is repaired by writing it again; a newer release's is left untouched. */
  #requireReplaceable(path: string): void {
    try {
      this.read(path);
    } catch (error) {
      if (error instanceof UserError && error.failure.code === 'edition-newer') throw error;
    }
  }
}
