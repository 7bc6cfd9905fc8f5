import { MIN_PASSPHRASE } from '../../../shared/signing/limits.ts';
import type { Text } from '../../../shared/wording/text.ts';
import { words } from './words.ts';

/** A passphrase that is being chosen. It lives only in the open form. */
export class NewPassphrase {
  typed = $state('');
  repeated = $state('');
  #submitted = $state(false);

  get fault(): Text | undefined {
    return this.#submitted && this.typed.length < MIN_PASSPHRASE ? words.passphraseTooShort : undefined;
  }

  get repeatFault(): Text | undefined {
    return this.#submitted && !this.fault && this.typed !== this.repeated ? words.passphrasesDiffer : undefined;
  }

  /** Faults are shown only from the first attempt on. */
  check(): boolean {
    this.#submitted = true;
    return !this.fault && !this.repeatFault;
  }
}
