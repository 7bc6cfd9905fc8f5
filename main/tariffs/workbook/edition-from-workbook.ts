import { isDeepStrictEqual } from 'node:util';
import type { TariffDefinition } from '../../../shared/tariffs/definition.ts';
import type { TariffFinding } from '../../../shared/tariffs/tariff-finding.ts';
import { inBoth, type Text } from '../../../shared/wording/text.ts';
import type { Tariff } from '../../rating/tariff.ts';
import { checkTariff } from '../check/check-tariff.ts';
import { failingExamples, outcomeOf } from '../check/examples.ts';
import { editSource, type SourceEdit } from '../editions/edit-source.ts';
import { inspectTariff } from '../read-tariff.ts';
import type { CellEdit, EditedWorkbook } from './edited-workbook.ts';
import { requireFirstFormat } from './layout.ts';
import { outdatedRemarks } from './outdated-remarks.ts';
import { typedDate, typedEdition, workbookEdits } from './workbook-edits.ts';

export interface EditionNaming {
  /** In place of what the workbook says. */
  edition?: string;
  effectiveFrom?: string;
  /** For a workbook that gives no date. Without it, that is a fault. */
  fallbackDate?: string;
  /** The names of the product's installed editions. */
  taken: string[];
}

/** Sorts after every name made from the same date, so that a correction takes precedence. */
function nameFor(date: string, taken: string[]): string {
  const suffixes = taken
    .filter((name) => name.startsWith(date))
    .map((name) => Number(name.slice(date.length + 1)) || 1);
  return suffixes.length === 0 ? date : `${date}.${Math.max(...suffixes) + 1}`;
}

/** Blames the edit whose path has most in common with the fault's. */
function blamed({ path, text }: TariffFinding, edits: CellEdit[]): Text {
  const shared = (edit: CellEdit): number => {
    const differsAt = edit.path.findIndex((step, index) => step !== path[index]);
    return differsAt < 0 ? edit.path.length : differsAt;
  };
  const [nearest] = edits.filter((edit) => shared(edit) >= 2).sort((a, b) => shared(b) - shared(a));
  return nearest ? inBoth((lang) => `${nearest.cell[lang]}: ${text[lang]}`) : text;
}

/** A guard against a slip in editing the text: the new file must say exactly what the edits meant. */
function assertOnlyEdited(old: TariffDefinition, next: TariffDefinition, edits: SourceEdit[]): void {
  const expected = JSON.parse(JSON.stringify(old)) as object;
  for (const { path, value } of edits) {
    const holder = path.slice(0, -1).reduce((branch: object, step) => Reflect.get(branch, step) as object, expected);
    if (value === undefined) Reflect.deleteProperty(holder, String(path.at(-1)));
    else Reflect.set(holder, String(path.at(-1)), value);
  }
  if (!isDeepStrictEqual(expected, JSON.parse(JSON.stringify(next))))
    throw new Error('Editing a tariff changed more than was meant');
}

/** New rates move the worked examples' premiums. They are worked out again, and show among the edition's changes. */
function repricedExamples(tariff: Tariff): SourceEdit[] {
  return failingExamples(tariff).flatMap(({ index, example, rating }): SourceEdit[] => {
    const { status, premium } = outcomeOf(rating);
    const path = ['examples', index, 'expect'];
    if (status === example.expect.status) return [{ path: [...path, 'premium'], value: premium }];
    return [{ path, value: premium ? { status, premium } : { status } }];
  });
}

/** The source of the edition that a workbook describes. An untouched workbook gives its base's own source. */
export function editionFromWorkbook(book: EditedWorkbook, base: Tariff, naming: EditionNaming): string {
  requireFirstFormat(base.definition);
  const cellEdits = workbookEdits(book, base.definition);
  const edition = naming.edition ?? typedEdition(book);
  const isNew = cellEdits.length > 0 || edition !== undefined;
  const date = naming.effectiveFrom ?? typedDate(book, isNew && !naming.fallbackDate);
  book.throwIfFaulty();
  const effectiveFrom = date ?? (isNew ? naming.fallbackDate : undefined);
  if (!effectiveFrom) return base.source;

  const edits: SourceEdit[] = [
    { path: ['edition'], value: edition ?? nameFor(effectiveFrom, naming.taken) },
    { path: ['effectiveFrom'], value: effectiveFrom, after: 'edition' },
    ...cellEdits,
  ];
  const refusal = (errors: TariffFinding[]): Error => book.refusal(errors.map((error) => blamed(error, cellEdits)));
  const { tariff, findings } = inspectTariff(editSource(base.source, edits));
  if (!tariff) throw refusal(findings);
  assertOnlyEdited(base.definition, tariff.definition, edits);
  const source = editSource(tariff.source, [
    ...repricedExamples(tariff),
    ...outdatedRemarks(base.definition, tariff.definition),
  ]);
  const { errors } = checkTariff(source);
  if (errors.length > 0) throw refusal(errors);
  return source;
}
