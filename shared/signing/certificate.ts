import { localTimestamp, showDate } from '../formats/date.ts';
import type { Lang, Text } from '../wording/text.ts';

/** What a signature's stamp says of its certificate. */
export interface CertificateSummary {
  name: string;
  issuer: string;
  serialNumber: string;
  /** ISO 8601. */
  validFrom: string;
  validTo: string;
  /** SHA-256 of the certificate, in hex. */
  fingerprint: string;
}

/** The day of a moment, by this PC's clock. */
export function showLocalDate(iso: string, lang: Lang): string {
  return showDate(localTimestamp(new Date(iso)), lang);
}

export function showValidity({ validFrom, validTo }: CertificateSummary, lang: Lang): string {
  const [from, to] = [showLocalDate(validFrom, lang), showLocalDate(validTo, lang)];
  return lang === 'ru' ? `с ${from} по ${to}` : `from ${from} to ${to}`;
}

/** In groups of four, for reading out over the telephone. */
export function showFingerprint({ fingerprint }: CertificateSummary): string {
  return fingerprint.toUpperCase().replace(/(.{4})(?!$)/g, '$1 ');
}

/** The time that a signature states, in the signer's own zone: `31.01.2027 09:30 (UTC+03:00)`. */
export function showSigningTime(iso: string, lang: Lang): string {
  const offset = /[+-]\d\d:\d\d$/.exec(iso)?.[0] ?? '+00:00';
  return `${showDate(iso, lang)} ${iso.slice(11, 16)} (UTC${offset})`;
}

export function certificateFacts(certificate: CertificateSummary, lang: Lang): { label: string; value: string }[] {
  const selfMade = { ru: 'самим владельцем', en: 'its owner' }[lang];
  const facts: [Text, string][] = [
    [{ ru: 'Владелец', en: 'Owner' }, certificate.name],
    [{ ru: 'Выдан', en: 'Issued by' }, certificate.issuer === certificate.name ? selfMade : certificate.issuer],
    [{ ru: 'Сертификат', en: 'Certificate' }, certificate.serialNumber],
    [{ ru: 'Действует', en: 'Valid' }, showValidity(certificate, lang)],
    [{ ru: 'Отпечаток', en: 'Fingerprint' }, showFingerprint(certificate)],
  ];
  return facts.map(([label, value]) => ({ label: label[lang], value }));
}
