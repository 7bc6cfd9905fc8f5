import { HOME_CURRENCY, minorDigits } from '../../shared/formats/currency.ts';
import type { AuthorityLimits } from '../../shared/rating/request.ts';
import type { QuoteStatus } from '../../shared/rating/result.ts';
import type { Failure } from '../../shared/wording/user-error.ts';
import { adjustTotal, type Adjusted } from './adjustments.ts';
import { checkAuthority } from './authority.ts';
import { noteBackdating } from './backdating.ts';
import { noteCompany, type FiledFor } from './filed-for.ts';
import { PREMIUM_SLOT } from './built-ins.ts';
import type { Exact } from './exact.ts';
import { fault, NO_ITEM, type PendingNotice, type Frame } from './frame.ts';
import { checkLimits } from './limits.ts';
import { premiumOfLines, priceLines, type PricedLine } from './lines.ts';
import { noteMisreading } from './misreading.ts';
import { checkConditions } from './read/conditions.ts';
import { checkParts } from './read/payment.ts';
import { withDaysSettled } from './read/day-words.ts';
import { readRequest, type Envelope } from './read/request.ts';
import { FIELDS, isFields, wrongType } from './read/scalars.ts';
import { gradeRisk, runRules } from './rules.ts';
import { runSteps } from './steps.ts';
import type { Tariff } from './tariff.ts';

/** A priced or refused request with every step recorded as a value. `describe` puts it into words. */
export interface Rating {
  status: QuoteStatus;
  premium: string | null;
  currency: string;
  /** Absent where no tariff could be chosen. */
  tariff?: Tariff;
  frame: Frame;
  envelope: Envelope;
  /** Empty on a refused quote. */
  lines: PricedLine[];
  adjustments: Adjusted[];
  degree?: string;
}

export interface RatingOptions {
  limits?: AuthorityLimits;
  /** The day of issue, since rating has no clock. It is `сегодня`, and cover that starts before it is backdated. */
  issuedOn?: string;
  /** An insured that the tariff is not filed for is noted. */
  filedFor?: FiledFor;
  /** The request was accepted once, so what only new ones are refused for, such as a withdrawn currency, passes. */
  stored?: boolean;
}

const isError = ({ severity }: PendingNotice): boolean => severity === 'error';
const isReferral = ({ severity }: PendingNotice): boolean => severity === 'referral';

export function newFrame(tariff?: Tariff): Frame {
  return { slots: tariff?.blankSlots.slice() ?? [], item: NO_ITEM, findings: [] };
}

function refused(frame: Frame, envelope: Envelope, tariff?: Tariff, degree?: string): Rating {
  const currency = envelope.currency ?? HOME_CURRENCY;
  return { status: 'refused', premium: null, currency, tariff, frame, envelope, lines: [], adjustments: [], degree };
}

/** Prices any JSON value by a tariff. It never throws: whatever stands in the way is among the findings. */
export function rate(
  tariff: Tariff,
  request: unknown,
  { limits, issuedOn, filedFor, stored }: RatingOptions = {},
): Rating {
  const frame = newFrame(tariff);
  if (!isFields(request)) return refuse(request);

  const dated = issuedOn && !stored ? withDaysSettled(request, issuedOn, tariff.definition) : request;
  const envelope = readRequest(frame, tariff, dated, stored);
  checkConditions(frame, tariff);
  checkLimits(frame, tariff);
  runSteps(frame, tariff.evaluationOrder, envelope.overrides);
  const degree = tariff.degree && gradeRisk(frame, tariff.degree);
  runRules(frame, tariff.rules, envelope.overrides);
  const currency = envelope.currency ?? HOME_CURRENCY;
  const digits = minorDigits(currency) ?? 0;
  const lines = priceLines(frame, tariff.lines, digits);
  frame.slots[PREMIUM_SLOT] = lines && premiumOfLines(lines);
  const adjustments = adjustTotal(frame, tariff.adjustments, digits);
  runRules(frame, tariff.premiumRules, envelope.overrides);
  const premium = frame.slots[PREMIUM_SLOT] as Exact | undefined;
  if (premium && envelope.payment && !frame.findings.some(isError))
    checkParts(frame, envelope.payment, premium.toFixed(digits), currency);

  if (frame.findings.some(isError)) return refused(frame, envelope, tariff, degree);
  if (!lines || !premium) {
    fault(frame, 'required', 'inputs', () => ({
      ru: 'нужно указать, что страхуется.',
      en: 'there is nothing to insure yet.',
    }));
    return refused(frame, envelope, tariff, degree);
  }
  if (limits) checkAuthority(frame, tariff, lines, envelope, limits);
  if (issuedOn && envelope.period) noteBackdating(frame, envelope.period.start, issuedOn);
  noteCompany(frame, filedFor, request.insured);
  noteMisreading(frame, tariff);
  const status = frame.findings.some(isReferral) ? 'referred' : 'rated';
  return { status, premium: premium.toFixed(digits), currency, tariff, frame, envelope, lines, adjustments, degree };
}

/** Refuses a request that has no tariff: for the cause given, and for every fault that shows without one. */
export function refuse(request: unknown, cause?: Pick<Failure, 'code' | 'text' | 'path'>): Rating {
  const frame = newFrame();
  if (cause)
    frame.findings.push({ code: cause.code, severity: 'error', path: cause.path ?? '', say: () => cause.text });
  if (isFields(request)) return refused(frame, readRequest(frame, undefined, request));
  if (!cause) wrongType(frame, '', request, FIELDS);
  return refused(frame, {});
}
