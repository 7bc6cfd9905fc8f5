import type { Noun, Text } from '../wording/text.ts';
import type { ArchiveStatus, Outcome } from './api.ts';

export const QUOTES: Noun = { ru: ['расчёт', 'расчёта', 'расчётов'], en: ['quote', 'quotes'] };

export const STATUS_WORDS: Record<ArchiveStatus, Text> = {
  rated: { ru: 'В пределах тарифа', en: 'Within the tariff' },
  referred: { ru: 'Нужно согласование', en: 'Needs approval' },
  approved: { ru: 'Согласован', en: 'Approved' },
  rejected: { ru: 'Не согласован', en: 'Not approved' },
  replaced: { ru: 'Снят с согласования', en: 'Referral replaced' },
};

export const OUTCOME_WORDS: Record<Outcome, Text> = {
  open: { ru: 'Ожидается', en: 'Open' },
  accepted: { ru: 'Принят', en: 'Accepted' },
  declined: { ru: 'Отклонён', en: 'Declined' },
  expired: { ru: 'Истёк', en: 'Expired' },
};

export const DETAIL_WORDS = {
  policy: { ru: 'Номер полиса', en: 'Policy number' },
  reason: { ru: 'Причина', en: 'Reason' },
} satisfies Record<string, Text>;

/** Whether the insurer stands behind its premium. */
export const mayBeAccepted = (status: ArchiveStatus): boolean => status === 'rated' || status === 'approved';
