import type { ResultStep } from '../../../shared/rating/result.ts';
import { showRange } from '../../../shared/tariffs/range.ts';
import type { Lang } from '../../../shared/wording/text.ts';
import type { Exact } from '../exact.ts';
import { sideFrame, type Frame } from '../frame.ts';
import type { Overrides } from '../read/justifications.ts';
import { scaleRange } from '../rules.ts';
import { chooseCase, evaluateStep } from '../steps.ts';
import { slotsOf, type Expression, type Step } from '../tariff.ts';
import { applied, atom } from './notation.ts';
import type { Wording } from './wording.ts';
import { Working } from './working.ts';

/** A value that was held to a bound shows both: `min(25, 10)`. */
function writeHeld({ bounds }: Step, formula: Expression, working: Working, frame: Frame, lang: Lang): string {
  const written = working.write(formula);
  const free = bounds && (formula.evaluate(sideFrame(frame)) as Exact | undefined);
  if (!bounds || !free || bounds.has(free)) return written.text;
  return applied(bounds.isBelow(free) ? 'min' : 'max', [written, atom(bounds.hold(free).show(lang))], lang).text;
}

function describeStep(step: Step, value: Exact, frame: Frame, wording: Wording, overrides?: Overrides): ResultStep {
  const { lang } = wording;
  const { definition } = step;
  const override = step.inItem ? undefined : overrides?.get(step.id);
  const tariffs = override ? evaluateStep(step, sideFrame(frame)) : value;
  const chosen = tariffs ? chooseCase(step, sideFrame(frame)) : undefined;

  const working = new Working(frame, wording);
  const formula = chosen && writeHeld(step, chosen.formula, working, frame, lang);
  // An override sets the tariff's value aside, and with it the rulings behind that value.
  const named = override ? [] : [definition.ruling, chosen?.definition.ruling, ...working.rulings];
  const rulings = [...new Set(named.filter((ruling) => ruling !== undefined))];
  for (const ruling of rulings) wording.rulings.add(ruling);

  const typed = chosen?.formula.kind === 'field' ? working.parts[0] : undefined;
  const range = step.bounds?.range ?? (step === wording.degree?.step ? scaleRange(wording.degree.input) : undefined);
  return {
    id: step.id,
    label: definition.label[lang],
    ...value.toFigure(),
    formula: override || formula === undefined ? value.show(lang) : formula,
    source: (chosen?.definition.source ?? definition.source)[lang],
    unit: definition.unit,
    parts: working.parts,
    range: typed?.range ?? (range && showRange(range, lang)),
    reason: typed?.reason,
    rulings,
    override: override && { tariff: tariffs?.toFigure() ?? null, reason: override.reason ?? '' },
  };
}

/** The steps that apply and have a value. */
export function describeSteps(
  steps: Iterable<Step>,
  frame: Frame,
  wording: Wording,
  overrides?: Overrides,
): ResultStep[] {
  return [...steps].flatMap((step) => {
    const value = slotsOf(step, frame)[step.slot] as Exact | null | undefined;
    return value ? describeStep(step, value, frame, wording, overrides) : [];
  });
}
