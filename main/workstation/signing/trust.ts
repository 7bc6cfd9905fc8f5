import type { TrustEntry, TrustRole } from '../../../shared/signing/api.ts';
import { UserError } from '../../../shared/wording/user-error.ts';
import { summarise } from '../../signing/certificate.ts';
import { usableCertificate } from '../../signing/trust/certificate-file.ts';
import { mayIssue, setsUncheckedConditions } from '../../signing/trust/certificate-uses.ts';
import type { Services } from '../services.ts';
import { certificateSubject, record } from './record.ts';

function requireAuthority(certificate: Uint8Array): void {
  const { name } = summarise(certificate);
  if (!mayIssue(certificate)) {
    throw new UserError('not-an-authority', {
      ru: `«${name}» — не сертификат удостоверяющего центра. Ему можно доверять только как подписанту.`,
      en: `“${name}” is not an issuing authority’s certificate. It can be trusted only as a signer.`,
    });
  }
  if (setsUncheckedConditions(certificate)) {
    throw new UserError('authority-constrained', {
      ru: `В сертификате «${name}» есть ограничения, которые Тарифник не проверяет. Добавьте вместо него сертификаты самих подписантов.`,
      en: `The certificate “${name}” sets constraints that Tarifnik does not check. Add the signers’ own certificates instead.`,
    });
  }
}

export async function addTrust(der: Uint8Array, role: TrustRole, services: Services): Promise<TrustEntry> {
  const certificate = usableCertificate(der, '');
  if (role === 'authority') requireAuthority(certificate);
  const entry = services.trust.add(certificate, role);
  await record(
    services,
    role === 'authority' ? 'authority-trusted' : 'trust-added',
    certificateSubject(entry.certificate),
  );
  return entry;
}

export async function withdrawTrust(der: Uint8Array, services: Services): Promise<TrustEntry> {
  const entry = services.trust.withdraw(usableCertificate(der, ''));
  await record(services, 'trust-withdrawn', certificateSubject(entry.certificate));
  return entry;
}
