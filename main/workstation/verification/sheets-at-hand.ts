import { existsSync } from 'node:fs';
import { basename } from 'node:path';
import { isOffer } from '../../../shared/offers/offer.ts';
import { inBoth, quoted } from '../../../shared/wording/text.ts';
import { unlessRefused, unusable, UserError } from '../../../shared/wording/user-error.ts';
import { whyUnsound } from '../../verification/conclusions.ts';
import type { SheetInspection } from '../../verification/inspect-sheet.ts';
import type { SheetAtHand } from '../../verification/match-sheets.ts';
import type { Services } from '../services.ts';
import { openSheet } from './verify.ts';

/** Verifying needs no archive, so it neither creates one nor fails on a damaged one. */
export async function archivedSheet(number: string, { archive }: Services): Promise<SheetAtHand | undefined> {
  if (!existsSync(archive.paths.database)) return undefined;
  return unlessRefused(async () => ({
    record: await archive.record(number),
    sha256: (await archive.tieTo(number)).sha256,
  }));
}

async function sheetInFile(path: string, services: Services): Promise<SheetAtHand> {
  const { inspection } = await openSheet(path, 'en', services);
  const { sound, contents, issuedSha256 } = inspection;
  if (sound && contents && issuedSha256) return { record: contents.quote, sha256: issuedSha256 };
  const cause = inBoth((lang) => `${quoted(basename(path), lang)}: ${whyUnsound(inspection)[lang]}`);
  throw new UserError('unsound-sheet', cause);
}

/** What an offer can be matched to: the sheets in these files, and its own in the archive. */
export async function sheetsAtHand(
  { contents }: SheetInspection,
  paths: string[],
  services: Services,
): Promise<SheetAtHand[]> {
  if (!contents || !isOffer(contents.quote)) {
    if (paths.length === 0) return [];
    throw unusable('not-an-offer', {
      ru: 'С листами расчёта сверяется только предложение, и оно указывается первым. Другие документы проверяйте по одному.',
      en: 'Only an offer is matched to sheets, and it comes first. Verify other documents one at a time.',
    });
  }
  const found: (SheetAtHand | undefined)[] = [];
  for (const path of paths) found.push(await sheetInFile(path, services));
  for (const { number } of contents.quote.basedOn) found.push(await archivedSheet(number, services));
  return found.flatMap((sheet) => sheet ?? []);
}
