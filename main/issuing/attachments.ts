import { z } from 'zod';
import type { Quote } from '../../shared/issuing/quote.ts';
import type { QuoteRequest } from '../../shared/rating/request.ts';
import type { PricedResult } from '../../shared/rating/result.ts';
import { UserError } from '../../shared/wording/user-error.ts';
import type { Attachment, DocumentContents, EmbeddedFiles } from '../documents/attachment.ts';
import { headerSchema, jsonAttachment, readJson, readText, readVersioned } from '../documents/attachment.ts';

const FORMAT = 2;

export const ATTACHMENT_NAMES = {
  quote: 'quote.json',
  request: 'request.json',
  result: 'result.json',
  tariff: 'tariff.yaml',
} as const;

export type SheetContents = DocumentContents<Quote>;

/** The oldest format that holds the quote: a reader of format 1 would take a later sheet for a damaged or altered one. */
function formatOf({ result, limits }: Quote): number {
  const needsSecond = limits?.maxPremium !== undefined || result.schedule || result.lines.some(({ parts }) => parts);
  return needsSecond ? 2 : 1;
}

export function writeAttachments({ quote, tariffSource }: SheetContents): Attachment[] {
  const { request, result, ...header } = quote;
  const ru = quote.lang === 'ru';
  return [
    jsonAttachment(ATTACHMENT_NAMES.quote, ru ? 'Реквизиты расчёта' : 'Facts of issue', {
      format: formatOf(quote),
      ...header,
    }),
    jsonAttachment(ATTACHMENT_NAMES.request, ru ? 'Исходные данные' : 'Request', request),
    jsonAttachment(ATTACHMENT_NAMES.result, ru ? 'Результат расчёта' : 'Result', result),
    {
      name: ATTACHMENT_NAMES.tariff,
      description: ru ? 'Редакция тарифа' : 'Tariff edition',
      mediaType: 'application/yaml',
      relationship: 'Source',
      bytes: new TextEncoder().encode(tariffSource),
    },
  ];
}

const decimal = z.string().regex(/^-?\d+(\.\d+)?$/);
const date = z.iso.date();

const quoteHeaderSchema = headerSchema.extend({
  validUntil: date,
  limits: z
    .object({ maxSumInsured: decimal.optional(), minCoefficient: decimal.optional(), maxPremium: decimal.optional() })
    .optional(),
  revises: z.string().max(64).optional(),
  renews: z.string().max(64).optional(),
});

// Only what a reader shows as it stands. The rest is proved by pricing the request again.
const requestShape = z.looseObject({ product: z.string() });
const resultShape = z.looseObject({
  status: z.enum(['rated', 'referred']),
  currency: z.string(),
  premium: decimal,
  sumInsured: decimal.optional(),
  rate: z.looseObject({ value: decimal }).optional(),
  adjustments: z.array(z.looseObject({ label: z.string(), change: decimal })).optional(),
  schedule: z.array(z.looseObject({ due: date, amount: decimal })).optional(),
  tariff: z.looseObject({ product: z.string(), edition: z.string(), fingerprint: z.string() }),
  term: z.looseObject({ start: date, end: date }),
  lines: z.array(
    z.looseObject({ label: z.string(), sumInsured: decimal.optional(), rate: decimal.optional(), premium: decimal }),
  ),
  steps: z.array(z.looseObject({ id: z.string(), label: z.string(), value: decimal })),
  notices: z.array(z.looseObject({ code: z.string(), severity: z.string(), message: z.string() })),
});

/** Throws `not-a-sheet`, `sheet-too-new` or `attachment-damaged`. */
export function readAttachments(files: EmbeddedFiles): SheetContents {
  if (!Object.values(ATTACHMENT_NAMES).some((name) => files.has(name))) {
    throw new UserError('not-a-sheet', {
      ru: 'Этот PDF — не лист Тарифника: в нём нет вложенного расчёта.',
      en: 'This PDF is not a Tarifnik calculation sheet: no calculation is embedded in it.',
    });
  }
  return {
    quote: {
      ...readVersioned(files, ATTACHMENT_NAMES.quote, FORMAT, quoteHeaderSchema),
      request: readJson(files, ATTACHMENT_NAMES.request, requestShape) as QuoteRequest,
      result: readJson(files, ATTACHMENT_NAMES.result, resultShape) as PricedResult,
    },
    tariffSource: readText(files, ATTACHMENT_NAMES.tariff),
  };
}
