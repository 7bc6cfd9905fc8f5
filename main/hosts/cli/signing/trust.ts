import { existsSync } from 'node:fs';
import type { TrustEntry } from '../../../../shared/signing/api.ts';
import { certificateFacts, showLocalDate } from '../../../../shared/signing/certificate.ts';
import type { Text } from '../../../../shared/wording/text.ts';
import { UserError } from '../../../../shared/wording/user-error.ts';
import type { TrustList } from '../../../signing/trust-list.ts';
import { readCertificateFile } from '../../../signing/trust/certificate-file.ts';
import { mayIssue } from '../../../signing/trust/certificate-uses.ts';
import { addTrust, withdrawTrust } from '../../../workstation/signing/trust.ts';
import type { ExitStatus, Invocation } from '../command.ts';
import { factLines } from './fact-lines.ts';

function standing({ role, withdrawnAt }: TrustEntry): Text {
  if (withdrawnAt) {
    return {
      ru: `отозвано ${showLocalDate(withdrawnAt, 'ru')}`,
      en: `withdrawn on ${showLocalDate(withdrawnAt, 'en')}`,
    };
  }
  return role === 'authority'
    ? { ru: 'как удостоверяющему центру', en: 'as an issuing authority' }
    : { ru: 'как подписанту', en: 'as a signer' };
}

function print({ print, lang }: Invocation, entry: TrustEntry): Promise<void> {
  const { certificate, role, addedAt, withdrawnAt } = entry;
  const trust = { label: { ru: 'Доверие', en: 'Trust' }[lang], value: standing(entry)[lang] };
  return print(
    { ...certificate, role, trusted: !withdrawnAt, addedAt, withdrawnAt },
    () => `${factLines([...certificateFacts(certificate, lang), trust])}\n`,
  );
}

export async function list(invocation: Invocation): Promise<ExitStatus> {
  const entries = (await invocation.services()).trust.entries();
  for (const entry of entries) await print(invocation, entry);
  if (entries.length === 0) invocation.tell({ ru: 'Список доверия пуст.', en: 'The trust list is empty.' });
  return 0;
}

export async function add(invocation: Invocation): Promise<ExitStatus> {
  const services = await invocation.services();
  const certificates = readCertificateFile(invocation.operands[0] ?? '');
  const authorities = certificates.filter((certificate) => mayIssue(certificate));
  // A bundle often holds a person's certificate beside the authorities that issued it.
  const asAuthorities = authorities.length > 0 ? authorities : certificates;
  for (const certificate of certificates) {
    const role = invocation.flag('authority') && asAuthorities.includes(certificate) ? 'authority' : 'signer';
    await print(invocation, await addTrust(certificate, role, services));
  }
  if (authorities.length > 0 && !invocation.flag('authority')) {
    invocation.tell({
      ru: 'Этот сертификат может выдавать другие. Чтобы доверять и им, повторите команду с --authority.',
      en: 'This certificate can issue others. To trust those too, repeat the command with --authority.',
    });
  }
  return 0;
}

function byFingerprint(start: string, trust: TrustList): Uint8Array[] {
  const found = trust.find(start.toLowerCase());
  if (found.length === 1) return found;
  throw new UserError('unknown-fingerprint', {
    ru: `Сертификатов с отпечатком ${start}… в списке: ${found.length}, а нужен один. Сверьтесь с «tarifnik trust list» или укажите файл сертификата.`,
    en: `${found.length} listed certificates have the fingerprint ${start}…, and one is needed. See “tarifnik trust list”, or name the certificate’s file.`,
  });
}

export async function withdraw(invocation: Invocation): Promise<ExitStatus> {
  const services = await invocation.services();
  const [named = ''] = invocation.operands;
  const digits = named.replace(/[\s:]/g, '');
  const isFingerprint = /^[\da-f]{8,64}$/i.test(digits) && !existsSync(named);
  const certificates = isFingerprint ? byFingerprint(digits, services.trust) : readCertificateFile(named);
  // Withdrawing a person from a bundle must not take their whole authority with them.
  const people = certificates.filter((certificate) => !mayIssue(certificate));
  for (const certificate of people.length > 0 ? people : certificates) {
    await print(invocation, await withdrawTrust(certificate, services));
  }
  return 0;
}
