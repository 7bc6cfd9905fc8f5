import type { Text } from '../../shared/wording/text.ts';

/** Words that several parts of a sheet share. */
export const WORDS = {
  sheet: { ru: 'Расчётный лист', en: 'Calculation sheet' },
  insured: { ru: 'Страхователь', en: 'Insured' },
  inn: { ru: 'ИНН', en: 'INN' },
  sumInsured: { ru: 'Страховая сумма', en: 'Sum insured' },
  premium: { ru: 'Страховая премия', en: 'Premium' },
  rate: { ru: 'Тариф', en: 'Rate' },
  reason: { ru: 'Обоснование', en: 'Reason' },
  permitted: { ru: 'Допускается', en: 'Permitted' },
  edition: { ru: 'редакция', en: 'edition' },
  needsApproval: { ru: 'Требует согласования', en: 'Needs approval' },
} satisfies Record<string, Text>;

/** The same on the underwriter's stamp and the approver's. */
export const STAMP_LABELS = {
  owner: { ru: 'Владелец', en: 'Owner' },
  certificate: { ru: 'Сертификат', en: 'Certificate' },
  valid: { ru: 'Действителен', en: 'Valid' },
  signedAt: { ru: 'Подписан', en: 'Signed' },
} satisfies Record<string, Text>;
