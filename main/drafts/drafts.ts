import { appendFileSync, existsSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { z } from 'zod';
import { draftSchema, type Draft } from '../../shared/drafts/api.ts';
import type { QuoteRequest } from '../../shared/rating/request.ts';
import { orElse, UserError } from '../../shared/wording/user-error.ts';
import { removeFile } from '../storage/busy-file.ts';
import { fileError, onDisk } from '../storage/file-error.ts';
import { namesIn } from '../storage/folder-entries.ts';
import { MEGABYTE, readFileUpTo } from '../storage/read-file.ts';
import { dropSecondCopy, keepSecondCopy } from '../storage/second-copy.ts';
import { makeFolder, writeWhole } from '../storage/write-file.ts';

const FORMAT = 1;
const MAX_MEGABYTES = 16;
export const DRAFT_FILE = /^[0-9a-f-]{36}\.json$/i;
export const draftIdOf = (fileName: string): string => fileName.slice(0, 36);

const storedSchema = z.object({
  format: z.literal(FORMAT),
  savedAt: z.iso.datetime(),
  draft: draftSchema,
  /** An option that was being signed under this number. Only the archive knows whether that was finished. */
  issuing: z.object({ number: z.string(), option: z.int() }).optional(),
});
export type SavedDraft = Omit<z.infer<typeof storedSchema>, 'format'>;

/** Undefined if the file is damaged or from a newer release. */
export function parseDraft(content: Uint8Array): SavedDraft | undefined {
  try {
    return storedSchema.parse(JSON.parse(new TextDecoder().decode(content)));
  } catch {
    return undefined;
  }
}

export function isNewerDraft(content: Buffer): boolean {
  return Number(/^\{"format":(\d+)/.exec(content.toString('latin1', 0, 16))?.[1]) > FORMAT;
}

export function idsIn(list: Buffer): Set<string> {
  return new Set(list.toString('latin1').match(/^[0-9a-f-]{36}$/gim));
}

/** A file each, outside the database: typing never waits for a lock, and no restore or damage takes a draft away. */
export class Drafts {
  readonly #folder: string;
  /** The ids of deleted and issued drafts, a line each, so that no backup brings one back. */
  readonly #deleted: string;

  constructor(folder: string) {
    this.#folder = folder;
    this.#deleted = join(dirname(folder), 'backups', 'deleted-drafts.txt');
  }

  create({ request, ...links }: { request: QuoteRequest } & Pick<Draft, 'revises' | 'renews' | 'priced'>): Draft {
    const options = [{ name: '', request }];
    const draft = { id: crypto.randomUUID(), product: request.product.slice(0, 100), options, active: 0, ...links };
    this.save(draft);
    return draft;
  }

  /** Returns the time of saving. */
  save(draft: Draft, issuing?: SavedDraft['issuing']): string {
    const savedAt = new Date().toISOString();
    const active = Math.min(draft.active, draft.options.length - 1);
    const content = `${JSON.stringify({ format: FORMAT, savedAt, draft: { ...draft, active }, issuing })}\n`;
    if (Buffer.byteLength(content) > MAX_MEGABYTES * MEGABYTE) {
      throw new UserError('draft-too-large', {
        ru: `Черновик не сохранён: он больше ${MAX_MEGABYTES} МБ. Сократите тексты или число объектов.`,
        en: `The draft was not saved: it is over ${MAX_MEGABYTES} MB. Shorten its texts or its list of objects.`,
      });
    }
    makeFolder(this.#folder);
    writeWhole(this.#path(draft.id), content);
    keepSecondCopy(this.#path(draft.id), content);
    return savedAt;
  }

  read(id: string): SavedDraft {
    const path = this.#path(id);
    if (!existsSync(path)) {
      throw new UserError('unknown-draft', {
        ru: 'Этого черновика больше нет: он удалён или по нему уже выпущен расчёт.',
        en: 'This draft is gone: it was deleted, or its quote has been issued.',
      });
    }
    const saved = parseDraft(readFileUpTo(path, MAX_MEGABYTES * MEGABYTE));
    if (saved) return saved;
    throw new UserError('draft-unreadable', {
      ru: `Черновик «${path}» повреждён или записан более новой версией Тарифника. Он оставлен как есть.`,
      en: `The draft “${path}” is damaged, or was written by a newer version of Tarifnik. It has been left as it is.`,
    });
  }

  /** Most recently saved first. One that cannot be read does not hide the others. */
  all(): SavedDraft[] {
    return namesIn(this.#folder, DRAFT_FILE)
      .flatMap((name) =>
        orElse(
          () => [this.read(draftIdOf(name))],
          () => [],
        ),
      )
      .sort((a, b) => Date.parse(b.savedAt) - Date.parse(a.savedAt));
  }

  remove(id: string): void {
    this.discard(id);
    this.noteDeleted([id]);
  }

  /** Removes its files, but lets a backup bring it back. */
  discard(id: string): void {
    dropSecondCopy(this.#path(id));
    try {
      removeFile(this.#path(id));
    } catch (error) {
      throw fileError(error, 'write', this.#path(id));
    }
  }

  /** A draft that has been saved again since is still among them: its file is what counts. */
  deletedIds(): Set<string> {
    return existsSync(this.#deleted)
      ? idsIn(onDisk('read', this.#deleted, () => readFileSync(this.#deleted)))
      : new Set();
  }

  /** Never fails: on a full disk, deleting a draft must still work. */
  noteDeleted(ids: string[]): void {
    try {
      if (ids.length === 0) return;
      makeFolder(dirname(this.#deleted));
      appendFileSync(this.#deleted, ids.map((id) => `\n${id}`).join(''));
    } catch {
      // At worst an old backup brings the draft back.
    }
  }

  #path(id: string): string {
    return join(this.#folder, `${id}.json`);
  }
}
