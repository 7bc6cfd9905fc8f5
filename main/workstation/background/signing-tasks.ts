import type { KeyPair } from '../../signing/signer.ts';

export async function openP12({ bytes, password }: { bytes: Uint8Array; password: string }): Promise<KeyPair> {
  // Only this task needs the large PDF library that reads P12 files.
  const { readP12 } = await import('../../signing/keys/read-p12.ts');
  return readP12(bytes, password);
}
