import type { ArchiveFilter, ArchivePage, ArchiveRow, RecordedOutcome } from '../../shared/archive/api.ts';
import type { ApprovalAnswer, Quote } from '../../shared/issuing/quote.ts';
import type { QuoteRequest } from '../../shared/rating/request.ts';
import { excerpt } from '../../shared/wording/text.ts';
import { UserError } from '../../shared/wording/user-error.ts';
import { Drafts } from '../drafts/drafts.ts';
import { isSameFile } from '../storage/folder-entries.ts';
import { addAnswer, addOutcome, addQuote, firstIdAt, IDS_A_SECOND } from './add-records.ts';
import { unknownQuote } from './archive-errors.ts';
import { ArchiveFile } from './archive-file.ts';
import { appendEntry } from './audit-trail.ts';
import type { Connection } from './database.ts';
import { drawNumber, readQuoteNumber } from './quote-number.ts';
import {
  findQuoteRow,
  readWholeQuote,
  readFile,
  readOutcomes,
  readQuote,
  readTariffSource,
  type QuoteRow,
  type SignedQuote,
} from './records.ts';
import { countUpTo, searchPage, type Search } from './search.ts';
import { keepSpareCopy } from './spare-copies.ts';

export interface ArchivedRequest {
  number: string;
  request: QuoteRequest;
  currency: string;
  premium: string;
  /** Of the edition that priced it. */
  fingerprint: string;
}

export function requireQuoteRow(db: Connection, number: string): QuoteRow {
  const row = findQuoteRow(db, readQuoteNumber(number));
  if (!row) throw unknownQuote(excerpt(number));
  return row;
}

/** The issued quotes of one data folder. It keeps nothing open, so any thread or process can make its own. */
export class Archive {
  readonly file: ArchiveFile;
  readonly drafts: Drafts;
  #changed = false;

  constructor(dataFolder: string) {
    this.file = new ArchiveFile(dataFolder);
    this.drafts = new Drafts(this.file.paths.drafts);
  }

  /** Whether a quote was stored or added to through this object. */
  get changed(): boolean {
    return this.#changed;
  }

  /** Reserves nothing: a number that is never stored is simply never seen. */
  newNumber(issuedAt: string): string {
    return this.file.read((db) => {
      const first = firstIdAt(issuedAt);
      const sql = 'SELECT number FROM listing WHERE id >= ? AND id < ? ORDER BY id DESC LIMIT 1';
      const follows = db.value<string>(sql, first, first + IDS_A_SECOND);
      let number = drawNumber(issuedAt, follows);
      while (findQuoteRow(db, number)) number = drawNumber(issuedAt, follows);
      return number;
    });
  }

  /** All or nothing, and on the disk when it returns. */
  store(signed: SignedQuote): void {
    const { number, underwriter } = signed.quote;
    this.file.write((db) => {
      if (findQuoteRow(db, number)) {
        throw new UserError('number-taken', {
          ru: `Номер ${number} уже занят другим расчётом. Выпустите расчёт ещё раз: он получит новый номер.`,
          en: `The number ${number} already belongs to another quote. Issue this one again, and it will get a new one.`,
        });
      }
      addQuote(db, signed, { actor: underwriter, action: 'quote-issued', subject: number });
    });
    this.#changed = true;
    keepSpareCopy(this.file.paths, () => ({ ...signed, answers: [], outcomes: [] }));
  }

  find(number: string): Quote | undefined {
    return this.file.read((db) => {
      const row = findQuoteRow(db, readQuoteNumber(number));
      return row && readQuote(db, row);
    });
  }

  quote(number: string): Quote {
    return this.file.read((db) => readQuote(db, requireQuoteRow(db, number)));
  }

  /** The very bytes that were signed. */
  sheet(number: string): Buffer {
    return this.file.read((db) => readFile(db, requireQuoteRow(db, number).sheet));
  }

