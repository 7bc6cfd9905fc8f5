import { X509Certificate } from 'node:crypto';
import { summarise } from '../../signing/certificate.ts';
import { requireInDate, requirePassphrase } from '../../signing/key-store.ts';
import { makeKey, ownerName } from '../../signing/keys/make-key.ts';
import { ownCertificate, type KeyPair } from '../../signing/signer.ts';
import { refuseProtectedFile } from '../../storage/protected-files.ts';
import { MEGABYTE, readFileUpTo } from '../../storage/read-file.ts';
import { writeWhole } from '../../storage/write-file.ts';
import type { Services } from '../services.ts';
import { certificateSubject, record } from './record.ts';

interface NewKey {
  passphrase: string;
  replace: boolean;
}

async function install(
  pair: KeyPair,
  origin: 'key-created' | 'key-imported',
  order: NewKey,
  services: Services,
): Promise<void> {
  const certificate = summarise(ownCertificate(pair));
  requireInDate(certificate);
  const old = services.keys.certificate();
  await services.keys.install(pair, order.passphrase, { replace: order.replace });
  if (old) await record(services, 'key-replaced', certificateSubject(old));
  await record(services, origin, certificateSubject(certificate));
}

export async function createKey(order: NewKey & { name: string }, services: Services): Promise<void> {
  const name = ownerName(order.name);
  requirePassphrase(order.passphrase);
  services.keys.requireRoom(order.replace);
  await install(await makeKey(name), 'key-created', order, services);
}

/** Opens a P12 file and stores nothing. */
export function openKeyFile(path: string, password: string, { background }: Services): Promise<KeyPair> {
  return background.run('signing', 'openP12', { bytes: readFileUpTo(path, MEGABYTE), password });
}

export function importKey(pair: KeyPair, order: NewKey, services: Services): Promise<void> {
  return install(pair, 'key-imported', order, services);
}

export async function changePassphrase(present: string, next: string, services: Services): Promise<void> {
  await services.keys.changePassphrase(present, next);
  await record(services, 'passphrase-changed', certificateSubject(summarise(services.keys.exportCertificate())));
}

/** In PEM, which Windows, Acrobat and OpenSSL all read. It holds nothing secret. */
export function exportCertificate(path: string, { keys, dataFolder }: Services): void {
  refuseProtectedFile(path, dataFolder);
  writeWhole(path, new X509Certificate(keys.exportCertificate()).toString());
}
