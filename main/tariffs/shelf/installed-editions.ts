import { existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { unusable, UserError } from '../../../shared/wording/user-error.ts';
import { fileError } from '../../storage/file-error.ts';
import { MEGABYTE, readFileUpTo } from '../../storage/read-file.ts';
import { makeFolder, writeInPieces } from '../../storage/write-file.ts';
import type { EditionFile } from '../read/read-definition.ts';
import { fingerprintOf } from '../read/source-text.ts';

const FORMAT = 1;
const MAX_BYTES = 16 * MEGABYTE;
const FILE_NAME = /^([a-z][a-z0-9-]*)\..+\.[0-9a-f]{16}\.json$/;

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
  path: string;
}

function damaged(path: string): UserError {
  return unusable('edition-damaged', {
    ru: `Файл установленной редакции тарифа «${path}» повреждён. Чтобы не применить прежние ставки, расчёт по этому продукту остановлен. Установите редакцию заново из исходного файла или удалите этот файл, если она не нужна.`,
    en: `The installed tariff edition “${path}” is damaged. So that older rates are not used, this product is not priced. Install the edition again from its original file, or delete this file if the edition is not wanted.`,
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
    return namesIn(this.#folder).flatMap((name) => {
      const product = FILE_NAME.exec(name)?.[1];
      return product ? { product, path: join(this.#folder, name) } : [];
    });
  }

  pathFor({ fingerprint, definition: { product, edition } }: EditionFile): string {
    return join(this.#folder, `${product}.${edition}.${fingerprint.slice(0, 16)}.json`);
  }

  read(path: string): InstalledEdition {
    const content = readFileUpTo(path, MAX_BYTES).toString('utf8');
    let stored: { format?: unknown; checksum?: unknown; edition?: InstalledEdition } | null;
    try {
      stored = JSON.parse(content) as typeof stored;
    } catch {
      throw damaged(path);
    }
    if (typeof stored?.format === 'number' && stored.format > FORMAT) throw fromNewerRelease(path);
    if (!stored?.edition || stored.checksum !== fingerprintOf(JSON.stringify(stored.edition))) throw damaged(path);
    if (this.pathFor(stored.edition) !== path) throw damaged(path);
    return stored.edition;
  }

  async write(edition: InstalledEdition, record: () => Promise<void>): Promise<void> {
    makeFolder(this.#folder);
    const checksum = fingerprintOf(JSON.stringify(edition));
    const path = this.pathFor(edition);
    if (existsSync(path)) this.#requireReplaceable(path);
    await writeInPieces(path, (append) => {
      append(JSON.stringify({ format: FORMAT, checksum, edition }));
      return record();
    });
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
