import { existsSync } from 'node:fs';
import { dirname } from 'node:path';
import { z } from 'zod';
import type { Text } from '../../shared/wording/text.ts';
import { unusable } from '../../shared/wording/user-error.ts';
import { MEGABYTE, readJsonFile } from '../storage/read-file.ts';
import { makeFolder, writeWhole } from '../storage/write-file.ts';
import { summarise } from './certificate.ts';

const MAX_BYTES = 16 * MEGABYTE;
const OWNER_ONLY = 0o600;

export const base64Bytes = z.codec(z.base64(), z.custom<Uint8Array>(), {
  decode: (text) => Buffer.from(text, 'base64'),
  encode: (bytes) => Buffer.from(bytes).toString('base64'),
});

export const storedCertificate = base64Bytes.refine((der) => {
  try {
    return Boolean(summarise(der));
  } catch {
    return false;
  }
});

export interface StoredFormat<Content> {
  /** Starts the codes of its errors. */
  name: string;
  version: number;
  schema: z.ZodType<Content, object>;
  damaged(path: string): Text;
}

/** Undefined if there is no such file yet. A damaged or newer file is an error, and is never taken for an empty one. */
export function readStored<Content>(path: string, format: StoredFormat<Content>): Content | undefined {
  if (!existsSync(path)) return undefined;
  const stored = readJsonFile(path, MAX_BYTES) as { format?: unknown } | null | undefined;
  if (typeof stored?.format === 'number' && stored.format > format.version) {
    const words = {
      ru: `Файл «${path}» записан более новой версией Тарифника. Обновите программу; файл не изменён.`,
      en: `The file “${path}” was written by a newer version of Tarifnik. Update the program; the file is unchanged.`,
    };
    throw unusable(`${format.name}-too-new`, words);
  }
  const content = format.schema.safeParse(stored);
  if (content.success && stored?.format === format.version) return content.data;
  throw unusable(`${format.name}-damaged`, format.damaged(path));
}

export function writeStored<Content>(path: string, format: StoredFormat<Content>, content: Content): void {
  makeFolder(dirname(path));
  const stored = { format: format.version, ...format.schema.encode(content) };
  writeWhole(path, `${JSON.stringify(stored, null, 2)}\n`, OWNER_ONLY);
}
