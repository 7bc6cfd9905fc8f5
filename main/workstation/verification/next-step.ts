import { existsSync } from 'node:fs';
import type { OpenedSheet } from '../../../shared/verification/api.ts';
import { UserError } from '../../../shared/wording/user-error.ts';
import type { Services } from '../services.ts';
import { isOwnQuote } from './referral.ts';
import type { InspectedFile } from './verify.ts';

/** Verifying needs no archive, so it neither creates one nor fails on a damaged one. */
async function isArchived(number: string, { archive }: Services): Promise<boolean> {
  try {
    return existsSync(archive.paths.database) && (await archive.holds(number));
  } catch (error) {
    if (error instanceof UserError) return false;
    throw error;
  }
}

export async function nextStep({ inspection }: InspectedFile, services: Services): Promise<OpenedSheet['nextStep']> {
  const { sound, contents, answer, hasApprovalPlace } = inspection;
  if (!sound || !contents) return undefined;
  if (answer) return (await isArchived(contents.quote.number, services)) ? 'import' : undefined;
  if (contents.quote.result.status !== 'referred' || !hasApprovalPlace) return undefined;
  return isOwnQuote(inspection, services) ? 'own-quote' : 'answer';
}
