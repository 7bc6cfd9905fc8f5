import { excerpt, type Text } from '../../../shared/wording/text.ts';
import type { Services } from '../services.ts';

const LONGEST_NAME_SHOWN = 200;

/** What to tell the underwriter who gives a known INN a name that it has never had in this archive. */
export async function otherNameWarning(
  insured: { name?: string; inn?: string } | undefined,
  { archive }: Pick<Services, 'archive'>,
): Promise<Text | undefined> {
  const known = await archive.otherName({ name: String(insured?.name ?? ''), inn: String(insured?.inn ?? '').trim() });
  if (!known) return undefined;
  // It is printed on a terminal too.
  const shown = excerpt(known.name.replace(/\p{Cc}+/gu, ' '), LONGEST_NAME_SHOWN);
  return {
    ru: `В архиве у этого ИНН другой страхователь: ${shown}, расчёт № ${known.number}.`,
    en: `The archive has this INN under another name: ${shown}, quote No. ${known.number}.`,
  };
}
