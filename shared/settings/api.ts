import { z } from 'zod';
import { answers, fileRefSchema, langSchema, noInput } from '../api/method.ts';

const plainDecimal = z.string().regex(/^\d{1,16}(\.\d{1,20})?$/);

const settingsFields = {
  /** Null follows the system. */
  lang: langSchema.nullable(),
  theme: z.enum(['system', 'light', 'dark']),
  insurer: z.object({ name: z.string().max(300), details: z.string().max(1000) }),
  /** The name for a new key. Sheets carry the name in the key's certificate. */
  underwriter: z.string().max(200),
  /** The underwriter's phone and e-mail, for offers. */
  contact: z.string().max(300).optional(),
  /** How long a quote stays open unless its request says otherwise. */
  validityDays: z.int().min(1).max(366),
  /** Authority limits, by product. */
  limits: z.record(
    z.string(),
    z.object({
      maxSumInsured: plainDecimal.optional(),
      minCoefficient: plainDecimal.optional(),
      maxPremium: plainDecimal.optional(),
    }),
  ),
  lockAfterMinutes: z.int().min(1).max(480),
  /** A program that writes a detached signature. `{input}` and `{output}` in its arguments stand for the two files. */
  externalSigner: z
    .object({ program: z.string().max(1000), arguments: z.array(z.string().max(1000)).max(50) })
    .nullable(),
};

export const settingsSchema = z.object(settingsFields);
export type Settings = z.infer<typeof settingsSchema>;

export const settingsMethods = {
  'settings.read': answers<Settings>()(noInput),
  'settings.change': answers<Settings>()(z.strictObject(settingsFields).partial()),
  /** The logo as a data URL. */
  'settings.logo': answers<string | null>()(noInput),
  /** Takes a PNG or JPEG file; null removes the logo. */
  'settings.changeLogo': answers<string | null>()(z.strictObject({ file: fileRefSchema.nullable() })),
};
