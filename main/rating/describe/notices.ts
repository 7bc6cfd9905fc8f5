import { pathLabel } from '../../../shared/rating/path-labels.ts';
import type { Notice } from '../../../shared/rating/result.ts';
import type { Lang } from '../../../shared/wording/text.ts';
import type { PendingNotice } from '../frame.ts';
import type { Rating } from '../rate.ts';

export const MAX_NOTICES = 5000;
const ORDER = { error: 0, referral: 1, info: 2 };

/** On a refused quote only the errors count: the rest speak of a price that there is not. */
export function standingFindings({ status, frame }: Rating): PendingNotice[] {
  const findings = frame.findings.filter(({ severity }) => status !== 'refused' || severity === 'error');
  return findings.sort((a, b) => ORDER[a.severity] - ORDER[b.severity]);
}

/** Errors first, then referrals, then remarks. */
export function describeNotices(rating: Rating, lang: Lang): Notice[] {
  const notices = new Map<string, Notice>();
  for (const { code, severity, path, say, aboutField } of standingFindings(rating).slice(0, MAX_NOTICES)) {
    const message = aboutField ? `${pathLabel(rating.tariff?.definition, path, lang)}: ${say()[lang]}` : say()[lang];
    notices.set(`${path}\n${message}`, { code, severity, path, message });
  }
  return [...notices.values()];
}
