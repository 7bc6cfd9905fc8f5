import { createCipheriv, createDecipheriv, createPrivateKey, type KeyObject, randomBytes, scrypt } from 'node:crypto';
import { join } from 'node:path';
import { z } from 'zod';
import { UserError } from '../../../shared/wording/user-error.ts';
import { ownCertificate, type KeyPair } from '../signer.ts';
import { base64Bytes, readStored, storedCertificate, writeStored, type StoredFormat } from '../stored-json.ts';

/** scrypt's N is 2 to this power: 128 MB of memory for each guess at the passphrase. */
export const PASSPHRASE_COST = 17;
const CIPHER = 'aes-256-gcm';

const keyFileSchema = z.object({
  chain: z.array(storedCertificate).min(1),
  sealed: z.object({
    cost: z.int().min(1).max(PASSPHRASE_COST),
    salt: base64Bytes,
    nonce: base64Bytes,
    key: base64Bytes,
    tag: base64Bytes,
  }),
  /** Certificates of the keys that this one replaced, oldest first. */
  former: z.array(storedCertificate),
});

export type KeyFile = z.output<typeof keyFileSchema>;

const KEY_FORMAT: StoredFormat<KeyFile> = {
  name: 'key',
  version: 1,
  schema: keyFileSchema,
  damaged: (path) => ({
    ru: `Файл ключа «${path}» повреждён. Верните его из своей копии или перенесите в другую папку и создайте новый ключ. Уже подписанные документы это не затронет.`,
    en: `The key file “${path}” is damaged. Put back your own copy of it, or move it to another folder and make a new key. Documents that are already signed are not affected.`,
  }),
};

const pathIn = (dataFolder: string, name: string): string => join(dataFolder, 'keys', `${name}.json`);

export function readKeyFile(dataFolder: string): KeyFile | undefined {
  return readStored(pathIn(dataFolder, 'key'), KEY_FORMAT);
}

export function writeKeyFile(dataFolder: string, file: KeyFile, name = 'key'): void {
  writeStored(pathIn(dataFolder, name), KEY_FORMAT, file);
}

/** The certificates of every key that this installation has signed with, the present one last. */
export function ownCertificates(dataFolder: string): Uint8Array[] {
  const file = readKeyFile(dataFolder);
  return file ? [...file.former, ownCertificate(file)] : [];
}

function stretch(passphrase: string, salt: Uint8Array, cost: number): Promise<Buffer> {
  const options = { N: 2 ** cost, r: 8, p: 1, maxmem: 2 ** (PASSPHRASE_COST + 11) };
  return new Promise((resolve, reject) => {
    // One keyboard gives й as a single character, another as и and a mark.
    scrypt(passphrase.normalize('NFC'), salt, 32, options, (error, key) => (error ? reject(error) : resolve(key)));
  });
}

export async function seal(pair: KeyPair, passphrase: string, cost: number): Promise<KeyFile['sealed']> {
  const [salt, nonce] = [randomBytes(16), randomBytes(12)];
  const cipher = createCipheriv(CIPHER, await stretch(passphrase, salt, cost), nonce).setAAD(ownCertificate(pair));
  const plain = pair.privateKey.export({ type: 'pkcs8', format: 'der' });
  const key = Buffer.concat([cipher.update(plain), cipher.final()]);
  plain.fill(0);
  return { cost, salt, nonce, key, tag: cipher.getAuthTag() };
}

export async function unseal(file: KeyFile, passphrase: string): Promise<KeyObject> {
  const { cost, salt, nonce, key, tag } = file.sealed;
  const secret = await stretch(passphrase, salt, cost);
  let plain: Buffer | undefined;
  try {
    const decipher = createDecipheriv(CIPHER, secret, nonce, { authTagLength: 16 });
    plain = decipher.setAAD(ownCertificate(file)).setAuthTag(tag).update(key);
    decipher.final();
    return createPrivateKey({ key: plain, type: 'pkcs8', format: 'der' });
  } catch {
    const words = {
      ru: 'Неверный пароль ключа. Проверьте раскладку клавиатуры и Caps Lock.',
      en: 'The key’s passphrase is wrong. Check the keyboard layout and Caps Lock.',
    };
    throw new UserError('wrong-passphrase', words, { path: 'passphrase' });
  } finally {
    plain?.fill(0);
  }
}
