import { z } from 'zod';
import { ASSUMPTION_FIELDS, MAX_RISKS } from '../../shared/base-rates/methodology.ts';
import type { Text } from '../../shared/wording/text.ts';
import { UserError } from '../../shared/wording/user-error.ts';
import { deriveRate } from '../base-rates/derive.ts';
import { readRisks } from '../base-rates/read-risks.ts';

const RATES = ['base', 'riskLoading', 'net', 'gross'] as const;
const justificationSchema = z.object({
  format: z.literal(1),
  risks: z
    .array(z.unknown())
    .max(MAX_RISKS)
    .pipe(z.array(z.record(z.string(), z.string().max(1000)))),
});

const UNREADABLE: Text = {
  ru: 'Вложенные данные обоснования повреждены или записаны более новой версией Тарифника.',
  en: 'The justification’s embedded data is damaged, or was written by a newer version of Tarifnik.',
};

export interface Rederivation {
  /** As embedded. */
  risks: { name: string; gross: string }[];
  problem?: Text;
}

/** Derives a signed justification's base rates again from its embedded assumptions. */
export function rederive(attachment: Uint8Array): Rederivation {
  try {
    const { risks } = justificationSchema.parse(JSON.parse(new TextDecoder().decode(attachment)));
    const given = risks.map((risk) => Object.fromEntries(ASSUMPTION_FIELDS.map((field) => [field, risk[field]])));
    const wrong = readRisks(given)
      .map(deriveRate)
      .findIndex((rate, index) => RATES.some((part) => rate[part] !== risks[index]?.[part]));
    const problem = {
      ru: `Ставки риска № ${wrong + 1} не следуют из его исходных данных.`,
      en: `The rates of risk ${wrong + 1} do not follow from its assumptions.`,
    };
    return {
      risks: risks.map(({ name = '', gross = '' }) => ({ name, gross })),
      problem: wrong === -1 ? undefined : problem,
    };
  } catch (error) {
    if (![SyntaxError, z.ZodError, UserError].some((kind) => error instanceof kind)) throw error;
    return { risks: [], problem: UNREADABLE };
  }
}
