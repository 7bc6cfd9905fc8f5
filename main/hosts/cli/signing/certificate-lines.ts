import { showFingerprint, showValidity } from '../../../../shared/formats/certificate.ts';
import type { CertificateSummary } from '../../../../shared/quote.ts';
import type { Lang } from '../../../../shared/text.ts';

export function certificateLines(certificate: CertificateSummary, lang: Lang): string[] {
  const rows = [
    [{ ru: 'Владелец', en: 'Owner' }, certificate.name],
    [{ ru: 'Кем выдан', en: 'Issued by' }, certificate.issuer],
    [{ ru: 'Сертификат', en: 'Certificate' }, certificate.serialNumber],
    [{ ru: 'Действует', en: 'Valid' }, showValidity(certificate, lang)],
    [{ ru: 'Отпечаток', en: 'Fingerprint' }, showFingerprint(certificate)],
  ] as const;
  return rows.map(([label, value]) => `${label[lang].padEnd(13)}${value}`);
}
