import type {
  ArchivedQuote,
  ArchiveFilter,
  ArchivePage,
  ArchiveRow,
  KnownClient,
  OutcomeDetails,
} from '../../shared/archive/api.ts';
import type { DocumentHeader, Tie } from '../../shared/documents/header.ts';
import { isQuote, type Quote } from '../../shared/issuing/quote.ts';
import type { CertificateSummary } from '../../shared/signing/certificate.ts';
import { TrustList } from '../signing/trust-list.ts';
import type { ArchivedRequest } from '../tariffs/editions/impact.ts';
import { firstIdAt, IDS_A_SECOND } from './add-records.ts';
import { approverJudge, type Trust } from './approvers.ts';
import { archiveDamaged, noDetachedSignature, unknownQuote } from './archive-errors.ts';
import { ArchiveFile } from './archive-file.ts';
import { entriesAbout, type AuditEntry } from './audit-trail.ts';
import type { Connection } from './database.ts';
import { passedOver, versionsOf } from './deals.ts';
import { drawNumber, readDocumentNumber } from './document-number.ts';
import { findOtherName } from './other-name.ts';
import {
  findRecordRow,
  readAnswers,
  readFile,
  readNotes,
  readOutcomes,
  readRecord,
  readTariffSource,
  requireRecordRow,
} from './records.ts';
import type { RecordRow } from './records.ts';
import {
  countUpTo,
  distinctValues,
  findClients,
  findRow,
  laterRows,
  searchPage,
  type QuotedClient,
  type Search,
} from './search.ts';

export interface QuoteStory extends Pick<
  ArchivedQuote,
  'row' | 'quote' | 'signer' | 'hasDetachedSignature' | 'answers' | 'later' | 'versions'
> {
  /** The quote that it revises or renews, if this archive holds it. */
  earlier?: ArchiveRow;
  entries: AuditEntry[];
  details: OutcomeDetails;
}

/** A stored serial number is in either case. */
function asShown(certificate: CertificateSummary): CertificateSummary {
  return { ...certificate, serialNumber: certificate.serialNumber.toUpperCase() };
}

function readQuote(db: Connection, row: RecordRow): Quote {
  const record = readRecord(db, row);
  if (!isQuote(record)) throw unknownQuote(row.number);
  return record;
}

function detailsOf(db: Connection, row: RecordRow): OutcomeDetails {
  const { policy, reason } = readOutcomes(db, row.id).at(-1) ?? {};
  return { policy, reason };
}

/** The archive's named reads. It keeps nothing open, so any thread or process can make its own. */
export class ArchiveReads {
  readonly file: ArchiveFile;
  /** Read from the data folder by whichever thread asks, so it never has to cross to another. */
  readonly #trust: Trust;
  readonly #givenUp?: () => boolean;

  /** Once `givenUp`, a read no longer waits for another's lock. */
  constructor(dataFolder: string, givenUp?: () => boolean) {
    this.file = new ArchiveFile(dataFolder);
    this.#trust = new TrustList(dataFolder);
    this.#givenUp = givenUp;
  }

