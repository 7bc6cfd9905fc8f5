import { setTimeout as sleep } from 'node:timers/promises';

/** Only ends a hang. */
export const PATIENCE_MS = 60_000;

/** Waits until `look` finds something, and gives it. A look that throws has found nothing yet. */
export async function until<Found>(what: string, look: () => Found | Promise<Found>): Promise<NonNullable<Found>> {
  const deadline = Date.now() + PATIENCE_MS;
  let cause: unknown;
  while (Date.now() < deadline) {
    try {
      const found = await look();
      if (found) return found;
    } catch (error) {
      cause = error;
    }
    await sleep(100);
  }
  throw new Error(`Waited in vain for ${what}`, { cause });
}
