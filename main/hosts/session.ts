import { createWriteStream } from 'node:fs';
import { pipeline } from 'node:stream/promises';
import { setTimeout as sleep } from 'node:timers/promises';
import type { Answer } from '../../shared/api/bridge.ts';
import type { FileRef } from '../../shared/api/method.ts';
import type { Lang } from '../../shared/wording/text.ts';
import type { Failure } from '../../shared/wording/user-error.ts';
import { appVersion } from '../diagnostics/version.ts';
import { fileError } from '../storage/file-error.ts';
import { sweepHeldFiles } from '../storage/held-files.ts';
import { MEGABYTE, tooLarge } from '../storage/read-file.ts';
import { startAutomaticBackups } from '../workstation/backups/automatic-backups.ts';
import type { HostedServices } from '../workstation/diagnostics/handlers.ts';
import { createDispatcher, type Dispatcher } from '../workstation/dispatcher.ts';
import { toFailure } from '../workstation/failure.ts';
import { openServices } from '../workstation/services.ts';

export const MAX_CALL_BYTES = 16 * MEGABYTE;
/** Room for a head office's backup. Each reader has a lower limit of its own. */
const MAX_RECEIVED_BYTES = 16 * 1024 * MEGABYTE;
const CLOSING_GRACE_MS = 10_000;

export const CALL_TOO_LARGE: Failure = {
  code: 'call-too-large',
  kind: 'unusable',
  text: {
    ru: `Слишком много данных: за один раз принимается не более ${MAX_CALL_BYTES / MEGABYTE} МБ.`,
    en: `Too much data: the limit is ${MAX_CALL_BYTES / MEGABYTE} MB at a time.`,
  },
};

/** No method takes undefined, so the dispatcher words the refusal of what is not JSON. */
function parsed(json: string): unknown {
  try {
    return JSON.parse(json);
  } catch {
    return undefined;
  }
}

type Chunks = AsyncIterable<Uint8Array> | Iterable<Uint8Array>;

/** One running workstation, as the desktop and the browser host both see it. */
export class Session {
  readonly services: HostedServices;
  readonly #dispatch: Dispatcher;
  readonly #stopBackups: () => void;
  readonly #pending = new Set<Promise<unknown>>();

  constructor(dataFolder: string, systemLang: Lang) {
    this.services = { ...openServices(dataFolder, { threads: true }), systemLang };
    this.#dispatch = createDispatcher(this.services);
    this.#stopBackups = startAutomaticBackups(this.services);
    this.services.log.event(`started ${appVersion()}`);
    sweepHeldFiles();
  }

  get isBusy(): boolean {
    return this.#pending.size > 0;
  }

  finishBeforeClosing<Value>(work: Promise<Value>): Promise<Value> {
    this.#pending.add(work);
    return work.finally(() => this.#pending.delete(work));
  }

  /** Waits for the work that is under way, but not for ever. */
  async finishCalls(): Promise<void> {
    await Promise.race([Promise.allSettled(this.#pending), sleep(CLOSING_GRACE_MS, undefined, { ref: false })]);
  }

  async callWithJson(method: unknown, json: string): Promise<Answer> {
    const answer = await this.finishBeforeClosing(this.#dispatch(method, parsed(json)));
    if (!answer.ok) {
      const { code } = answer.failure;
      // The name of a method that does not exist could be anything.
      this.services.log.event(code === 'invalid-call' ? code : `${String(method)}: ${code}`);
    }
    return answer;
  }

  /** Gives a host's own work the same kind of answer as a call. */
  async attempt<Value>(work: () => Value | Promise<Value>): Promise<Answer<Value>> {
    try {
      return { ok: true, value: await work() };
    } catch (error) {
      return { ok: false, failure: toFailure(error, this.services.log) };
    }
  }

  /** Takes a copy, so that the user's own file is never changed and its drive can be pulled out. */
  async receiveFile(name: string, size: number, open: () => Chunks): Promise<FileRef> {
    if (size > MAX_RECEIVED_BYTES) throw tooLarge(name, MAX_RECEIVED_BYTES);
    const { ref, path } = this.services.files.create(name);
    try {
      await pipeline(open(), createWriteStream(path));
      return ref;
    } catch (error) {
      this.services.files.release(ref);
      const writing = (error as NodeJS.ErrnoException).syscall === 'write';
      throw writing ? fileError(error, 'write', path) : fileError(error, 'read', name);
    }
  }

  /** Lets calls under way finish first: the last of them is often a draft saving itself. */
  async close(): Promise<void> {
    this.#stopBackups();
    this.services.closing.abort();
    await this.finishCalls();
    await this.services.close();
    this.services.log.event('stopped');
  }
}