  /** Reserves nothing: a number that is never stored is simply never seen. */
  newNumber(issuedAt: string): string {
    return this.#read((db) => {
      const first = firstIdAt(issuedAt);
      const sql = 'SELECT number FROM quotes WHERE id >= ? AND id < ? ORDER BY id DESC LIMIT 1';
      const follows = db.value<string>(sql, first, first + IDS_A_SECOND);
      let number = drawNumber(issuedAt, follows);
      while (findRecordRow(db, number)) number = drawNumber(issuedAt, follows);
      return number;
    });
  }

  holds(number: string): boolean {
    return this.#read((db) => findRecordRow(db, readDocumentNumber(number)) !== undefined);
  }

  /** Of any kind. */
  record(number: string): DocumentHeader {
    return this.#read((db) => readRecord(db, requireRecordRow(db, number)));
  }

  tieTo(number: string): Tie {
    return this.#read((db) => {
      const row = requireRecordRow(db, number);
      return { number: readRecord(db, row).number, sha256: row.sheet };
    });
  }

  /** The documents that are tied to this very file, each under the number that it is filed by. Oldest first. */
  basedOn(number: string): DocumentHeader[] {
    const sql = `SELECT * FROM quotes WHERE id IN (SELECT document FROM ties WHERE sheet = ?)
      ORDER BY id / ${IDS_A_SECOND}, number`;
    return this.#read((db) =>
      db
        .all<RecordRow>(sql, requireRecordRow(db, number).sheet)
        .map((row) => ({ ...readRecord(db, row), number: row.number })),
    );
  }

  quote(number: string): Quote {
    return this.#read((db) => readQuote(db, requireRecordRow(db, number)));
  }

  row(number: string): ArchiveRow {
    return this.#read((db) => this.#row(db, requireRecordRow(db, number).number));
  }

  /** A quote with all that the archive knows beside it. */
  story(number: string): QuoteStory {
    return this.#read((db) => {
      const stored = requireRecordRow(db, number);
      const row = this.#row(db, stored.number);
      const counts = approverJudge(db, this.#trust);
      const earlier = row.revises ?? row.renews;
      return {
        row,
        quote: readQuote(db, stored),
        signer: asShown(JSON.parse(stored.signer) as CertificateSummary),
        hasDetachedSignature: stored.signature !== null,
        answers: readAnswers(db, stored.id).map(({ answer, approver }) => ({
          ...answer,
          approver: asShown(answer.approver),
          trusted: counts(approver),
        })),
        earlier: earlier ? findRow(db, earlier, this.#trust) : undefined,
        later: laterRows(db, row.number, this.#trust),
        versions: versionsOf(db, row.number).map((version) => this.#row(db, version.number)),
        entries: entriesAbout(db, row.number),
        details: detailsOf(db, stored),
      };
    });
  }

  /** Of the outcome that stands. */
  outcomeDetails(numbers: string[]): OutcomeDetails[] {
    return this.#read((db) => numbers.map((number) => detailsOf(db, requireRecordRow(db, number))));
  }

  /** Those of these quotes that the archive holds, but not as options of this deal. */
  notOptionsOf(deal: string, numbers: string[]): string[] {
    return this.#read((db) =>
      numbers.filter((number) => {
        const row = findRecordRow(db, number);
        return row && !readNotes(db, row.id).some(({ subject }) => subject === deal);
      }),
    );
  }

  hasOptions(deal: string): boolean {
    return this.#read((db) => db.get('SELECT 1 FROM notes WHERE subject = ?', deal) !== undefined);
  }

  /** The very bytes that were signed. */
  sheet(number: string): Buffer {
    return this.#read((db) => readFile(db, requireRecordRow(db, number).sheet));
  }

  /** The sheet with the approver's answer that counts, if there is one. */
  answeredSheet(number: string): Buffer | undefined {
    return this.#read((db) => {
      const counts = approverJudge(db, this.#trust);
      const answer = readAnswers(db, requireRecordRow(db, number).id).findLast(({ approver }) => counts(approver));
      return answer && readFile(db, answer.sheet);
    });
  }

  detachedSignature(number: string): Buffer {
    return this.#read((db) => {
      const { signature } = requireRecordRow(db, number);
      if (signature === null) throw noDetachedSignature(number);
      return readFile(db, signature);
    });
  }

  tariffSource(fingerprint: string): string | undefined {
    return this.#read((db) =>
      db.get('SELECT 1 FROM tariffs WHERE hash = ?', fingerprint) ? readTariffSource(db, fingerprint) : undefined,
    );
  }

  search(search: Search = {}): ArchivePage {
    return this.#read((db) => searchPage(db, { trust: this.#trust, ...search }));
  }

  /** A page of a search, each row with its quote as issued. */
  quotes(search: Search): { found: { row: ArchiveRow; quote: Quote }[]; next: string | null } {
    const { rows, next } = this.search({ limit: 200, ...search });
    const found = this.#read((db) =>
      rows.map((row) => ({ row, quote: readQuote(db, requireRecordRow(db, row.number)) })),
    );
    return { found, next };
  }

  count(filter: ArchiveFilter = {}, { limit = -1, trust = this.#trust }: Pick<Search, 'limit' | 'trust'> = {}): number {
    return this.#read((db) => countUpTo(db, { filter, trust }, limit));
  }

  distinct(column: 'product' | 'underwriter'): string[] {
    return this.#read((db) => distinctValues(db, column));
  }

  clients(text: string): KnownClient[] {
    return this.#read((db) => findClients(db, text));
  }

  otherName(client: KnownClient): QuotedClient | undefined {
    return this.#read((db) => findOtherName(db, client));
  }

  /** All that a search finds, page by page, holding no lock in between. */
  *pages(search: Search): Generator<ArchiveRow[]> {
    for (let after: string | null | undefined; after !== null;) {
      const page = this.search({ limit: 5000, ...search, after });
      yield page.rows;
      after = page.next;
    }
  }

  /** The same, with only the version that stands for each deal. */
  *deals(search: Search): Generator<ArchiveRow[]> {
    const passed = this.#read(passedOver);
    for (const rows of this.pages(search)) yield rows.filter(({ number }) => !passed.has(number));
  }

  /** A product's archived requests, newest first, each with the fingerprint of the edition that priced it. */
  *requests(product: string): Generator<ArchivedRequest & { fingerprint: string }> {
    for (let after: string | null | undefined; after !== null;) {
      const page = this.quotes({ filter: { product }, after });
      for (const { row, quote } of page.found) {
        const { number, currency, premium } = row;
        yield { number, request: quote.request, currency, premium, fingerprint: quote.result.tariff.fingerprint };
      }
      after = page.next;
    }
  }

  #row(db: Connection, number: string): ArchiveRow {
    const row = findRow(db, number, this.#trust);
    if (row) return row;
    throw isQuote(readRecord(db, requireRecordRow(db, number))) ? archiveDamaged(db.path) : unknownQuote(number);
  }

  #read<Outcome>(work: (db: Connection) => Outcome): Outcome {
    return this.file.read(work, this.#givenUp);
  }
}
