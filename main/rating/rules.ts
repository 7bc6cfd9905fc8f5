import { showExact, showShort } from '../../shared/formats/show-number.ts';
import { showRange, type Range } from '../../shared/tariffs/range.ts';
import { inBoth, type Lang } from '../../shared/wording/text.ts';
import type { Exact } from './exact.ts';
import { fault, pathInItem, sideFrame, type Frame } from './frame.ts';
import type { Overrides } from './read/justifications.ts';
import { itemName, itemsOf, type Degree, type Rule, type Tariff } from './tariff.ts';

export const PLACEHOLDER = /\{([^{}]+)\}/g;
const SEVERITIES = { refuse: 'error', refer: 'referral', inform: 'info' } as const;

function ruleMessage({ definition, placeholders }: Rule, frame: Frame, lang: Lang): string {
  const message = definition.message[lang].replace(PLACEHOLDER, (_, formula: string) => {
    const value = placeholders.get(formula)?.evaluate(sideFrame(frame)) as Exact | undefined;
    if (!value) return '—';
    const figure = value.toFigure();
    // A shortened 10.0000001 would read as within a limit of 10, but it carries its mark.
    return figure.fraction && figure.fraction.length < 8 ? showExact(figure, lang) : showShort(figure, lang);
  });
  return definition.source ? message.replace(/\.?$/, () => ` (${definition.source?.[lang]}).`) : message;
}

function runRule(frame: Frame, rule: Rule): void {
  if (rule.when.evaluate(frame) !== true) return;
  const { code, list, definition } = rule;
  const about = (lang: Lang): string => (list ? `${itemName(list, frame.item, lang)}. ` : '');
  const say = (): ReturnType<typeof inBoth> => inBoth((lang) => about(lang) + ruleMessage(rule, frame, lang));
  const path = pathInItem(definition.field, frame);
  frame.findings.push({ code, severity: SEVERITIES[definition.action], path, ruling: definition.ruling, say });
}

export function runRules(frame: Frame, rules: Rule[], overrides: Overrides | undefined): void {
  for (const rule of rules) {
    const { unlessOverridden } = rule.definition;
    if (unlessOverridden && overrides?.has(unlessOverridden)) continue;
    if (!rule.list) runRule(frame, rule);
    // A frame for each item, since a message is worded later.
    else for (const item of itemsOf(rule.list, frame)) runRule({ ...frame, item }, rule);
  }
}

function bandOf({ bands }: Degree, value: Exact): string | undefined {
  for (const [id, interval] of bands) if (interval.has(value)) return id;
  return undefined;
}

/** From the lowest degree's start to the highest one's end. */
export function scaleRange({ bands }: Degree): Range {
  const ranges = [...bands.values()].map(({ range }) => range);
  return { low: ranges[0]?.low, high: ranges.at(-1)?.high };
}

/** The risk degree in which the graded step falls. */
export function gradeRisk(frame: Frame, { input, step }: NonNullable<Tariff['degree']>): string | undefined {
  const slot = frame.slots[step.slot] as Exact | null | undefined;
  if (slot === undefined) return undefined;
  const value = slot ?? step.neutral;
  const found = bandOf(input, value);
  const shown = (lang: Lang): string => value.show(lang);
  const { options, field } = input.definition;

  if (found === undefined) {
    const whole = scaleRange(input);
    return fault(frame, 'no-risk-degree', field, () => ({
      ru: `коэффициент риска ${shown('ru')} не соответствует ни одной степени риска. Допускается ${showRange(whole, 'ru')}.`,
      en: `a risk coefficient of ${shown('en')} falls in no risk degree. Allowed: ${showRange(whole, 'en')}.`,
    }));
  }
  const named = frame.slots[input.slot];
  if (typeof named === 'string' && named !== found) {
    const needs = (lang: Lang): string => showRange(input.bands.get(named)?.range ?? {}, lang);
    fault(frame, 'risk-degree-disagrees', input.path, () => ({
      ru: `коэффициенту ${shown('ru')} соответствует степень «${options[found]?.label.ru}». Для степени «${options[named]?.label.ru}» нужен коэффициент ${needs('ru')}.`,
      en: `a coefficient of ${shown('en')} is “${options[found]?.label.en}”. “${options[named]?.label.en}” needs a coefficient of ${needs('en')}.`,
    }));
  }
  return found;
}
