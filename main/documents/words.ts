import { COMMON_LABELS } from '../../shared/wording/labels.ts';
import type { Text } from '../../shared/wording/text.ts';

/** Words that several parts of a sheet share. */
export const WORDS = {
  ...COMMON_LABELS,
  sheet: { ru: 'Расчёт страховой премии', en: 'Calculation sheet' },
  premium: { ru: 'Страховая премия', en: 'Premium' },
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
