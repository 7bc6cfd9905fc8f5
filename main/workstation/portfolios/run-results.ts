import { closeSync, openSync, readSync } from 'node:fs';
import type { RowResult } from '../../../shared/portfolios/api.ts';
import type { QuoteRequest } from '../../../shared/rating/request.ts';
import type { QuoteStatus } from '../../../shared/rating/result.ts';
import type { PricedRow } from '../../portfolios/rows/priced-row.ts';
import { fileError } from '../../storage/file-error.ts';
import { writeInPieces } from '../../storage/write-file.ts';

const STATUSES: QuoteStatus[] = ['rated', 'referred', 'refused'];
const FLUSH_LENGTH = 64 * 1024;

export type KeptRow = Omit<RowResult, 'index' | 'number' | 'insured'> & { request: QuoteRequest };

/** For each result, its status and where it ends in the file. */
export interface ResultsIndex {
  statuses: Uint8Array;
  ends: Float64Array;
}

/** Keeps a run's results in a temporary file, so that a million rows can be paged through with little in memory. */
export function keepResults<Outcome>(
  path: string,
  fill: (keep: (priced: PricedRow) => void) => Promise<Outcome>,
): Promise<{ outcome: Outcome; index: ResultsIndex }> {
  return writeInPieces(path, async (append) => {
    const statuses: number[] = [];
    const ends: number[] = [];
    let pending = '';
    const outcome = await fill(({ number, status, currency, rate, premium, causes, request }) => {
      const line = JSON.stringify({ row: number, status, currency, rate, premium, causes, request } satisfies KeptRow);
      statuses.push(STATUSES.indexOf(status));
      ends.push((ends.at(-1) ?? 0) + Buffer.byteLength(line));
      pending += line;
      if (pending.length < FLUSH_LENGTH) return;
      append(pending);
      pending = '';
    });
    append(pending);
    return { outcome, index: { statuses: Uint8Array.from(statuses), ends: Float64Array.from(ends) } };
  });
}

export class RunResults {
  /** The numbers of the quotes issued, by result; undefined while one is being issued. */
  readonly issued = new Map<number, string | undefined>();
  readonly #path: () => string;
  readonly #index: ResultsIndex;

  constructor(path: () => string, index: ResultsIndex) {
    this.#path = path;
    this.#index = index;
  }

  /** Some of the results that pass a test, and how many do. */
  select(
    wanted: (status: QuoteStatus, index: number) => boolean,
    skip: number,
    take: number,
  ): { indexes: number[]; total: number } {
    const indexes: number[] = [];
    let total = 0;
    this.#index.statuses.forEach((code, index) => {
      if (wanted(STATUSES[code] as QuoteStatus, index) && total++ >= skip && indexes.length < take) indexes.push(index);
    });
    return { indexes, total };
  }

  /** Undefined past the last. */
  read(index: number): KeptRow | undefined {
    const [start = 0, end] = [this.#index.ends[index - 1], this.#index.ends[index]];
    if (end === undefined) return undefined;
    const path = this.#path();
    const bytes = Buffer.alloc(end - start);
    let file: number | undefined;
    try {
      file = openSync(path, 'r');
      readSync(file, bytes, 0, bytes.length, start);
    } catch (error) {
      throw fileError(error, 'read', path);
    } finally {
      if (file !== undefined) closeSync(file);
    }
    return JSON.parse(bytes.toString()) as KeptRow;
  }
}
