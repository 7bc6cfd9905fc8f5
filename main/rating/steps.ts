import type { Exact } from './exact.ts';
import { NO_ITEM, sideFrame, type Frame } from './frame.ts';
import { emptyRange, rangeNow } from './limits.ts';
import type { Overrides } from './read/justifications.ts';
import { itemsOf, type Step } from './tariff.ts';

export function chooseCase({ cases }: Step, frame: Frame): Step['cases'][number] | undefined {
  for (const candidate of cases) {
    const holds = candidate.when ? candidate.when.evaluate(frame) : true;
    if (holds !== false) return holds ? candidate : undefined;
  }
  return undefined;
}

/** The tariff's value; `null` where the step does not apply. */
export function evaluateStep(step: Step, frame: Frame): Exact | null | undefined {
  const applies = step.when ? step.when.evaluate(frame) : true;
  if (!applies) return applies === false ? null : undefined;
  const free = chooseCase(step, frame)?.formula.evaluate(frame) as Exact | undefined;
  const value = step.places === undefined ? free : free?.toPlaces(step.places);
  if (!step.limits) return value && step.bounds ? step.bounds.hold(value) : value;
  const bounds = rangeNow(step.bounds, step.limits, frame);
  const held = value && bounds?.hold(value);
  return held && bounds && !bounds.has(held) ? emptyRange(frame, frame.item.path, bounds) : held;
}

/** Records a step with `each` in every item of its list. */
export function runForItems(step: Step, frame: Frame): void {
  for (const item of step.list ? itemsOf(step.list, frame) : []) {
    frame.item = item;
    item.slots[step.slot] = evaluateStep(step, frame);
  }
  frame.item = NO_ITEM;
}

function applyOverride(step: Step, frame: Frame, value: Exact): Exact {
  // That the tariff has no value is the usual reason for an override, so its errors are set aside.
  const aside = sideFrame(frame);
  const tariffs = evaluateStep(step, aside);
  if (tariffs) frame.findings.push(...aside.findings);
  const { label } = step.definition;
  frame.findings.push({
    code: 'overridden',
    severity: 'referral',
    path: `overrides.${step.id}`,
    say: () => ({
      ru: `${label.ru}: андеррайтер установил ${value.show('ru')}; ${tariffs ? `по тарифу — ${tariffs.show('ru')}` : 'в тарифе значения нет'}.`,
      en: `${label.en}: overridden with ${value.show('en')}; the tariff ${tariffs ? `gives ${tariffs.show('en')}` : 'has no value'}.`,
    }),
  });
  return value;
}

/** Works out the steps that all lines share, and records each in its slot. */
export function runSteps(frame: Frame, steps: Step[], overrides: Overrides | undefined): void {
  for (const step of steps) {
    if (step.list) {
      runForItems(step, frame);
      continue;
    }
    const override = overrides?.get(step.id);
    frame.slots[step.slot] = override
      ? override.value && applyOverride(step, frame, override.value)
      : evaluateStep(step, frame);
  }
}
