import { fold, inBoth, type Text } from '../../../shared/wording/text.ts';
import { UserError } from '../../../shared/wording/user-error.ts';
import { cellAddress, type Row } from '../../spreadsheets/cell.ts';
import { readWorkbook, type Sheet } from '../../spreadsheets/workbook-reader.ts';
import type { SourceEdit } from '../editions/edit-source.ts';
import { FAULT_WORDS } from './fault-words.ts';
import { LABEL_COLUMN, MARKS, WORKBOOK_FORMAT } from './layout.ts';
import { wordsIn } from './read-figure.ts';

export interface SheetRow extends Row {
  sheet: Sheet;
}

export interface CellEdit extends SourceEdit {
  /** Where in the workbook it was made. */
  cell: Text;
}

const FAULTS_SHOWN = 20;

export function cellName({ sheet, number }: SheetRow, column: number): Text {
  const address = cellAddress(column, number);
  return { ru: `Лист «${sheet.name}», ячейка ${address}`, en: `Sheet “${sheet.name}”, cell ${address}` };
}

export const rowsOf = (sheet: Sheet): SheetRow[] => sheet.rows.map((row) => ({ ...row, sheet }));

/** A tariff workbook as it came back: its rows by their marks, and the faults found in it so far. */
export class EditedWorkbook {
  readonly format: number;
  /** Of the edition that it was exported from. A template has none. */
  readonly fingerprint?: string;
  readonly sheets: Sheet[];
  readonly #name: string;
  readonly #marked = new Map<string, SheetRow[]>();
  readonly #faults: Text[] = [];

  static async open(path: string, name: string): Promise<EditedWorkbook> {
    return new EditedWorkbook(await readWorkbook(path, { name }), name);
  }

  constructor(sheets: Sheet[], name: string) {
    this.#name = name;
    this.sheets = sheets;
    for (const sheet of sheets) {
      for (const row of sheet.rows) {
        const [mark] = row.cells;
        if (typeof mark !== 'string' || mark === '') continue;
        this.#marked.set(mark, [...(this.#marked.get(mark) ?? []).slice(0, 1), { ...row, sheet }]);
      }
    }
    const after = (word: string): string | undefined =>
      [...this.#marked.keys()].find((mark) => mark.startsWith(`${word} `))?.slice(word.length + 1);
    const [format, fingerprint] = [after(MARKS.format), after(MARKS.fingerprint)];
    if (Number(format) > WORKBOOK_FORMAT) throw this.refusal([FAULT_WORDS.newer]);
    if (!format) throw this.refusal([FAULT_WORDS.notOurs]);
    [this.format, this.fingerprint] = [Number(format), fingerprint];
  }

  findRow(mark: string): SheetRow | undefined {
    return this.#marked.get(mark)?.[0];
  }

  /** A missing row is a fault, since edits made to a copy of it would be lost in silence. */
  rowMarked(mark: string, label: Text): SheetRow | undefined {
    const [row, copy] = this.#marked.get(mark) ?? [];
    if (copy) this.fault(copy, LABEL_COLUMN, FAULT_WORDS.repeated);
    if (!row) this.#faults.push(FAULT_WORDS.missing(label));
    return row;
  }

  /** Sorting only the visible columns would part labels and figures from their marks. */
  rowLabelled(mark: string, label: Text): SheetRow | undefined {
    const row = this.rowMarked(mark, label);
    const shown = fold(wordsIn(row?.cells[LABEL_COLUMN]));
    if (!row || shown === fold(label.ru) || shown === fold(label.en)) return row;
    return this.fault(row, LABEL_COLUMN, FAULT_WORDS.relabelled(label));
  }

  fault(row: SheetRow, column: number, cause: Text): undefined {
    this.#faults.push(inBoth((lang) => `${cellName(row, column)[lang]}: ${cause[lang]}`));
  }

  refusal(causes: Text[]): UserError {
    const more = causes.length - FAULTS_SHOWN;
    const lines = [FAULT_WORDS.heading(this.#name), ...causes.slice(0, FAULTS_SHOWN)];
    if (more > 0) lines.push({ ru: `И ещё ${more}.`, en: `And ${more} more.` });
    return new UserError(
      'workbook-invalid',
      inBoth((lang) => lines.map((line) => line[lang]).join('\n')),
    );
  }

  throwIfFaulty(): void {
    if (this.#faults.length > 0) throw this.refusal(this.#faults);
  }
}
