import { afterAll } from 'vitest';
import { temporaryFolder } from './folders.ts';
import { openWorkstation } from './workstation.ts';

/** A workstation past its set-up for all the tests of a file, closed after them. Await it at the top of the file. */
export async function workstationForFile({ data = temporaryFolder(), unlocked = false } = {}) {
  const workstation = await openWorkstation({ data, setUp: true });
  afterAll(workstation.close);
  if (unlocked) await workstation.call('signing.unlock', { passphrase: workstation.passphrase });
  return workstation;
}
