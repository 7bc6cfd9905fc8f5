import type { RecordedOutcome } from '../../shared/archive/api.ts';
import type { ApprovalAnswer } from '../../shared/issuing/quote.ts';
import { UserError } from '../../shared/wording/user-error.ts';
import { addAnswer, addOutcome, addRecord } from './add-records.ts';
import { ArchiveReads } from './archive-reads.ts';
import { appendEntry } from './audit-trail.ts';
import { sha256, type Connection } from './database.ts';
import {
  findRecordRow,
  readFile,
  readOutcomes,
  readWholeRecord,
  requireRecordRow,
  type RecordRow,
  type SignedRecord,
} from './records.ts';
import { keepSpareCopy } from './spare-copies.ts';

/** The named writes, beside the reads. Each is safe to repeat, as a caller whose thread has died must. */
export class Archive extends ArchiveReads {
  /** All or nothing, and on the disk when it returns. */
  store(signed: SignedRecord): void {
    const { kind = 'quote', number, underwriter } = signed.quote;
    this.file.write((db) => {
      const taken = findRecordRow(db, number);
      if (taken?.sheet === sha256(signed.sheet)) return;
      if (taken) {
        throw new UserError('number-taken', {
          ru: `Номер ${number} уже занят другим расчётом. Выпустите расчёт ещё раз: он получит новый номер.`,
          en: `The number ${number} already belongs to another quote. Issue this one again, and it will get a new one.`,
        });
      }
      addRecord(db, signed, { actor: underwriter, action: `${kind}-issued`, subject: number });
    });
    keepSpareCopy(this.file.paths, () => ({ ...signed, answers: [], outcomes: [] }));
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

  #addTo(number: string, add: (db: Connection, row: RecordRow) => boolean): boolean {
    const added = this.file.write((db) => add(db, requireRecordRow(db, number)));
    if (added) {
      keepSpareCopy(this.file.paths, () => this.file.read((db) => readWholeRecord(db, requireRecordRow(db, number))));
    }
    return added;
  }
}
