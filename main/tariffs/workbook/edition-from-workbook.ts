import type { TariffDefinition } from '../../../shared/tariffs/definition.ts';
import { LATEST_FORMAT } from '../../../shared/tariffs/keywords.ts';
import type { TariffFinding } from '../../../shared/tariffs/tariff-finding.ts';
import type { Tariff } from '../../rating/tariff.ts';
import { checkTariff } from '../check/check-tariff.ts';
import { NEEDS_FORMAT_2 } from '../compile/first-format.ts';
import { editSource, type SourceEdit } from '../editions/edit-source.ts';
import { inspectTariff } from '../read-tariff.ts';
import { nameAfter } from '../shelf/edition-order.ts';
import { amongEdits, atCell, inTree, remarkFinding, type Locator } from './cell-findings.ts';
import { typedDate, typedEdition } from './cover.ts';
import type { EditedWorkbook } from './edited-workbook.ts';
import { FAULT_WORDS } from './fault-words.ts';
import { workbookEdits } from './first-layout/workbook-edits.ts';
import { changesOnlyFigures, followFigures, zeroedCoefficients } from './follow-figures.ts';
import { FIRST_VALUE_COLUMN, MARKS } from './layout.ts';
import { wordsIn } from './read-figure.ts';
import { readWorkbookTariff } from './read-workbook.ts';
import { changesTo, tariffText } from './tariff-text.ts';
import type { Branch } from './tariff-tree.ts';

export interface EditionNaming {
  /** In place of what the workbook says. */
  edition?: string;
  effectiveFrom?: string;
  /** For a workbook that gives no date. Without it, that is a fault unless the product is new. */
  fallbackDate?: string;
  /** The names of the product's installed editions. */
  taken: string[];
}

export interface WorkbookEdition {
  source: string;
  /** Each with its cell, where it has one. */
  warnings: TariffFinding[];
}

interface Naming {
  edition: string;
  effectiveFrom?: string;
}

/** What a workbook of either layout says, before it is named and checked. */
interface Content {
  /** From the base. */
  edits: SourceEdit[];
  text(naming: Naming, format?: string): string;
  locate: Locator;
  remarks: TariffFinding[];
}

export const productOf = (book: EditedWorkbook): string =>
  wordsIn(book.findRow(MARKS.product('product'))?.cells[FIRST_VALUE_COLUMN]).toLowerCase();

/** Undefined where the workbook is its base and nothing more. */
function namingOf(
  book: EditedWorkbook,
  isChanged: boolean,
  base: TariffDefinition | undefined,
  given: EditionNaming,
): Naming | undefined {
  const isNewProduct = !base && given.taken.length === 0;
  const edition = given.edition ?? typedEdition(book);
  const isNew = isChanged || edition !== undefined;
  const date = given.effectiveFrom ?? typedDate(book, isNew && !isNewProduct && !given.fallbackDate);
  const effectiveFrom = date ?? (isNew ? given.fallbackDate : undefined);
  if (effectiveFrom) return { edition: edition ?? nameAfter(base, effectiveFrom, given.taken), effectiveFrom };
  return isNew ? { edition: edition ?? '1' } : undefined;
}

function figuresIn(book: EditedWorkbook, base: Tariff): Content {
  const edits = workbookEdits(book, base.definition);
  const text = ({ edition, effectiveFrom }: Naming): string =>
    editSource(base.source, [
      { path: ['edition'], value: edition },
      { path: ['effectiveFrom'], value: effectiveFrom, after: 'edition' },
      ...edits,
    ]);
  return { edits, text, locate: amongEdits(edits), remarks: [] };
}

function tariffIn(book: EditedWorkbook, base: Tariff | undefined): Content {
  const read = readWorkbookTariff(book, base?.definition);
  const { format = String(LATEST_FORMAT), product, ...rest } = read.value;
  const named = ({ edition, effectiveFrom }: Naming, as = format): Branch => ({
    format: as,
    ...(product && { product }),
    edition,
    ...(effectiveFrom && { effectiveFrom }),
    ...rest,
  });
  return {
    edits: base ? changesTo(base.definition, named(base.definition)) : [],
    text: (naming, as) => tariffText(named(naming, as), base),
    locate: inTree(read),
    remarks: read.remarks.map(remarkFinding),
  };
}

/** The edition that a workbook describes. An untouched workbook gives its base's own source. */
export function editionFromWorkbook(
  book: EditedWorkbook,
  base: Tariff | undefined,
  given: EditionNaming,
): WorkbookEdition {
  if (book.format === 1 && !base) throw book.refusal([FAULT_WORDS.unknownBase]);
  const { edits, text, locate, remarks } = book.format === 1 && base ? figuresIn(book, base) : tariffIn(book, base);
  const predecessor = edits.some(({ path }) => path[0] === 'product') ? undefined : base?.definition;
  const naming = namingOf(book, !base || edits.length > 0, predecessor, given);
  book.throwIfFaulty();
  if (!naming) return { source: base?.source ?? '', warnings: remarks };

  const refusal = (errors: TariffFinding[]): Error => book.refusal(errors.map(locate).map(atCell));
  const asGiven = inspectTariff(text(naming));
  const needsLater = asGiven.findings.some(({ code }) => code === NEEDS_FORMAT_2 || code === 'too-large');
  const { tariff, findings } = needsLater ? inspectTariff(text(naming, String(LATEST_FORMAT))) : asGiven;
  if (!tariff) throw refusal(findings);
  const { source, repriced } =
    base && changesOnlyFigures(edits)
      ? followFigures(base.definition, tariff)
      : { source: tariff.source, repriced: [] };
  const { errors, warnings } = checkTariff(source);
  const faults = errors.length > 0 || !base ? errors : zeroedCoefficients(base.definition, tariff.definition);
  if (faults.length > 0) throw refusal(faults);

  // One remark stands for every text that was left in one language.
  const isSaid = ({ code }: TariffFinding): boolean => remarks.some((remark) => remark.code === code);
  return {
    source,
    warnings: [...remarks, ...[...repriced, ...warnings.filter((warning) => !isSaid(warning))].map(locate)],
  };
}
