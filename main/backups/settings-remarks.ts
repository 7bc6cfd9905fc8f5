import type { ArchiveProblem } from '../../shared/backups/api.ts';
import { inBoth, type Lang, type Text } from '../../shared/wording/text.ts';
import { plainName } from '../signing/certificate.ts';

const REMARKS = {
  'limits-restored': (list) => ({
    ru: `Восстановлены лимиты полномочий: ${list}.`,
    en: `The authority limits are restored: ${list}.`,
  }),
  'limits-differ': (list) => ({
    ru: `В копии другие лимиты полномочий: ${list}. Здесь они не изменены, проверьте их в настройках.`,
    en: `The backup has other authority limits: ${list}. This PC’s are unchanged, so check them in Settings.`,
  }),
  'insurer-restored': (name) => ({
    ru: `Восстановлены сведения о страховщике: ${name}.`,
    en: `The insurer’s details are restored: ${name}.`,
  }),
  'insurer-missing': (name) => ({
    ru: `Здесь не задан страховщик, а в копии указан: ${name}. Задайте его в настройках.`,
    en: `No insurer is set here, while the backup names ${name}. Set it in Settings.`,
  }),
  'settings-not-carried': () => ({
    ru: 'Настроек в этой копии нет: лимиты полномочий и страховщик взяты из журнала и расчётов, если они там были. Проверьте их, логотип и срок действия расчёта до выпуска первого расчёта.',
    en: 'This backup has no settings: the authority limits and the insurer were taken from its trail and quotes, if they were there. Check them, the logo and the validity period before issuing a quote.',
  }),
  'trust-restored': (list) => ({
    ru: `В список доверия возвращены: ${list}. Если копия побывала в чужих руках, сверьте отпечатки.`,
    en: `Back on the trust list: ${list}. If the backup has been in other hands, compare their fingerprints.`,
  }),
  'trust-differs': (list) => ({
    ru: `Список доверия в копии отличается от здешнего: ${list}. Он не изменён, проверьте его в настройках.`,
    en: `The backup’s trust list differs from this PC’s for: ${list}. It is unchanged, so check it in Settings.`,
  }),
  'trust-not-carried': () => ({
    ru: 'Списка доверия в этой копии нет. Пока вы не добавите сертификаты согласующих, их ответы не учитываются.',
    en: 'This backup has no trust list. Approvers’ answers do not count until you add their certificates.',
  }),
  'external-signer-missing': () => ({
    ru: 'На прежнем компьютере была задана внешняя программа подписи. Из копии она не переносится: задайте её заново.',
    en: 'The old PC had an external signing program. A backup does not bring it: set it again.',
  }),
  'key-missing': () => ({
    ru: 'Ключа подписи в копии не бывает. Создайте новый или загрузите свой и передайте сертификат тем, кто проверяет ваши листы.',
    en: 'A backup never holds the signing key. Make or import one, and send its certificate to those who check your sheets.',
  }),
} satisfies Record<string, (names: string) => Text>;

export function settingsRemark(code: keyof typeof REMARKS, names: (string | Text)[] = []): ArchiveProblem {
  const listed = (lang: Lang): string =>
    names.map((name) => plainName(typeof name === 'string' ? name : name[lang])).join(', ');
  return { code, text: inBoth((lang) => REMARKS[code](listed(lang))[lang]) };
}
