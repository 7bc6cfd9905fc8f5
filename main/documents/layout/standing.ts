import { showReference } from '../../../shared/formats/reference.ts';
import type { Lang, Text } from '../../../shared/wording/text.ts';

const DRAFT: Text = { ru: 'Черновик', en: 'Draft' };
const DRAFT_WARNING: Text = { ru: 'ЧЕРНОВИК: не выпущен и не подписан', en: 'DRAFT: not issued and not signed' };

/** How a document names itself, and the marks that keep a draft from passing for a signed one. */
export function standingOf(
  { number, issuedAt, lang }: { number: string; issuedAt: string; lang: Lang },
  isSigned: boolean,
): { reference: string; warnings: string[]; watermark?: string } {
  if (isSigned) return { reference: showReference(number, issuedAt, lang), warnings: [] };
  return {
    reference: `${DRAFT[lang]} ${showReference(undefined, issuedAt, lang)}`,
    warnings: [DRAFT_WARNING[lang]],
    watermark: DRAFT[lang].toUpperCase(),
  };
}
