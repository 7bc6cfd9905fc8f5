import type { FileRef } from '../../../shared/api/method.ts';
import type { KeyStatus } from '../../../shared/signing/api.ts';
import { UserError } from '../../../shared/wording/user-error.ts';
import { Action } from '../../services/action.svelte.ts';
import { call } from '../../services/api.ts';
import { t } from '../../services/language.svelte.ts';
import { knownKey } from './key-status.svelte.ts';
import { NewPassphrase } from './new-passphrase.svelte.ts';
import { words } from './words.ts';

/** The form for a new key, whether it stands on the first-run screen or in a dialog. */
export class KeyOrder {
  source = $state<'create' | 'import'>('create');
  name = $state('');
  file = $state.raw<FileRef>();
  password = $state('');
  passphrase = $state.raw(new NewPassphrase());
  readonly action = new Action();

  constructor(name: string) {
    this.name = name;
  }

  get verb(): string {
    return t(this.source === 'create' ? words.createKey : words.importKey);
  }

  /** Answers whether the key is now set up. */
  async submit({ replace }: { replace: boolean }): Promise<boolean> {
    if (!this.passphrase.check()) return false;
    const status = await this.action.run(() => this.#send(this.passphrase.typed, replace));
    if (status) knownKey.status = status;
    return status !== undefined;
  }

  async #send(passphrase: string, replace: boolean): Promise<KeyStatus> {
    if (this.source === 'create') return call('signing.createKey', { name: this.name, passphrase, replace });
    if (!this.file) throw new UserError('required', words.chooseKeyFile);
    return call('signing.importKey', { file: this.file, password: this.password, passphrase, replace });
  }
}
