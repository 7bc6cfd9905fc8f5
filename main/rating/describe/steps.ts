import type { ResultStep } from '../../../shared/rating/result.ts';
import { showRange } from '../../../shared/tariffs/range.ts';
import type { Lang } from '../../../shared/wording/text.ts';
import type { Exact } from '../exact.ts';
import { sideFrame, type Frame } from '../frame.ts';
import { rangeNow } from '../limits.ts';
import type { Overrides } from '../read/justifications.ts';
import { scaleRange } from '../rules.ts';
import { chooseCase, evaluateStep } from '../steps.ts';
import { itemName, itemsOf, slotsOf, type Expression, type Step } from '../tariff.ts';
import { applied, atom, roundedTo } from './notation.ts';
import type { Wording } from './wording.ts';
import { Working } from './working.ts';

/** A value that was held to a bound shows both: `min(25, 10)`. */
function writeHeld(step: Step, formula: Expression, working: Working, frame: Frame, lang: Lang): string {
  const { places } = step;
  const written = working.write(formula);
  const bounds = rangeNow(step.bounds, step.limits, sideFrame(frame));
  const free = (bounds ?? places !== undefined) ? (formula.evaluate(sideFrame(frame)) as Exact | undefined) : undefined;
  if (!free) return written.text;
  const rounded = places === undefined ? free : free.toPlaces(places);
  const wasRounded = places !== undefined && rounded.compare(free) !== 0;
  if (bounds && !bounds.has(rounded)) {
    const inner = wasRounded ? applied('round', [written, atom(String(places))], lang) : written;
    return applied(bounds.isBelow(rounded) ? 'min' : 'max', [inner, atom(bounds.hold(rounded).show(lang))], lang).text;
  }
  if (!wasRounded) return written.text;
  return `${[...new Set([written.text, free.show(lang)])].join(' = ')}, ${roundedTo(places, lang)}`;
}

export function describeStep(
  step: Step,
  value: Exact,
  frame: Frame,
  wording: Wording,
  overrides?: Overrides,
): ResultStep {
  const { lang } = wording;
  const { definition } = step;
  const override = step.inItem ? undefined : overrides?.get(step.id);
  const tariffs = override ? evaluateStep(step, sideFrame(frame)) : value;
  const chosen = tariffs ? chooseCase(step, sideFrame(frame)) : undefined;

  const source = (chosen?.definition.source ?? definition.source)[lang];
  const working = new Working(frame, wording, source);
  const formula = chosen && writeHeld(step, chosen.formula, working, frame, lang);
  // An override sets the tariff's value aside, and with it the rulings behind that value.
  const named = override ? [] : [definition.ruling, chosen?.definition.ruling, ...working.rulings];
  const rulings = [...new Set(named.filter((ruling) => ruling !== undefined))];
  for (const ruling of rulings) wording.rulings.add(ruling);

  const typed = chosen?.formula.kind === 'field' ? working.parts[0] : undefined;
  const range =
    rangeNow(step.bounds, step.limits, sideFrame(frame))?.range ??
    (step === wording.degree?.step ? scaleRange(wording.degree.input) : undefined);
  return {
    id: step.id,
    label: definition.label[lang],
    ...value.toFigure(),
    formula: override || formula === undefined ? value.show(lang) : formula,
    source,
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

/** The tariff's own steps in the file's order. A step with `each` is given for every item that no line shows. */
export function describeSharedSteps(
  steps: Iterable<Step>,
  frame: Frame,
  wording: Wording,
  overrides: Overrides | undefined,
  isInLine: (step: Step, item: Frame['item']) => boolean,
): ResultStep[] {
  return [...steps].flatMap((step) => {
    const { list } = step;
    if (!list) return describeSteps([step], frame, wording, overrides);
    return itemsOf(list, frame)
      .filter((item) => !isInLine(step, item))
      .flatMap((item) =>
        describeSteps([step], sideFrame(frame, item), wording).map((described) => ({
          ...described,
          id: `${item.path.slice('inputs.'.length)}.${step.id}`,
          label: `${itemName(list, item, wording.lang)} · ${described.label}`,
        })),
      );
  });
}
