import type { OpenedSheet } from '../../../shared/verification/api.ts';
import type { Services } from '../services.ts';
import { isOwnQuote } from './referral.ts';
import { archivedSheet } from './sheets-at-hand.ts';
import type { InspectedFile } from './verify.ts';

export async function nextStep({ inspection }: InspectedFile, services: Services): Promise<OpenedSheet['nextStep']> {
  const { sound, contents, answer, needsApproval, hasApprovalPlace } = inspection;
  if (!sound || !contents) return undefined;
  if (answer) return (await archivedSheet(contents.quote.number, services)) ? 'import' : undefined;
  if (!needsApproval || !hasApprovalPlace) return undefined;
  return isOwnQuote(inspection, services) ? 'own-quote' : 'answer';
}
