import type { TariffFinding } from '../../../shared/tariffs/tariff-finding.ts';
import { inBoth, type Text } from '../../../shared/wording/text.ts';
import { cellName, type CellEdit } from './edited-workbook.ts';
import { FAULT_WORDS } from './fault-words.ts';
import type { Remark, WorkbookTariff } from './read-workbook.ts';

// The check speaks of a file's lines and keys, which someone with a workbook never sees.

export type Locator = (finding: TariffFinding) => TariffFinding;

export const atCell = ({ cell, text }: Pick<TariffFinding, 'cell' | 'text'>): Text =>
  cell ? inBoth((lang) => `${cell[lang]}: ${text[lang]}`) : text;

/** Where the check would name a file's key. */
function reworded({ code, path }: TariffFinding, title: Text | undefined, isEmpty: boolean): Text | undefined {
  if (code === 'unknown-key') return title && FAULT_WORDS.notForThisRow(title);
  if (code !== 'missing-key' && !(code === 'bad-value' && isEmpty)) return undefined;
  if (title) return FAULT_WORDS.required(title);
  return path.length === 1 ? FAULT_WORDS.needsRow : FAULT_WORDS.needsEntries;
}

export function inTree({ tree }: WorkbookTariff): Locator {
  return (finding) => {
    const origin = tree.originOf(finding.path);
    if (!origin) return finding;
    const column = (finding.code.startsWith('interval') && origin.keyColumn) || origin.column;
    const text = reworded(finding, origin.isExact ? origin.title : undefined, tree.at(finding.path) === undefined);
    return { ...finding, cell: cellName(origin.row, column), text: text ?? finding.text };
  };
}

/** Blames the edit whose path has most in common with the finding's. */
export function amongEdits(edits: CellEdit[]): Locator {
  return (finding) => {
    const shared = (edit: CellEdit): number => {
      const differsAt = edit.path.findIndex((step, index) => step !== finding.path[index]);
      return differsAt < 0 ? edit.path.length : differsAt;
    };
    const [nearest] = edits.filter((edit) => shared(edit) >= 2).sort((a, b) => shared(b) - shared(a));
    return { ...finding, cell: nearest?.cell };
  };
}

export function remarkFinding({ code, text, row, column }: Remark): TariffFinding {
  return {
    code,
    severity: 'warning',
    path: [],
    line: row.number,
    column: column + 1,
    cell: cellName(row, column),
    text,
  };
}
