import { isCompany } from '../../shared/rating/insured-name.ts';
import type { Text } from '../../shared/wording/text.ts';
import type { Frame } from './frame.ts';
import { isFields } from './read/scalars.ts';

/** Whom a product's tariff is filed for, where it is not for everyone. */
export type FiledFor = 'private-persons';

/** A name that is longer is refused, and need not be read. */
const LETTERS_READ = 2000;

const asText = (value: unknown): string =>
  typeof value === 'string' || typeof value === 'number' ? String(value).slice(0, LETTERS_READ) : '';

export const INSURED_IS_COMPANY: Text = {
  ru: 'Тариф утверждён для физических лиц, а страхователь — юридическое лицо.',
  en: 'The tariff is filed for private persons, but the insured is a company.',
};

export function isFiledForOthers(filedFor: FiledFor | undefined, insured: unknown): boolean {
  return filedFor === 'private-persons' && isFields(insured) && isCompany(asText(insured.name), asText(insured.inn));
}

/** A remark only: it changes neither the premium nor the status. */
export function noteCompany(frame: Frame, filedFor: FiledFor | undefined, insured: unknown): void {
  if (!isFiledForOthers(filedFor, insured)) return;
  frame.findings.push({
    code: 'insured-is-company',
    severity: 'info',
    path: 'insured.name',
    say: () => INSURED_IS_COMPANY,
  });
}
