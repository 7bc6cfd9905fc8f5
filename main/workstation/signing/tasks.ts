import type { KeyPair } from '../../signing/signer.ts';

// Each task loads its own code: verifying needs neither the P12 reader nor the fonts.

export async function openP12({ bytes, password }: { bytes: Uint8Array; password: string }): Promise<KeyPair> {
  return (await import('../../signing/keys/read-p12.ts')).readP12(bytes, password);
}
