import { UserError, type Failure } from '../../../shared/wording/user-error.ts';

const CURABLE = ['key-locked', 'key-missing', 'key-expired'];

export interface KeyNeed {
  failure: Failure;
  settle(ready: boolean): void;
}

let pending = $state.raw<KeyNeed>();

export function pendingKeyNeed(): KeyNeed | undefined {
  return pending;
}

/** Opens the dialog that unlocks, creates or replaces the key. Answers false if the user closed it. */
function askForKey(failure: Failure): Promise<boolean> {
  pending?.settle(false);
  return new Promise((resolve) => {
    pending = {
      failure,
      settle: (ready) => {
        pending = undefined;
        resolve(ready);
      },
    };
  });
}

/** Runs something that signs, asking for the passphrase when it is needed. Answers undefined if the user cancelled. */
export async function withKey<Value>(action: () => Promise<Value>): Promise<Value | undefined> {
  for (;;) {
    try {
      return await action();
    } catch (error) {
      if (!(error instanceof UserError && CURABLE.includes(error.failure.code))) throw error;
      if (!(await askForKey(error.failure))) return undefined;
    }
  }
}
