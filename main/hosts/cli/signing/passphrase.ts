import { createInterface } from 'node:readline/promises';
import { Writable } from 'node:stream';
import { expiryWarning } from '../../../../shared/signing/key-expiry.ts';
import { MIN_PASSPHRASE } from '../../../../shared/signing/limits.ts';
import type { Text } from '../../../../shared/wording/text.ts';
import { UserError } from '../../../../shared/wording/user-error.ts';
import type { Signer } from '../../../signing/signer.ts';
import { usageError, type Invocation } from '../command.ts';

export const PASSPHRASE_VARIABLE = 'TARIFNIK_PASSPHRASE';

/** From the variable or, unseen, from the terminal. Never from an argument, which other users of the PC could read. */
export async function askSecret({ lang }: Invocation, prompt: Text, variable = PASSPHRASE_VARIABLE): Promise<string> {
  const given = process.env[variable];
  if (given !== undefined) return given;
  const missing = usageError({
    ru: `Нужен пароль ключа. Введите его в терминале или задайте в переменной окружения ${variable}.`,
    en: `The key’s passphrase is needed. Type it in a terminal, or set the environment variable ${variable}.`,
  });
  if (!process.stdin.isTTY) throw missing;

  const unseen = new Writable({ write: (_chunk, _encoding, done) => done() });
  const terminal = createInterface({ input: process.stdin, output: unseen, terminal: true, historySize: 0 });
  process.stderr.write(`${prompt[lang]}: `);
  try {
    return await terminal.question('');
  } catch {
    // Ctrl+C or Ctrl+D.
    throw missing;
  } finally {
    terminal.close();
    process.stderr.write('\n');
  }
}

export async function askPassphrase(invocation: Invocation): Promise<string> {
  return askSecret(invocation, { ru: 'Пароль ключа', en: 'Key passphrase' });
}

export function warnIfShort(invocation: Invocation, passphrase: string): void {
  if (passphrase === '' || passphrase.length >= MIN_PASSPHRASE) return;
  invocation.tell({
    ru: `Пароль короче ${MIN_PASSPHRASE} знаков легко подобрать. Сменить его: tarifnik key passphrase`,
    en: `A passphrase of under ${MIN_PASSPHRASE} characters is easy to guess. To change it: tarifnik key passphrase`,
  });
}

/** Typed twice, since a slip would lock the key for good. */
export async function askNewPassphrase(invocation: Invocation, variable = PASSPHRASE_VARIABLE): Promise<string> {
  const passphrase = await askSecret(invocation, { ru: 'Новый пароль ключа', en: 'New key passphrase' }, variable);
  if (passphrase !== (await askSecret(invocation, { ru: 'Ещё раз', en: 'Once more' }, variable))) {
    throw usageError({
      ru: 'Пароли не совпали. Ничего не изменено.',
      en: 'The passphrases differ. Nothing is changed.',
    });
  }
  warnIfShort(invocation, passphrase);
  return passphrase;
}

/** Unlocks the key for a command that signs. A missing or expired key is reported before any passphrase is asked for. */
export async function unlockForCommand(invocation: Invocation): Promise<Signer> {
  const { keys } = await invocation.services();
  try {
    return keys.signer();
  } catch (error) {
    if (!(error instanceof UserError && error.failure.code === 'key-locked')) throw error;
  }
  await keys.unlock(await askPassphrase(invocation));
  const warning = expiryWarning(keys.status());
  if (warning) invocation.tell(warning);
  return keys.signer();
}
