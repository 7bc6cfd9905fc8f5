import { readDate } from '../../../shared/formats/date.ts';
import { EDITION_ID } from '../../../shared/tariffs/scalar-schemas.ts';
import type { TariffFinding } from '../../../shared/tariffs/tariff-finding.ts';
import { inBoth, type Text } from '../../../shared/wording/text.ts';
import { UserError } from '../../../shared/wording/user-error.ts';
import type { Tariff } from '../../rating/tariff.ts';
import { isZipped } from '../../spreadsheets/file-kind.ts';
import { checkTariff } from '../../tariffs/check/check-tariff.ts';
import { readEditionText, type EditionText } from '../../tariffs/editions/signed-file.ts';
import { readTariffFile } from '../../tariffs/read-tariff.ts';
import { invalidTariff } from '../../tariffs/read/read-definition.ts';
import type { ShelvedEdition } from '../../tariffs/shelf/edition-order.ts';
import { EditedWorkbook } from '../../tariffs/workbook/edited-workbook.ts';
import { editionFromWorkbook, type EditionNaming } from '../../tariffs/workbook/edition-from-workbook.ts';
import { FAULT_WORDS } from '../../tariffs/workbook/fault-words.ts';
import { knownEdition } from '../archive/archived-tariffs.ts';
import type { Services } from '../services.ts';

/** An edition that has passed its check and could be installed. */
export interface Candidate extends EditionText {
  tariff: Tariff;
  warnings: TariffFinding[];
}

export interface WorkbookOrder extends Omit<EditionNaming, 'taken'> {
  path: string;
  /** What messages call the file. */
  name: string;
  /** The tariff file that the workbook was exported from, if that edition is not installed. */
  baseFile?: string;
}

export function editionsOf(product: string, { tariffs }: Services): ShelvedEdition[] {
  return tariffs.productIds().includes(product) ? tariffs.shelfOf(product).editions : [];
}

/** A withdrawn edition keeps its name, since sheets cite it. */
export function takenNames(product: string, { tariffs }: Services): string[] {
  if (!tariffs.allProductIds().includes(product)) return [];
  const { editions, withdrawn } = tariffs.shelfOf(product);
  return [...editions, ...withdrawn].map(({ definition }) => definition.edition);
}

export function candidateOf(text: EditionText, name: string): Candidate {
  const { tariff, errors, warnings } = checkTariff(text.source);
  if (tariff) return { ...text, tariff, warnings };
  throw UserError.from({ ...invalidTariff(errors, name).failure, kind: 'refused' });
}

function badField(path: string, cause: Text): UserError {
  const text = inBoth((lang) => cause[lang].charAt(0).toUpperCase() + cause[lang].slice(1));
  return new UserError('bad-edition', text, { path, kind: 'unusable' });
}

function checkedNaming({ edition, effectiveFrom, fallbackDate }: WorkbookOrder): Omit<EditionNaming, 'taken'> {
  if (edition !== undefined && !EDITION_ID.test(edition)) throw badField('edition', FAULT_WORDS.badEdition);
  const date = effectiveFrom === undefined ? undefined : readDate(effectiveFrom);
  if (date && !date.ok) throw badField('effectiveFrom', FAULT_WORDS.needsDate);
  return { edition, effectiveFrom: date?.value, fallbackDate };
}

export async function importWorkbook(order: WorkbookOrder, services: Services): Promise<EditionText> {
  const naming = checkedNaming(order);
  const book = await EditedWorkbook.open(order.path, order.name);
  const base =
    order.baseFile === undefined ? await knownEdition(book.fingerprint, services) : readTariffFile(order.baseFile);
  if (base?.ref.fingerprint !== book.fingerprint) throw book.refusal([FAULT_WORDS.unknownBase]);
  const taken = takenNames(base.ref.product, services);
  return { source: editionFromWorkbook(book, base, { ...naming, taken }) };
}

/** Takes a tariff file or an edited workbook, whatever its name. */
export async function readCandidateText(
  order: WorkbookOrder,
  services: Services,
): Promise<EditionText & { fromWorkbook: boolean }> {
  const fromWorkbook = isZipped(order.path, order.name);
  return { ...(fromWorkbook ? await importWorkbook(order, services) : readEditionText(order.path)), fromWorkbook };
}
