import { userInfo } from 'node:os';
import type { Services } from '../services.ts';

/** Who is at the keyboard, for the audit trail. A damaged key or settings file must not stand in a restore's way. */
export function actorOf({ keys, settings }: Services): string {
  for (const name of [() => keys.certificate()?.name, () => settings.read().underwriter, () => userInfo().username]) {
    try {
      const found = name();
      if (found) return found;
    } catch {
      // The next source may know.
    }
  }
  return '';
}
