import type { OutcomeDetails, RecordedOutcome } from '../../shared/archive/api.ts';
import type { ApprovalAnswer } from '../../shared/issuing/quote.ts';
import { UserError } from '../../shared/wording/user-error.ts';
import { addAnswer, addForeignRecord, addNote, addOutcome, addRecord } from './add-records.ts';
import { ArchiveReads } from './archive-reads.ts';
import { appendEntry } from './audit-trail.ts';
import { sha256, type Connection } from './database.ts';
import { versionsOf } from './deals.ts';
import {
  findRecordRow,
  findSame,
  readFile,
  readOutcomes,
  requireRecordRow,
  type Note,
  type RecordRow,
  type SignedAnswer,
  type SignedRecord,
} from './records.ts';
import { writeWithSpares } from './spare-copies.ts';

const optionOf = (deal: string): Note => ({ kind: 'option', subject: deal, value: '' });

/** The latest note stands, so a new one must follow the deal's last even where that came from a PC with a fast clock. */
function nextMoment(db: Connection, quotes: { id: number }[]): string {
  const noted = quotes.flatMap(({ id }) => readOutcomes(db, id)).map(({ at }) => Date.parse(at) + 1);
  return new Date(Math.max(Date.now(), ...noted)).toISOString();
}

/** The named writes, beside the reads. Each is safe to repeat, as a caller whose thread has died must. */
export class Archive extends ArchiveReads {
  /** All or nothing, and on the disk when it returns. The options of one `deal` share any name for it. */
  store(signed: SignedRecord, deal?: string): void {
    const { kind = 'quote', number, underwriter } = signed.quote;
    writeWithSpares(this.file, (db) => {
      const taken = findRecordRow(db, number);
      if (taken && taken.sheet !== sha256(signed.sheet)) {
        throw new UserError('number-taken', {
          ru: `Номер ${number} уже занят другим расчётом. Выпустите расчёт ещё раз: он получит новый номер.`,
          en: `The number ${number} already belongs to another quote. Issue this one again, and it will get a new one.`,
        });
      }
      const row = taken ?? addRecord(db, signed, { actor: underwriter, action: `${kind}-issued`, subject: number });
      if (deal) addNote(db, row, optionOf(deal));
      return [row];
    });
  }

  /** Makes quotes that are already stored the options of one deal. */
  noteOptions(deal: string, numbers: string[]): boolean {
    return writeWithSpares(this.file, (db) =>
      numbers.map((number) => requireRecordRow(db, number)).filter((row) => addNote(db, row, optionOf(deal))),
    );
  }

  /**
   * Adds an approver's verified answer, and returns false if it is already there. Whether it counts is decided each
   * time that it is read, by the trust list and the approver's `certificates`.
   */
  recordAnswer(number: string, answer: ApprovalAnswer, sheet: Uint8Array, certificates: Uint8Array[] = []): boolean {
    return writeWithSpares(this.file, (db) => {
      const row = requireRecordRow(db, number);
      const issued = readFile(db, row.sheet);
      if (!issued.equals(sheet.subarray(0, issued.length))) {
        throw new UserError('answer-to-another-sheet', {
          ru: `Ответ подписан не на том листе, который хранится в архиве под № ${number}. Отправьте согласующему лист из архива.`,
          en: `The answer was not signed on the sheet that the archive holds as No. ${number}. Send the approver the archived sheet.`,
        });
      }
      return addAnswer(db, row, { answer, sheet, certificates }) ? [row] : [];
    });
  }

  /** On the approver's PC: the verified sheet that was answered, and the answer. */
  keepAnswered(signed: SignedRecord, given: SignedAnswer): boolean {
    const { approver, decision } = given.answer;
    return writeWithSpares(this.file, (db) => {
      const row =
        findSame(db, signed.quote.number, sha256(signed.sheet)) ??
        addForeignRecord(db, signed, approver.name, 'received');
      if (!addAnswer(db, row, given)) return [];
      appendEntry(db, { actor: approver.name, action: `referral-${decision}`, subject: row.number });
      return [row];
    });
  }

  /**
   * A detail that is not given stays as it was while the outcome does. Accepting a version clears the acceptance of the
   * deal's others, and returns their numbers.
   */
  setOutcome(number: string, outcome: RecordedOutcome, actor: string, details: OutcomeDetails = {}): string[] {
    let cleared: RecordRow[] = [];
    writeWithSpares(this.file, (db) => {
      const row = requireRecordRow(db, number);
      const versions = versionsOf(db, row.number);
      const [last, at] = [readOutcomes(db, row.id).at(-1), nextMoment(db, [row, ...versions])];
      const rivals = outcome === 'accepted' ? versions.filter(({ id, acceptedAt }) => acceptedAt && id !== row.id) : [];
      cleared = rivals.map((rival) => requireRecordRow(db, rival.number));
      for (const rival of cleared) addOutcome(db, rival, { id: crypto.randomUUID(), at, actor, outcome: 'open' });

      const same = (last?.outcome ?? 'open') === outcome ? { ...last } : undefined;
      const { policy = same?.policy ?? '', reason = same?.reason ?? '' } = details;
      if (same && policy === (same.policy ?? '') && reason === (same.reason ?? '')) return cleared;
      addOutcome(db, row, { id: crypto.randomUUID(), at, actor, outcome, policy, reason });
      return [row, ...cleared];
    });
    return cleared.map((rival) => rival.number);
  }

  audit(actor: string, action: string, subject: string): void {
    this.file.write((db) => appendEntry(db, { actor, action, subject }));
  }
}
