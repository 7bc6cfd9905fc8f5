import { z } from 'zod';
import type { DocumentHeader } from '../../shared/documents/header.ts';
import { LANGS } from '../../shared/wording/text.ts';
import { UserError } from '../../shared/wording/user-error.ts';

/** All that a numbered document needs to prove itself. */
export interface DocumentContents<Record = DocumentHeader> {
  /** Its record, whatever its kind: spare copies store it under this name. */
  quote: Record;
  /** Empty if it carries no tariff. */
  tariffSource: string;
}

/** A PDF's attachments by name. */
export type EmbeddedFiles = ReadonlyMap<string, Uint8Array>;

export interface Attachment {
  name: string;
  mediaType: string;
  /** PDF/A-3's word for how the file bears on the pages. */
  relationship: 'Source' | 'Data';
  description: string;
  bytes: Uint8Array;
}

export function jsonAttachment(name: string, description: string, value: unknown): Attachment {
  const bytes = new TextEncoder().encode(`${JSON.stringify(value, null, 2)}\n`);
  return { name, description, mediaType: 'application/json', relationship: 'Data', bytes };
}

export const headerSchema = z.object({
  number: z.string().min(1).max(64),
  issuedAt: z.iso.datetime({ offset: true }),
  lang: z.enum(LANGS),
  insurer: z.object({ name: z.string(), details: z.string() }),
  underwriter: z.string(),
});

export const tiesSchema = z.array(z.object({ number: headerSchema.shape.number, sha256: z.hash('sha256') }));

function damaged(name: string): UserError {
  return new UserError('attachment-damaged', {
    ru: `Вложение «${name}» в листе отсутствует или повреждено, поэтому расчёт нельзя повторить.`,
    en: `The sheet’s attachment “${name}” is missing or damaged, so the calculation cannot be repeated.`,
  });
}

export function readText(files: EmbeddedFiles, name: string): string {
  const bytes = files.get(name);
  if (!bytes) throw damaged(name);
  // A byte order mark stays, since the tariff's fingerprint covers it.
  return new TextDecoder('utf-8', { ignoreBOM: true }).decode(bytes);
}

export function readJson(files: EmbeddedFiles, name: string, shape: z.ZodType): unknown {
  let value: unknown;
  try {
    value = JSON.parse(readText(files, name));
  } catch {
    throw damaged(name);
  }
  if (!shape.safeParse(value).success) throw damaged(name);
  return value;
}

/** Reads JSON that states its `format`. Throws `sheet-too-new` or `attachment-damaged`. */
export function readVersioned<Value>(
  files: EmbeddedFiles,
  name: string,
  latest: number,
  schema: z.ZodType<Value>,
): Value {
  const stored = readJson(files, name, z.looseObject({ format: z.int().min(1) }));
  if ((stored as { format: number }).format > latest) {
    throw new UserError('sheet-too-new', {
      ru: 'Лист расчёта выпущен более новой версией Тарифника. Обновите программу, чтобы проверить его.',
      en: 'This sheet was issued by a newer version of Tarifnik. Update the program to check it.',
    });
  }
  const read = schema.safeParse(stored);
  if (!read.success) throw damaged(name);
  return read.data;
}
