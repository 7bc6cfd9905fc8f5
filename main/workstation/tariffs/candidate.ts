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
import {
  editionFromWorkbook,
  productOf,
  type EditionNaming,
  type WorkbookEdition,
} from '../../tariffs/workbook/edition-from-workbook.ts';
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
export function everyEditionOf(product: string, { tariffs }: Services): ShelvedEdition[] {
  if (!tariffs.allProductIds().includes(product)) return [];
  const { editions, withdrawn } = tariffs.shelfOf(product);
  return [...editions, ...withdrawn];
}

export const takenNames = (product: string, services: Services): string[] =>
  everyEditionOf(product, services).map(({ definition }) => definition.edition);

/** A workbook's text comes with its warnings, which name cells. */
export type CandidateText = EditionText & { warnings?: TariffFinding[] };

export function candidateOf(text: CandidateText, name: string): Candidate {
  const { tariff, errors, warnings } = checkTariff(text.source);
  if (tariff) return { warnings, ...text, tariff };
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

/** The edition that it was exported from, or else the latest of its product. A new product has none. */
async function baseOf(
  book: EditedWorkbook,
  { baseFile }: WorkbookOrder,
  services: Services,
): Promise<Tariff | undefined> {
  const { fingerprint, format } = book;
  const named =
    baseFile === undefined ? fingerprint && (await knownEdition(fingerprint, services)) : readTariffFile(baseFile);
  if (format === 1) return named && named.ref.fingerprint === fingerprint ? named : undefined;
  const latest = editionsOf(productOf(book), services).at(-1);
  return named || (latest && services.tariffs.compiled(latest));
}

export async function importWorkbook(order: WorkbookOrder, services: Services): Promise<WorkbookEdition> {
  const naming = checkedNaming(order);
  const book = await EditedWorkbook.open(order.path, order.name);
  const base = await baseOf(book, order, services);
  const taken = takenNames(productOf(book) || (base?.ref.product ?? ''), services);
  return editionFromWorkbook(book, base, { ...naming, taken });
}

/** Takes a tariff file or an edited workbook, whatever its name. */
export async function readCandidateText(
  order: WorkbookOrder,
  services: Services,
): Promise<CandidateText & { fromWorkbook: boolean }> {
  const fromWorkbook = isZipped(order.path, order.name);
  return { ...(fromWorkbook ? await importWorkbook(order, services) : readEditionText(order.path)), fromWorkbook };
}
