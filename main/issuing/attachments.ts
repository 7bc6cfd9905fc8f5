import { z } from 'zod';
import type { Quote } from '../../shared/issuing/quote.ts';
import type { QuoteRequest } from '../../shared/rating/request.ts';
import type { PricedResult } from '../../shared/rating/result.ts';
import { LANGS } from '../../shared/wording/text.ts';
import { UserError } from '../../shared/wording/user-error.ts';
import { type Attachment, jsonAttachment } from '../documents/attachment.ts';

const FORMAT = 1;

export const ATTACHMENT_NAMES = {
  quote: 'quote.json',
  request: 'request.json',
  result: 'result.json',
  tariff: 'tariff.yaml',
} as const;

/** All that a sheet needs to prove itself. */
export interface SheetContents {
  quote: Quote;
  tariffSource: string;
}

export function writeAttachments({ quote, tariffSource }: SheetContents): Attachment[] {
  const { request, result, ...header } = quote;
  const ru = quote.lang === 'ru';
  return [
    jsonAttachment(ATTACHMENT_NAMES.quote, ru ? 'Реквизиты расчёта' : 'Facts of issue', { format: FORMAT, ...header }),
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

const headerSchema = z.object({
  number: z.string().min(1).max(64),
  issuedAt: z.iso.datetime({ offset: true }),
  validUntil: date,
  lang: z.enum(LANGS),
  insurer: z.object({ name: z.string(), details: z.string() }),
  underwriter: z.string(),
  limits: z.object({ maxSumInsured: decimal.optional(), minCoefficient: decimal.optional() }).optional(),
  revises: z.string().max(64).optional(),
  renews: z.string().max(64).optional(),
});

// Only what a reader shows as it stands. The rest is proved by pricing the request again.
const requestShape = z.looseObject({ product: z.string() });
const resultShape = z.looseObject({
  status: z.enum(['rated', 'referred']),
  currency: z.string(),
  premium: decimal,
  sumInsured: decimal,
  rate: z.looseObject({ value: decimal }),
  tariff: z.looseObject({ product: z.string(), edition: z.string(), fingerprint: z.string() }),
  term: z.looseObject({ start: date, end: date }),
  lines: z.array(z.looseObject({ label: z.string(), sumInsured: decimal, rate: decimal, premium: decimal })),
  steps: z.array(z.looseObject({ id: z.string(), label: z.string(), value: decimal })),
  notices: z.array(z.looseObject({ code: z.string(), severity: z.string(), message: z.string() })),
});

type Files = ReadonlyMap<string, Uint8Array>;

function damaged(name: string): UserError {
  return new UserError('attachment-damaged', {
    ru: `Вложение «${name}» в расчётном листе отсутствует или повреждено, поэтому расчёт нельзя повторить.`,
    en: `The sheet’s attachment “${name}” is missing or damaged, so the calculation cannot be repeated.`,
  });
}

function readText(files: Files, name: string): string {
  const bytes = files.get(name);
  if (!bytes) throw damaged(name);
  // A byte order mark stays, since the tariff's fingerprint covers it.
  return new TextDecoder('utf-8', { ignoreBOM: true }).decode(bytes);
}

function readJson(files: Files, name: string, shape: z.ZodType): unknown {
  let value: unknown;
  try {
    value = JSON.parse(readText(files, name));
  } catch {
    throw damaged(name);
  }
  if (!shape.safeParse(value).success) throw damaged(name);
  return value;
}

/** Takes a PDF's embedded files by name. Throws `not-a-sheet`, `sheet-too-new` or `attachment-damaged`. */
export function readAttachments(files: Files): SheetContents {
  if (!Object.values(ATTACHMENT_NAMES).some((name) => files.has(name))) {
    throw new UserError('not-a-sheet', {
      ru: 'Этот PDF — не расчётный лист Тарифника: в нём нет вложенного расчёта.',
      en: 'This PDF is not a Tarifnik calculation sheet: no calculation is embedded in it.',
    });
  }
  const stored = readJson(files, ATTACHMENT_NAMES.quote, z.looseObject({ format: z.int().min(1) }));
  if ((stored as { format: number }).format > FORMAT) {
    throw new UserError('sheet-too-new', {
      ru: 'Расчётный лист выпущен более новой версией Тарифника. Обновите программу, чтобы проверить его.',
      en: 'This sheet was issued by a newer version of Tarifnik. Update the program to check it.',
    });
  }
  const header = headerSchema.safeParse(stored).data;
  if (!header) throw damaged(ATTACHMENT_NAMES.quote);
  return {
    quote: {
      ...header,
      request: readJson(files, ATTACHMENT_NAMES.request, requestShape) as QuoteRequest,
      result: readJson(files, ATTACHMENT_NAMES.result, resultShape) as PricedResult,
    },
    tariffSource: readText(files, ATTACHMENT_NAMES.tariff),
  };
}
