import { findInput } from '../../../shared/rating/path-labels.ts';
import { excerpt } from '../../../shared/wording/text.ts';
import type { Exact } from '../exact.ts';
import { fault, type Frame } from '../frame.ts';
import type { Tariff } from '../tariff.ts';
import { knownKeys } from './inputs.ts';
import {
  FIELDS,
  isEmpty,
  isFields,
  MAX_REASON_LENGTH,
  missing,
  readAboveZero,
  readFields,
  readText,
  unknownKey,
  wrongType,
} from './scalars.ts';

/** By step id. A value or reason that is at fault is absent. */
export type Overrides = Map<string, { value?: Exact; reason?: string }>;

/** By full path: `inputs.coefficients.location`. */
export function readReasons(frame: Frame, tariff: Tariff, value: unknown): Map<string, string> | undefined {
  if (!isFields(value)) return wrongType(frame, 'reasons', value, FIELDS);
  const reasons = new Map<string, string>();
  for (const [key, reason] of Object.entries(value)) {
    const path = key.replace(/^inputs\./, '');
    if (!findInput(tariff.definition, path)?.found) unknownKey(frame, 'reasons', key, knownKeys(tariff));
    else if (!isEmpty(reason)) {
      const words = readText(frame, `reasons.${path}`, reason, MAX_REASON_LENGTH);
      const earlier = reasons.get(`inputs.${path}`);
      if (words) reasons.set(`inputs.${path}`, earlier ? `${earlier}\n${words}` : words);
    }
  }
  return reasons;
}

function notOverridable(frame: Frame, { steps }: Tariff, id: string): void {
  const open = [...steps.values()].filter(({ definition }) => definition.override).map((step) => step.id);
  fault(frame, 'not-overridable', `overrides.${excerpt(id)}`, () => ({
    ru: `шаг «${excerpt(id)}» нельзя задать вручную. ${open.length ? `Можно: ${open.join(', ')}.` : 'В этом тарифе таких шагов нет.'}`,
    en: `the step “${excerpt(id)}” cannot be overridden. ${open.length ? `These can: ${open.join(', ')}.` : 'No step of this tariff can.'}`,
  }));
}

export function readOverrides(frame: Frame, tariff: Tariff, value: unknown): Overrides | undefined {
  if (!isFields(value)) return wrongType(frame, 'overrides', value, FIELDS);
  const overrides: Overrides = new Map();
  for (const [id, override] of Object.entries(value)) {
    const path = `overrides.${excerpt(id)}`;
    const given = readFields(frame, path, override, ['value', 'reason']);
    if (!given || (isEmpty(given.value) && isEmpty(given.reason))) continue;
    if (!tariff.steps.get(id)?.definition.override) notOverridable(frame, tariff, id);
    else {
      overrides.set(id, {
        value: readAboveZero(frame, `${path}.value`, given.value),
        reason: isEmpty(given.reason)
          ? missing(frame, `${path}.reason`)
          : readText(frame, `${path}.reason`, given.reason, MAX_REASON_LENGTH),
      });
    }
  }
  return overrides;
}
