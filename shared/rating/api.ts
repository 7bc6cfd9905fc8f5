import { z } from 'zod';
import { answers, langSchema, noInput } from '../api/method.ts';
import type { TariffDefinition } from '../tariffs/definition.ts';
import type { Text } from '../wording/text.ts';
import type { QuoteRequest } from './request.ts';
import type { EditionRef, QuoteResult } from './result.ts';

/** The engine checks a request's fields itself, to name every fault at once. */
export const requestSchema = z.custom<QuoteRequest>(
  (value) => typeof value === 'object' && value !== null && 'product' in value && typeof value.product === 'string',
);

export interface ProductSummary {
  product: string;
  title: Text;
  summary: Text;
  /** Set where its latest edition insures no sum. */
  noSumInsured?: true;
  /** Oldest first. */
  editions: (EditionRef & { effectiveFrom?: string })[];
}

export interface OptionState {
  /** The option's rate or coefficient, where the other fields already decide it. */
  figure?: string;
  /** It cannot be chosen as the other fields stand. */
  unavailable?: boolean;
}

/** What the form cannot work out without the tariff's formulas. Everything is by path. */
export interface FormState {
  hidden: string[];
  required: string[];
  /** For choices and listed numbers, by option; for a flag, under `yes`. */
  options: Record<string, Record<string, OptionState>>;
  /** The permitted ranges that follow from other fields, written as in a tariff: `[0.8, 1.2]`. */
  ranges?: Record<string, string>;
}

export interface Pricing {
  /** That the tariff is not filed for this insured. The result says so too, but only once there is a price. */
  insuredNote?: string;
  /** The form's request without the fields that do not apply: what was priced, and what to issue. */
  request: QuoteRequest;
  result: QuoteResult;
  form: FormState;
  /** Of each list's amounts, by a path such as `inputs.objects.sumInsured`. */
  totals: Record<string, string>;
  /** The edition in force on the start date, or today while there is none. */
  tariff: EditionRef;
}

export interface TargetPoint {
  value: string;
  premium: string;
  status: 'rated' | 'referred';
}

/** Why no value gives the target: it lies beyond an end, the premium does not move, or it jumps past. */
export type TargetMiss = 'too-low' | 'too-high' | 'no-effect' | 'between-steps';

export interface TargetAnswer {
  /** The coefficient that the answer is about. */
  path: string;
  /** Absent where `nearest` gives the target exactly. */
  miss?: TargetMiss;
  /** The quote is too large for all of `others` to be tried. */
  untried?: boolean;
  /** `nearest` is the best that the coefficient can do, whether or not the target lies between the other two. */
  reachable: boolean;
  nearest: TargetPoint;
  lowest: TargetPoint;
  highest: TargetPoint;
}

const fingerprint = z.string().regex(/^[0-9a-f]{64}$/);

export const ratingMethods = {
  'pricing.products': answers<ProductSummary[]>()(noInput),
  /** Any edition that is installed, that an archived quote used, or that was last reviewed. */
  'pricing.definition': answers<TariffDefinition>()(z.strictObject({ fingerprint })),
  /** A filled-in sample request, or null where the product has none. */
  'pricing.example': answers<QuoteRequest | null>()(z.strictObject({ product: z.string() })),
  /** Prices a form as it stands, by the edition in force unless another is named. */
  'pricing.price': answers<Pricing>()(
    z.strictObject({ request: requestSchema, lang: langSchema, fingerprint: fingerprint.optional() }),
  ),
  /** Where the coefficient at `path` cannot give the premium, `others` are tried in turn. */
  'pricing.target': answers<TargetAnswer>()(
    z.strictObject({
      request: requestSchema,
      path: z.string().max(200),
      premium: z.string().max(200),
      others: z.array(z.string().max(200)).max(20_000).optional(),
    }),
  ),
};