  tariffSource(fingerprint: string): string | undefined {
    return this.file.read((db) =>
      db.get('SELECT 1 FROM tariffs WHERE hash = ?', fingerprint) ? readTariffSource(db, fingerprint) : undefined,
    );
  }

  /**
   * Adds an approver's verified answer, and returns false if it is already there. Whether it counts is decided each
   * time that it is read, by the trust list and the approver's `certificates`.
   */
  recordAnswer(number: string, answer: ApprovalAnswer, sheet: Uint8Array, certificates: Uint8Array[] = []): boolean {
    return this.#addTo(number, (db, row) => {
      const issued = readFile(db, row.sheet);
      if (!issued.equals(sheet.subarray(0, issued.length))) {
        throw new UserError('answer-to-another-sheet', {
          ru: `Ответ подписан не на том листе, который хранится в архиве под № ${number}. Отправьте согласующему лист из архива.`,
          en: `The answer was not signed on the sheet that the archive holds as No. ${number}. Send the approver the archived sheet.`,
        });
      }
      return addAnswer(db, row, { answer, sheet, certificates });
    });
  }

  setOutcome(number: string, outcome: RecordedOutcome, actor: string): void {
    this.#addTo(number, (db, row) => {
      const last = readOutcomes(db, row.id).at(-1);
      if ((last?.outcome ?? 'open') === outcome) return false;
      // The latest note stands, so this one must follow the last even where that came from a PC with a fast clock.
      const at = new Date(Math.max(Date.now(), last ? Date.parse(last.at) + 1 : 0)).toISOString();
      return addOutcome(db, row, { id: crypto.randomUUID(), at, actor, outcome });
    });
  }

  audit(actor: string, action: string, subject: string): void {
    this.file.write((db) => appendEntry(db, { actor, action, subject }));
  }

  search(search: Search = {}): ArchivePage {
    return this.file.read((db) => searchPage(db, search));
  }

  count(filter: ArchiveFilter = {}, { limit = -1, trust }: Pick<Search, 'limit' | 'trust'> = {}): number {
    return this.file.read((db) => countUpTo(db, { filter, trust }, limit));
  }

  /** All that a search finds, page by page, holding no lock in between. */
  *pages(search: Search): Generator<ArchiveRow[]> {
    for (let after: string | null | undefined; after !== null;) {
      const page = this.search({ limit: 5000, ...search, after });
      yield page.rows;
      after = page.next;
    }
  }

  /** All that a search finds, each with its quote as issued. */
  *quotes(search: Search): Generator<{ row: ArchiveRow; quote: Quote }> {
    for (const rows of this.pages({ ...search, limit: 200 })) {
      yield* this.file.read((db) =>
        rows.map((row) => ({ row, quote: readQuote(db, requireQuoteRow(db, row.number)) })),
      );
    }
  }

  /** A product's archived requests, newest first. */
  *requests(product: string): Generator<ArchivedRequest> {
    for (const { row, quote } of this.quotes({ filter: { product } })) {
      const { number, currency, premium } = row;
      yield { number, request: quote.request, currency, premium, fingerprint: quote.result.tariff.fingerprint };
    }
  }

  /** A slip in an output file's name must not cost the archive. */
  refuseOwnFile(path: string): void {
    if (!isSameFile(path, this.file.paths.database) && !isSameFile(path, this.file.paths.gate)) return;
    const text = {
      ru: `«${path}» — файл самого архива. Укажите другой файл.`,
      en: `“${path}” is the archive’s own file. Name another.`,
    };
    throw new UserError('archive-own-file', text, { kind: 'unusable' });
  }

  #addTo(number: string, add: (db: Connection, row: QuoteRow) => boolean): boolean {
    const added = this.file.write((db) => add(db, requireQuoteRow(db, number)));
    if (added) {
      this.#changed = true;
      keepSpareCopy(this.file.paths, () => this.file.read((db) => readWholeQuote(db, requireQuoteRow(db, number))));
    }
    return added;
  }
}
