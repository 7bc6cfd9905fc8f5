import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import { settingsSchema } from '../../../../shared/settings/api.ts';
import { certificateFacts } from '../../../../shared/signing/certificate.ts';
import { expiryWarning } from '../../../../shared/signing/key-expiry.ts';
import { summarise } from '../../../signing/certificate.ts';
import { tryExternalSigner } from '../../../signing/external-signer.ts';
import { ownerName } from '../../../signing/keys/make-key.ts';
import {
  changePassphrase,
  createKey,
  exportCertificate,
  importKey,
  openKeyFile,
} from '../../../workstation/signing/keys.ts';
import { usageError, type ExitStatus, type Invocation } from '../command.ts';
import { factLines } from './fact-lines.ts';
import { askNewPassphrase, askPassphrase, askSecret, PASSPHRASE_VARIABLE, warnIfShort } from './passphrase.ts';

const P12_VARIABLE = 'TARIFNIK_P12_PASSWORD';
const NEW_PASSPHRASE_VARIABLE = 'TARIFNIK_NEW_PASSPHRASE';

export async function show(invocation: Invocation): Promise<ExitStatus> {
  const { keys } = await invocation.services();
  const certificate = summarise(keys.exportCertificate());
  await invocation.print(certificate, () => factLines(certificateFacts(certificate, invocation.lang)));
  const warning = expiryWarning(keys.status());
  if (warning) invocation.tell(warning);
  return 0;
}

export async function create(invocation: Invocation): Promise<ExitStatus> {
  const name = ownerName(invocation.requiredOption('name'));
  const replace = invocation.flag('replace');
  const services = await invocation.services();
  services.keys.requireRoom(replace);
  await createKey({ name, replace, passphrase: await askNewPassphrase(invocation) }, services);
  return show(invocation);
}

export async function importFile(invocation: Invocation): Promise<ExitStatus> {
  const [path = ''] = invocation.operands;
  const replace = invocation.flag('replace');
  const services = await invocation.services();
  services.keys.requireRoom(replace);
  const separate = process.env[P12_VARIABLE] !== undefined;
  const prompt = { ru: 'Пароль файла', en: 'The file’s password' };
  const password = await askSecret(invocation, prompt, separate ? P12_VARIABLE : PASSPHRASE_VARIABLE);
  const pair = await openKeyFile(path, password, services);
  // The file's password goes on guarding the key, unless it has none or another is given.
  const keepsPassword = !separate && password !== '';
  if (keepsPassword) warnIfShort(invocation, password);
  await importKey(
    pair,
    { replace, passphrase: keepsPassword ? password : await askNewPassphrase(invocation) },
    services,
  );
  return show(invocation);
}

export async function exportFile(invocation: Invocation): Promise<ExitStatus> {
  exportCertificate(invocation.operands[0] ?? '', await invocation.services());
  return show(invocation);
}

export async function passphrase(invocation: Invocation): Promise<ExitStatus> {
  const services = await invocation.services();
  services.keys.exportCertificate();
  const present = await askPassphrase(invocation);
  await services.keys.unlock(present);
  await changePassphrase(present, await askNewPassphrase(invocation, NEW_PASSPHRASE_VARIABLE), services);
  invocation.tell({ ru: 'Пароль ключа изменён.', en: 'The key’s passphrase is changed.' });
  return 0;
}

export async function external(invocation: Invocation): Promise<ExitStatus> {
  const { settings } = await invocation.services();
  const [program, ...rest] = invocation.operands;
  if (invocation.flag('off')) settings.change({ externalSigner: null });
  else if (program !== undefined) {
    // The program runs in a folder of its own, where a relative path would lead nowhere.
    const externalSigner = { program: existsSync(program) ? resolve(program) : program, arguments: rest };
    if (!settingsSchema.shape.externalSigner.safeParse(externalSigner).success || !rest.join().includes('{input}')) {
      throw usageError({
        ru: 'Нужны программа и не больше 50 аргументов до 1000 знаков каждый: {input} означает файл листа, {output} — файл подписи.',
        en: 'Give a program and at most 50 arguments of up to 1000 characters: {input} stands for the sheet’s file, {output} for the signature’s.',
      });
    }
    await tryExternalSigner(externalSigner);
    settings.change({ externalSigner });
  }
  const { externalSigner: named } = settings.read();
  const none = { ru: 'Внешняя программа подписи не задана.', en: 'No external signing program is named.' };
  await invocation.print(named, () => (named ? [named.program, ...named.arguments].join(' ') : none[invocation.lang]));
  return 0;
}
