import { z } from 'zod';
import { answers, langSchema, noInput, type FileRef } from '../api/method.ts';
import type { Text } from '../wording/text.ts';
import { MAX_RISK_NAME, MAX_RISKS, type AssumptionProblem, type Assumptions, type BaseRate } from './methodology.ts';

const typed = z.string().max(200);
const assumptions = { contracts: typed, probability: typed, severity: typed, guarantee: typed, loading: typed };

export interface CurvePoint {
  contracts: string;
  gross: string;
}

export interface Derivation {
  /** As they were read. */
  assumptions: Assumptions;
  rate: BaseRate;
  /** What deserves a second look, though the rate could be derived. */
  cautions: Text[];
  /** The gross rate against the number of contracts, and the rate that it nears as they grow. */
  curve: CurvePoint[];
  floor: string;
}

export interface TariffDerivations {
  product: string;
  title: Text;
  risks: (Assumptions & { name: Text })[];
}

export const baseRateMethods = {
  /** Takes the figures as typed. */
  'baseRates.derive': answers<{ derivation?: Derivation; problems: AssumptionProblem[] }>()(
    z.strictObject(assumptions),
  ),
  /** The derivations in the tariffs in force, to start from. */
  'baseRates.fromTariffs': answers<TariffDerivations[]>()(noInput),
  /** Signs a justification of the rates. Fails with code `key-locked` until the key is unlocked. */
  'baseRates.justify': answers<{ file: FileRef; signature?: FileRef; warning?: string }>()(
    z.strictObject({
      risks: z
        .array(z.strictObject({ name: z.string().max(MAX_RISK_NAME), ...assumptions }))
        .min(1)
        .max(MAX_RISKS),
      lang: langSchema,
    }),
  ),
};
