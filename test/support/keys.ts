import { spawnSync } from 'node:child_process';
import { generateKeyPairSync } from 'node:crypto';
import { summarise } from '../../main/signing/certificate.ts';
import { KeyStore } from '../../main/signing/key-store.ts';
import { selfSigned } from '../../main/signing/keys/make-key.ts';
import type { Signer } from '../../main/signing/signer.ts';
import { PASSPHRASE } from './cli.ts';

const DAY_MS = 86_400_000;

/** A key in memory, made in a millisecond. Its validity is in days from now. */
export function testSigner(name = 'Андеррайтер Образцов', { from = -1, to = 365 } = {}): Signer {
  const { privateKey } = generateKeyPairSync('ec', { namedCurve: 'P-256' });
  const pair = selfSigned(privateKey, name, new Date(Date.now() + from * DAY_MS), new Date(Date.now() + to * DAY_MS));
  return { ...pair, certificate: summarise(pair.chain[0]!) };
}

/**
 * Gives a data folder a key under `PASSPHRASE` that unlocks at once. Pass `services.keys` in place of the folder, and
 * the key is left unlocked there.
 */
export async function installTestKey(where: string | KeyStore, who: string | Signer = testSigner()) {
  const signer = typeof who === 'string' ? testSigner(who) : who;
  const keys = typeof where === 'string' ? new KeyStore(where, () => 15) : where;
  await keys.install(signer, PASSPHRASE, { replace: true, cost: 4 });
  return signer;
}

export const hasPdfsig = !spawnSync('pdfsig', ['-v']).error;

/** What poppler says of each signature in a file. */
export function pdfsig(path: string) {
  const { stdout } = spawnSync('pdfsig', ['-nocert', path], {
    encoding: 'utf8',
    env: { ...process.env, LC_ALL: 'C.UTF-8' },
  });
  return stdout
    .split(/^Signature #\d+:$/m)
    .slice(1)
    .map((report) => ({
      name: /Common Name: (.*)/.exec(report)?.[1],
      type: /Signature Type: (.*)/.exec(report)?.[1],
      valid: report.includes('Signature is Valid.'),
      wholeFile: report.includes('- Total document signed'),
    }));
}
