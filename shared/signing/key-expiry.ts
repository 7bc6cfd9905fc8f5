import { plural, type Text } from '../wording/text.ts';
import type { KeyStatus } from './api.ts';

const DAYS = { ru: ['день', 'дня', 'дней'], en: ['day', 'days'] } as const;

/** Undefined while the key's end is far off. */
export function expiryWarning(status: KeyStatus): Text | undefined {
  if (status.state === 'missing' || status.expiry === 'far') return undefined;
  if (status.expiry === 'past') {
    return {
      ru: 'Срок действия ключа подписи истёк. Замените ключ, чтобы снова подписывать документы.',
      en: 'The signing key has expired. Replace it to sign documents again.',
    };
  }
  const { daysLeft } = status;
  return {
    ru: `Срок действия ключа подписи истекает через ${daysLeft} ${plural(daysLeft, DAYS, 'ru')}. Замените его заранее и передайте коллегам новый сертификат.`,
    en: `The signing key expires in ${daysLeft} ${plural(daysLeft, DAYS, 'en')}. Replace it in good time and give colleagues the new certificate.`,
  };
}
