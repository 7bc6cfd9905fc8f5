import { existsSync } from 'node:fs';
import type { OpenedSheet } from '../../../shared/verification/api.ts';
import { unlessRefused } from '../../../shared/wording/user-error.ts';
import type { Services } from '../services.ts';
import { isOwnQuote } from './referral.ts';
import type { InspectedFile } from './verify.ts';

/** Verifying needs no archive, so it neither creates one nor fails on a damaged one. */
async function isArchived(number: string, { archive }: Services): Promise<boolean | undefined> {
  return existsSync(archive.paths.database) && unlessRefused(() => archive.holds(number));
}

export async function nextStep({ inspection }: InspectedFile, services: Services): Promise<OpenedSheet['nextStep']> {
  const { sound, contents, answer, needsApproval, hasApprovalPlace } = inspection;
  if (!sound || !contents) return undefined;
  if (answer) return (await isArchived(contents.quote.number, services)) ? 'import' : undefined;
  if (!needsApproval || !hasApprovalPlace) return undefined;
  return isOwnQuote(inspection, services) ? 'own-quote' : 'answer';
}
